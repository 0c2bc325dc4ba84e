import type { System } from "../compile/system.ts";
import { eachStep, runRow } from "../evaluate/sequence.ts";
import type { Block, Stage } from "../evaluate/stage.ts";
import { loaderOf } from "../evaluate/stages.ts";
import { pinnedIn, slopesOf } from "./adjoint.ts";

/** A stage's partials that are not 0, in an order in which each source is complete before it is read. */
interface Edges {
  readonly count: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly slopes: Float64Array;
}

/** The derivative of every slot along a direction, by forward passes in float64. All its directions share one point. */
export class Tangent {
  net = new Float64Array(0);
  /** The same sums with no term cancelling another. */
  gross = new Float64Array(0);
  private readonly edges = new Map<Stage, Edges>();

  constructor(private readonly system: System) {}

  /** Begins a direction. All that it will be asked about must have been compiled, and read at the point. */
  clear(): void {
    const { size } = this.system.instance.store;
    if (this.net.length === size) for (const sums of [this.net, this.gross]) sums.fill(0);
    else [this.net, this.gross] = [new Float64Array(size), new Float64Array(size)];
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

  private push(stage: Stage): void {
    if (stage.blocks.length === 0) return;
    const { net, gross } = this;
    const edges = this.edges.get(stage) ?? edgesOf(stage, this.system.instance.store.values);
    this.edges.set(stage, edges);
    const { count, sources, targets, slopes } = edges;
    for (let edge = 0; edge < count; edge++) {
      const source = sources[edge];
      // What does not move passes nothing on, even where its slope is infinite.
      if (gross[source] === 0) continue;
      net[targets[edge]] += slopes[edge] * net[source];
      gross[targets[edge]] += Math.abs(slopes[edge]) * gross[source];
    }
  }
}

function edgesOf(stage: Stage, values: Float64Array): Edges {
  const most = stage.blocks.reduce((sum, { inputs, site }) => sum + inputs.length * site.targets.length, 0);
  const [sources, targets, slopes] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
  const isPinned = pinnedIn(stage);
  let count = 0;
  const add = ({ inputs, site }: Block, row: number, input: number, slope: number): void => {
    if (slope === 0 || isPinned?.[site.targets[row] - stage.start]) return;
    sources[count] = inputs[input].slots[row];
    targets[count] = site.targets[row];
    slopes[count++] = slope;
  };
  /** For rows that read one another's results, which must be taken in order. */
  const addRow = (block: Block, row: number): void =>
    runRow(slopesOf(block), block, row, values, (input, slope) => add(block, row, input, slope));
  const addBlock = (block: Block): void => {
    const { length } = block.site.targets;
    if (block.isRecurrent) for (let row = 0; row < length; row++) addRow(block, row);
    else
      slopesOf(block).run(length, loaderOf(block, values), (input, found, offset, first, rows) => {
        for (let row = 0; row < rows; row++) add(block, first + row, input, found[offset + row]);
      });
  };
  if (stage.sequence === undefined) stage.blocks.forEach(addBlock);
  else eachStep(stage, stage.sequence, "forwards", addRow);
  return { count, sources, targets, slopes };
}
