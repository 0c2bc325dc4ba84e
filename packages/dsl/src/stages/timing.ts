import type { System } from "../compile/system.ts";
import { error, Refusal } from "../diagnostics/diagnostic.ts";
import { gatherValues } from "../expand/rows.ts";
import type { Expr } from "../model/expression.ts";
import { elementName } from "../model/label.ts";
import type { Family } from "../model/model.ts";
import { stageOfParty } from "../model/stages.ts";

/** The stage at which each place of x is settled, under the system's present data. Infinity is no stage. */
export interface Timing {
  /** A flow has that of its earlier end, and its price that of the later. NaN for what the compiler adds besides. */
  readonly stages: Float64Array;
  /** For a flow, the stages of its two ends. */
  readonly sellers: Float64Array;
  readonly buyers: Float64Array;
}

export function timingOf({ instance, unknowns, derivation }: System): Timing {
  const read = (family: Family, stage: Expr | undefined): Float64Array => {
    const domain = instance.domain(family);
    if (stage === undefined) return new Float64Array(domain.count).fill(Infinity);
    const slots = instance.within(family, () => instance.lowering.slotsOf(stage, domain.frame(family.indices)));
    const values = gatherValues(instance.store.values, slots);
    const wrong = values.findIndex((value) => !(value > -Infinity));
    if (wrong < 0) return values;
    const name = elementName(family.name, domain.labels(wrong));
    throw new Refusal([
      error(
        "stage",
        stage.span ?? family.span,
        `The stage of ${name} is not a number.`,
        "Give a number, or inf for none.",
      ),
    ]);
  };
  const [stages, sellers, buyers] = [0, 1, 2].map(() => new Float64Array(unknowns.count).fill(Number.NaN));
  for (const { variable, offset, domain } of unknowns.runs) {
    const { role, trade, stage, agent } = variable;
    if (role === "decision" || role === "market") stages.set(read(variable, stage ?? agent?.stage), offset);
    if (trade === undefined) continue;
    sellers.set(read(variable, stageOfParty(trade.seller)), offset);
    buyers.set(read(variable, stageOfParty(trade.buyer)), offset);
    const price = derivation.prices.get(variable);
    const toPrice = price && unknowns.of(price).offset - offset;
    for (let place = offset; place < offset + domain.count; place++) {
      stages[place] = Math.min(sellers[place], buyers[place]);
      if (toPrice !== undefined) stages[place + toPrice] = Math.max(sellers[place], buyers[place]);
    }
  }
  return { stages, sellers, buyers };
}
