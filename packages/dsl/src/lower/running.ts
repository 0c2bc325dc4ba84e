import { Block, type Input } from "../evaluate/stage.ts";
import type { Frame } from "../expand/frame.ts";
import { gather } from "../expand/rows.ts";
import { runningOf } from "../expand/running.ts";
import type { RunningForm } from "../expand/running-form.ts";
import { productOf } from "../model/algebra.ts";
import { type ExprOf, input, isNumber } from "../model/expression.ts";
import { isData } from "../model/traverse.ts";
import type { Lowerer } from "./lowerer.ts";

/** The slot of a running total for each row. Each total reads the one before it, so the terms are linear in the rows. */
export function runningSlots(lowering: Lowerer, sum: ExprOf<"sum">, form: RunningForm, frame: Frame): Int32Array {
  const { order, terms, links, before, growth } = runningOf(lowering.instance, sum, form, frame);
  const slots = new Int32Array(frame.count);
  lowering.stage(lowering.kindOf(sum), frame.count, (stage) => {
    for (let at = 0; at < order.length; at++) slots[order[at]] = stage.start + at;
    lowering.add(stage, sum.args[0], { frame: terms.frame, targets: gather(slots, terms.rows) });
    if (before.length === 0) return;
    const inputs: Input[] = [{ varies: !isData(sum), sources: [sum], slots: gather(slots, before) }];
    if (!isNumber(growth, 1))
      inputs.push({ varies: false, sources: [growth], slots: lowering.slotsOf(growth, links.frame) });
    const site = { frame: links.frame, targets: gather(slots, links.rows) };
    stage.blocks.push(new Block(productOf(inputs.map((_, at) => input(at))), inputs, site, true));
  });
  return slots;
}
