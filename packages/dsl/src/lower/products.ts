import { Block, ONE_SLOT } from "../evaluate/stage.ts";
import type { Frame } from "../expand/frame.ts";
import { join } from "../expand/join.ts";
import { gather, groupsOf, sequence } from "../expand/rows.ts";
import { productOf } from "../model/algebra.ts";
import { type ExprOf, input } from "../model/expression.ts";
import { isData } from "../model/traverse.ts";
import type { Lowerer } from "./lowerer.ts";

/** The slot of a product for each row. Factors are multiplied in pairs, so that a factor of 0 keeps exact partials. */
export function productSlots(lowering: Lowerer, product: ExprOf<"prod">, frame: Frame): Int32Array {
  const { instance } = lowering;
  const [body, ...guards] = product.args;
  const factors = join(instance, frame, product.indices, guards);
  const { start, rows } = groupsOf(factors.rows, frame.count);
  const slots = gather(lowering.slotsOf(body, factors.frame), rows);

  // After the round with this gap, each place at a multiple of twice the gap holds the product from there on.
  for (let gap = 1; ; gap *= 2) {
    const pairs: number[] = [];
    for (let row = 0; row < frame.count; row++) {
      for (let at = start[row]; at + gap < start[row + 1]; at += 2 * gap) pairs.push(at);
    }
    if (pairs.length === 0) break;
    const left = Int32Array.from(pairs);
    const inputs = [left, left.map((at) => at + gap)].map((places) => ({
      varies: !isData(body),
      sources: [body],
      slots: gather(slots, places),
    }));
    const stage = lowering.stage(lowering.kindOf(body), left.length, (stage) => {
      const site = { frame: factors.frame.select(gather(rows, left)), targets: sequence(left.length, stage.start) };
      stage.blocks.push(new Block(productOf([input(0), input(1)]), inputs, site));
    });
    for (const [pair, at] of left.entries()) slots[at] = stage.start + pair;
  }
  return sequence(frame.count).map((row) => (start[row] < start[row + 1] ? slots[start[row]] : ONE_SLOT));
}
