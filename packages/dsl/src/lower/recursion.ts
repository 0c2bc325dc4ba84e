import type { Block, Stage } from "../evaluate/stage.ts";
import { runStage, takeBlocks } from "../evaluate/stages.ts";
import { concatenated, groupsOf, sequence } from "../expand/rows.ts";
import type { Lowering } from "./lowering.ts";

// Recursive data are lowered like any others, while their own slots are still blank. The rows that read those slots,
// however indirectly, are then put in an order in which each finds its inputs ready.

/**
 * `own` are the stages of the recursive data, and `made` all those that were made along with them.
 * Returns the slots of a circle, each of which needs the next, or nothing once the values have been worked out.
 */
export function orderRecursion(
  lowering: Lowering,
  values: Float64Array,
  own: readonly Stage[],
  made: readonly Stage[],
): number[] | undefined {
  const first = made.reduce((least, { start }) => Math.min(least, start), Infinity);
  const isOpen = new Uint8Array(made.reduce((most, { start, count }) => Math.max(most, start + count), first) - first);
  const open = ({ start, count }: Stage): unknown => isOpen.fill(1, start - first, start - first + count);
  const readsOpen = ({ inputs }: Block): boolean =>
    inputs.some(({ slots }) => slots.some((slot) => isOpen[slot - first]));
  for (const stage of own) open(stage);
  const parts = made.filter((stage) => (own.includes(stage) || stage.blocks.some(readsOpen)) && open(stage));

  const blocks = parts.flatMap(takeBlocks);
  const steps = new Steps(blocks, first, isOpen.length);
  const order = steps.inOrder();
  if (order.length < steps.count) return steps.circle();
  for (const part of parts) runStage(part, values);
  lowering.stage("data", 0, (stage) => {
    for (const block of blocks) stage.blocks.push(block);
    stage.sequence = {
      parts,
      blocks: order.map((step) => steps.blocks[step]),
      rows: order.map((step) => steps.rows[step]),
    };
  });
  return undefined;
}

/** The rows of all the blocks, as a graph. Slots are counted from `first`. */
class Steps {
  readonly blocks: Int32Array;
  readonly rows: Int32Array;
  readonly count: number;
  private readonly targets: Int32Array;
  /** For each input of each step: the step, and the slot that it reads, or −1 if that is ready from the start. */
  private readonly readers: Int32Array;
  private readonly sources: Int32Array;
  /** For each slot, how many steps have yet to add to it. */
  private readonly missing: Int32Array;

  constructor(
    blocks: readonly Block[],
    private readonly first: number,
    slotCount: number,
  ) {
    this.blocks = concatenated(blocks.map(({ site }, at) => site.targets.map(() => at)));
    this.rows = concatenated(blocks.map(({ site }) => sequence(site.targets.length)));
    this.targets = concatenated(blocks.map(({ site }) => site.targets)).map((slot) => slot - first);
    this.count = this.rows.length;
    this.missing = new Int32Array(slotCount);
    for (const target of this.targets) this.missing[target]++;

    let before = 0;
    const readers = blocks.flatMap(({ inputs, site: { targets } }) => {
      before += targets.length;
      return inputs.map(() => sequence(targets.length, before - targets.length));
    });
    this.readers = concatenated(readers);
    const slots = concatenated(blocks.flatMap(({ inputs }) => inputs.map(({ slots }) => slots)));
    this.sources = slots.map((slot) => (this.missing[slot - first] > 0 ? slot - first : -1));
  }

  /** Kahn's order. It leaves out the steps that wait on a circle. */
  inOrder(): Int32Array {
    const { readers, sources, targets, missing } = this;
    const waits = new Int32Array(this.count);
    for (let read = 0; read < sources.length; read++) if (sources[read] >= 0) waits[readers[read]]++;
    const { start, rows: reads } = groupsOf(sources, missing.length);
    const order = new Int32Array(this.count);
    let ready = 0;
    for (let step = 0; step < this.count; step++) if (waits[step] === 0) order[ready++] = step;
    for (let done = 0; done < ready; done++) {
      const slot = targets[order[done]];
      if (--missing[slot] > 0) continue;
      for (let at = start[slot]; at < start[slot + 1]; at++)
        if (--waits[readers[reads[at]]] === 0) order[ready++] = readers[reads[at]];
    }
    return order.subarray(0, ready);
  }

  /** After `inOrder`, every slot that is unfinished needs another such, so following them must come round. */
  circle(): number[] {
    const { readers, sources, targets, missing } = this;
    const needs = new Int32Array(missing.length);
    for (const [read, source] of sources.entries()) if (missing[source] > 0) needs[targets[readers[read]]] = source;
    const trail = new Set([missing.findIndex((count) => count > 0)]);
    for (const slot of trail) trail.add(needs[slot]);
    const slots = [...trail];
    return slots.slice(slots.indexOf(needs[slots[slots.length - 1]])).map((slot) => this.first + slot);
  }
}
