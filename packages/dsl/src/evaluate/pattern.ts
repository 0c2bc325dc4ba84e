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
  let order = 0;
  for (; order < variables; order++) lineOf[firstVariable + order] = lineOf[conditions.start + order] = order;
  for (const { start, count } of stages.slice(0, -1)) for (let at = 0; at < count; at++) lineOf[start + at] = order++;

  const rowStart = new Int32Array(order + 1).fill(1, variables + 1);
  const blocks = layers.flatMap((layer) =>
    layer.blocks.filter(({ varying }) => varying.length > 0).map((block) => ({ layer, block })),
  );
  for (const { block } of blocks) {
    for (const at of block.varying) countEntries(block.site.targets, block.inputs[at].slots, lineOf, rowStart);
  }
  for (let row = 0; row < order; row++) rowStart[row + 1] += rowStart[row];

  const next = rowStart.slice(0, order);
  const columns = new Int32Array(rowStart[order]);
  const diagonals = new Int32Array(order - variables).map((_, at) => next[variables + at]++);
  for (const [at, entry] of diagonals.entries()) columns[entry] = variables + at;
  const placements = blocks.map(({ layer, block }): Placement => {
    const entries = block.varying.map((at) =>
      placeEntries(block.site.targets, block.inputs[at].slots, lineOf, next, columns),
    );
    return { block, sign: layer === layers.at(-1) ? 1 : -1, entries };
  });

  const moved = mergeRepeats(rowStart, columns);
  if (rowStart[order] < columns.length) {
    for (const entries of [diagonals, ...placements.flatMap(({ entries }) => entries)]) renumber(entries, moved);
  }
  return { rowStart, columns: columns.subarray(0, rowStart[order]), placements, diagonals, lineOf };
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
): Int32Array {
  const entries = new Int32Array(targets.length);
  for (let row = 0; row < targets.length; row++) {
    const column = lineOf[slots[row]];
    entries[row] = column < 0 ? -1 : next[lineOf[targets[row]]]++;
    if (column >= 0) columns[entries[row]] = column;
  }
  return entries;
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
