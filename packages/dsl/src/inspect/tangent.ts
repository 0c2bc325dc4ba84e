import type { System } from "../compile/system.ts";
import { eachStep, runRow } from "../evaluate/sequence.ts";
import type { Block, Stage } from "../evaluate/stage.ts";
import { loaderOf } from "../evaluate/stages.ts";
import { pinnedIn, slopesOf } from "./adjoint.ts";

/** The derivative of every slot along one direction, by forward passes in float64. */
export class Tangent {
  readonly net: Float64Array;
  /** The same sums with no term cancelling another. */
  readonly gross: Float64Array;

  /** All that it will be asked about must have been compiled, and read at the point that the store holds. */
  constructor(private readonly system: System) {
    this.net = new Float64Array(system.instance.store.size);
    this.gross = new Float64Array(this.net.length);
  }

  add(slot: number, rate: number): void {
    this.net[slot] += rate;
    this.gross[slot] += Math.abs(rate);
  }

  /** On through the formulas of data, once. An element that is overridden no longer follows its formula. */
  pushThroughData(): void {
    for (const stage of this.system.instance.lowering.stages) if (stage.kind === "data") this.push(stage);
  }

  /** On from the data and the variables, through auxiliaries, conditions or results, which are worked out afresh. */
  pushThrough(stages: Iterable<Stage>): void {
    for (const stage of stages) {
      this.net.fill(0, stage.start, stage.start + stage.count);
      this.gross.fill(0, stage.start, stage.start + stage.count);
      this.push(stage);
    }
  }

  /** For rows that read one another's results, which must be taken in order. */
  private pushRow(block: Block, row: number): void {
    const { net, gross } = this;
    const target = block.site.targets[row];
    runRow(slopesOf(block), block, row, this.system.instance.store.values, (at, slope) => {
      const source = block.inputs[at].slots[row];
      if (gross[source] === 0 || slope === 0) return;
      net[target] += slope * net[source];
      gross[target] += Math.abs(slope) * gross[source];
    });
  }

  private push(stage: Stage): void {
    if (stage.sequence !== undefined) {
      eachStep(stage, stage.sequence, "forwards", (block, row) => this.pushRow(block, row));
      return;
    }
    const { net, gross } = this;
    const isPinned = pinnedIn(stage);
    for (const block of stage.blocks) {
      if (!block.inputs.some(({ slots }) => movesAny(gross, slots))) continue;
      const { targets } = block.site;
      if (block.isRecurrent) {
        for (let row = 0; row < targets.length; row++) this.pushRow(block, row);
        continue;
      }
      const load = loaderOf(block, this.system.instance.store.values);
      slopesOf(block).run(targets.length, load, (at, slopes, offset, first, rows) => {
        const { slots } = block.inputs[at];
        for (let row = first; row < first + rows; row++) {
          const source = slots[row];
          const slope = slopes[offset + row - first];
          // What does not move passes nothing on, even where its slope is infinite.
          if (gross[source] === 0 || slope === 0 || isPinned?.[targets[row] - stage.start]) continue;
          net[targets[row]] += slope * net[source];
          gross[targets[row]] += Math.abs(slope) * gross[source];
        }
      });
    }
  }
}

function movesAny(gross: Float64Array, slots: Int32Array): boolean {
  for (let row = 0; row < slots.length; row++) if (gross[slots[row]] !== 0) return true;
  return false;
}
