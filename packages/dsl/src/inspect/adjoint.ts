import type { System } from "../compile/system.ts";
import { partial } from "../derive/partial.ts";
import { eachStep, runRow } from "../evaluate/sequence.ts";
import type { Block, Stage } from "../evaluate/stage.ts";
import { loaderOf } from "../evaluate/stages.ts";
import { input } from "../model/expression.ts";
import { memoize } from "../model/traverse.ts";
import { Tape } from "../tape/tape.ts";

/** The partials with respect to every input, data included. */
export const slopesOf = memoize(
  ({ formula, inputs }: Block) =>
    new Tape(
      inputs.map((_, at) => partial(formula, input(at))),
      inputs.length,
    ),
);

/** The derivative of a weighted sum of slots with respect to every slot, by one backward pass in float64. */
export class Adjoint {
  readonly net: Float64Array;
  /** The same sums with no term cancelling another, which tell a derivative of 0 from a small one. */
  readonly gross: Float64Array;

  /** All that it will be asked about must have been compiled, and read at the point that the store holds. */
  constructor(private readonly system: System) {
    this.net = new Float64Array(system.instance.store.size);
    this.gross = new Float64Array(this.net.length);
  }

  add(slot: number, weight: number, size = Math.abs(weight)): void {
    this.net[slot] += weight;
    this.gross[slot] += size;
  }

  /** Back through results, conditions and auxiliaries, to the variables and to the data that these read. */
  pullToVariables(): void {
    for (const stage of this.system.instance.lowering.stages.toReversed()) if (stage.kind !== "data") this.pull(stage);
  }

  /** On through the formulas of data. An element that is overridden no longer follows its formula. */
  pullToParameters(): void {
    for (const stage of this.system.instance.lowering.stages.toReversed()) if (stage.kind === "data") this.pull(stage);
  }

  /** For rows that read one another's results, which must be taken from the last to the first. */
  private pullRow(block: Block, row: number): void {
    const [weight, size] = [this.net[block.site.targets[row]], this.gross[block.site.targets[row]]];
    if (size === 0) return;
    runRow(slopesOf(block), block, row, this.system.instance.store.values, (at, slope) => {
      if (slope !== 0) this.add(block.inputs[at].slots[row], slope * weight, Math.abs(slope) * size);
    });
  }

  private pull(stage: Stage): void {
    const { net, gross } = this;
    const { start, count, blocks, sequence } = stage;
    if (sequence !== undefined) {
      eachStep(stage, sequence, "backwards", (block, row) => this.pullRow(block, row));
      return;
    }
    if (blocks.length === 0 || gross.subarray(start, start + count).every((size) => size === 0)) return;
    const isPinned = pinnedIn(stage);
    for (const block of blocks.filter(({ isRecurrent }) => isRecurrent))
      for (let row = block.site.targets.length - 1; row >= 0; row--) this.pullRow(block, row);
    for (const block of blocks.filter(({ isRecurrent }) => !isRecurrent)) {
      const { targets } = block.site;
      const load = loaderOf(block, this.system.instance.store.values);
      slopesOf(block).run(targets.length, load, (at, slopes, offset, first, rows) => {
        const { slots } = block.inputs[at];
        for (let row = first; row < first + rows; row++) {
          const target = targets[row];
          const slope = slopes[offset + row - first];
          // What has no weight passes none on, even where its slope is infinite.
          if (gross[target] === 0 || slope === 0 || isPinned?.[target - start]) continue;
          net[slots[row]] += slope * net[target];
          gross[slots[row]] += Math.abs(slope) * gross[target];
        }
      });
    }
  }
}

/** A flag for each of a stage's elements that is overridden, if any is. */
export function pinnedIn({ pins = [], count }: Stage): Uint8Array | undefined {
  if (pins.length === 0) return undefined;
  const flags = new Uint8Array(count);
  for (const { elements } of pins) for (const element of elements) flags[element] = 1;
  return flags;
}

/** For each variable, the slot of its lower and of its upper bound. Slot 0, which holds 0, stands for none. */
export const boundSlots = memoize(({ instance, unknowns }: System): Record<"lower" | "upper", Int32Array> => {
  const slots = { lower: new Int32Array(unknowns.count), upper: new Int32Array(unknowns.count) };
  for (const { variable, domain, offset } of unknowns.runs) {
    for (const side of ["lower", "upper"] as const) {
      const bound = variable[side];
      if (bound === undefined || bound.kind === "number") continue;
      const frame = domain.frame(variable.indices);
      slots[side].set(
        instance.within(variable, () => instance.lowering.slotsOf(bound, frame)),
        offset,
      );
    }
  }
  return slots;
});
