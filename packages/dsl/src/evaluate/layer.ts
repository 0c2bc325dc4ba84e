import type { Tape } from "../tape/tape.ts";
import { loaderOf } from "./loader.ts";
import { type Product, productsOf } from "./products.ts";
import type { Block, Stage } from "./stage.ts";

/** Stages that read none of one another's slots, and blocks that add up to theirs. */
export class Layer {
  private readonly products: readonly Product[];
  private readonly others: readonly Block[];
  /** These come last, since they read what the others have added up. */
  private readonly recurrences: readonly Product[];
  private measures: readonly Product[] | undefined;

  constructor(
    readonly stages: readonly Stage[],
    readonly blocks: readonly Block[],
  ) {
    this.products = productsOf(blocks.filter(({ isRecurrent }) => !isRecurrent));
    this.others = blocks.filter(({ scale }) => scale === undefined);
    this.recurrences = productsOf(blocks.filter(({ isRecurrent }) => isRecurrent));
  }

  run(values: Float64Array): void {
    for (const { start, count, base } of this.stages) {
      clear(values, start, count);
      if (base !== undefined) values.set(base, start);
    }
    for (const add of this.products) add(values, false);
    for (const block of this.others) addTape(block.tape, block, values, values);
    for (const add of this.recurrences) add(values, false);
  }

  /** As `run` on the sizes of the slots, with no term cancelling another. `tapeOf` does that for a formula. */
  measure(values: Float64Array, sizes: Float64Array, tapeOf: (block: Block) => Tape): void {
    for (const { start, count } of this.stages) clear(sizes, start, count);
    this.measures ??= productsOf(this.blocks.filter((block) => !block.isRecurrent && isMeasuredAsProduct(block)));
    for (const add of this.measures) add(sizes, true);
    for (const block of this.blocks) if (!isMeasuredAsProduct(block)) addTape(tapeOf(block), block, values, sizes);
    for (const add of this.recurrences) add(sizes, true);
  }
}

/** The square of a sum whose terms cancel is as small as its value, and not as large as the square of its terms. */
function isMeasuredAsProduct({ scale, factors, inputs }: Block): boolean {
  return scale !== undefined && factors.length === inputs.length;
}

/** A call of `fill` costs as much as this many stores. */
const FEWEST_FILLED = 64;

function clear(values: Float64Array, start: number, count: number): void {
  if (count >= FEWEST_FILLED) values.fill(0, start, start + count);
  else for (let slot = start; slot < start + count; slot++) values[slot] = 0;
}

/** Runs a tape on a block's inputs in `values`, and adds its result to the block's targets in `totals`. */
function addTape(tape: Tape, block: Block, values: Float64Array, totals: Float64Array): void {
  const { targets } = block.site;
  tape.run(targets.length, loaderOf(block, values), (_, results, offset, first, count) => {
    for (let row = 0; row < count; row++) totals[targets[first + row]] += results[offset + row];
  });
}
