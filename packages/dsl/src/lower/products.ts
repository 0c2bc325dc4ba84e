import { Block, ONE_SLOT } from "../evaluate/stage.ts";
import type { Frame } from "../expand/frame.ts";
import { join } from "../expand/join.ts";
import { gather, groupsOf, sequence } from "../expand/rows.ts";
import { foldOf } from "../model/algebra.ts";
import { type ExprOf, number } from "../model/expression.ts";
import { isData } from "../model/traverse.ts";
import type { Lowerer } from "./lowerer.ts";

/** The slot of a product or an extreme for each row. Factors are taken in pairs, so a factor of 0 keeps exact partials. */
export function productSlots(lowering: Lowerer, product: ExprOf<"prod">, frame: Frame): Int32Array {
  const { instance } = lowering;
  const [body, ...guards] = product.args;
  const { pair, empty } = foldOf(product);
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
      stage.blocks.push(new Block(pair, inputs, site));
    });
    for (const [place, at] of left.entries()) slots[at] = stage.start + place;
  }
  const none = empty === 1 ? ONE_SLOT : lowering.slotsOf(number(empty), frame)[0];
  return sequence(frame.count).map((row) => (start[row] < start[row + 1] ? slots[start[row]] : none));
}
