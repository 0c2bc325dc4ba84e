import { sequence } from "../expand/rows.ts";
import type { Layer } from "./layer.ts";
import type { Block, Stage } from "./stage.ts";

/** Where one block's partials go. */
export interface Placement {
  readonly block: Block;
  /** An auxiliary's row holds the partials of z − g. */
  readonly sign: 1 | -1;
  /** For each varying input, each row's entry, or −1 where the input is a structural zero. */
  readonly entries: readonly Int32Array[];
}

/** The Jacobian's non-zero places, by rows. The variables come first, and then the auxiliaries. */
export interface Pattern {
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly placements: readonly Placement[];
  /** The entry of each auxiliary's own 1. */
  readonly diagonals: Int32Array;
  /** Each slot's row or column, or −1. */
  readonly lineOf: Int32Array;
}

/** `stages`, and so `layers`, hold the auxiliaries and then the conditions, whose slots run like those of the variables. */
export function patternOf(
  stages: readonly Stage[],
  layers: readonly Layer[],
  firstVariable: number,
  slots: number,
): Pattern {
  const lineOf = new Int32Array(slots).fill(-1);
  const conditions = stages[stages.length - 1];
  const variables = conditions.count;
  lineOf.set(sequence(variables), firstVariable);
  lineOf.copyWithin(conditions.start, firstVariable, firstVariable + variables);
  let order = variables;
  for (const { start, count } of stages.slice(0, -1)) for (let at = 0; at < count; at++) lineOf[start + at] = order++;

  const rowStart = new Int32Array(order + 1).fill(1, variables + 1);
  const blocks = layers.flatMap((layer) =>
    layer.blocks.filter(({ varying }) => varying.length > 0).map((block) => ({ layer, block })),
  );
  // Blocks of one site that read the same slots share their entries, so most patterns have no repeats to merge.
  const reads = new Map<Int32Array, Map<Int32Array, Int32Array>>();
  for (const {
    block: {
      site: { targets },
      inputs,
      varying,
    },
  } of blocks) {
    const own = reads.get(targets) ?? new Map<Int32Array, Int32Array>();
    reads.set(targets, own);
    for (const { slots } of varying.map((at) => inputs[at])) {
      if (own.has(slots)) continue;
      own.set(slots, new Int32Array(slots.length));
      countEntries(targets, slots, lineOf, rowStart);
    }
  }
  accumulate(rowStart);

  const next = rowStart.slice(0, order);
  const columns = new Int32Array(rowStart[order]);
  const diagonals = new Int32Array(order - variables).map((_, at) => next[variables + at]++);
  for (const [at, entry] of diagonals.entries()) columns[entry] = variables + at;
  for (const [targets, own] of reads)
    for (const [slots, entries] of own) placeEntries(targets, slots, lineOf, next, columns, entries);
  if (hasRepeats(rowStart, columns)) {
    const moved = mergeRepeats(rowStart, columns);
    renumber(diagonals, moved);
    for (const own of reads.values()) for (const entries of own.values()) renumber(entries, moved);
  }
  const placements = blocks.map(({ layer, block }): Placement => {
    const entries = block.varying.map((at) => reads.get(block.site.targets)?.get(block.inputs[at].slots) as Int32Array);
    return { block, sign: layer === layers.at(-1) ? 1 : -1, entries };
  });
  return { rowStart, columns: columns.subarray(0, rowStart[order]), placements, diagonals, lineOf };
}

function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
}

function countEntries(targets: Int32Array, slots: Int32Array, lineOf: Int32Array, rowStart: Int32Array): void {
  for (let row = 0; row < targets.length; row++) if (lineOf[slots[row]] >= 0) rowStart[lineOf[targets[row]] + 1]++;
}

function placeEntries(
  targets: Int32Array,
  slots: Int32Array,
  lineOf: Int32Array,
  next: Int32Array,
  columns: Int32Array,
  entries: Int32Array,
): void {
  for (let row = 0; row < targets.length; row++) {
    const column = lineOf[slots[row]];
    entries[row] = column < 0 ? -1 : next[lineOf[targets[row]]]++;
    if (column >= 0) columns[entries[row]] = column;
  }
}

function hasRepeats(rowStart: Int32Array, columns: Int32Array): boolean {
  const lastRow = new Int32Array(rowStart.length);
  for (let row = 1, entry = 0; row < rowStart.length; row++) {
    for (const end = rowStart[row]; entry < end; entry++) {
      if (lastRow[columns[entry]] === row) return true;
      lastRow[columns[entry]] = row;
    }
  }
  return false;
}

/** Leaves each column once in each row, in place, and returns where every entry went. */
function mergeRepeats(rowStart: Int32Array, columns: Int32Array): Int32Array {
  const order = rowStart.length - 1;
  const moved = new Int32Array(columns.length);
  const latest = new Int32Array(order).fill(-1);
  let kept = 0;
  for (let row = 0, entry = 0; row < order; row++) {
    const first = kept;
    for (; entry < rowStart[row + 1]; entry++) {
      const column = columns[entry];
      if (latest[column] < first) {
        latest[column] = kept;
        columns[kept++] = column;
      }
      moved[entry] = latest[column];
    }
    rowStart[row + 1] = kept;
  }
  return moved;
}

function renumber(entries: Int32Array, moved: Int32Array): void {
  for (let at = 0; at < entries.length; at++) if (entries[at] >= 0) entries[at] = moved[entries[at]];
}
