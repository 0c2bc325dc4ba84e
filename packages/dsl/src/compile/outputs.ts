import { demandListable } from "../data/sets.ts";
import type { Stage } from "../evaluate/stage.ts";
import { runStage } from "../evaluate/stages.ts";
import { gatherValues } from "../expand/rows.ts";
import { ref } from "../model/expression.ts";
import type { Quantity } from "../model/model.ts";
import type { ModelInstance } from "./instance.ts";

export interface Output {
  /** One for each element of the quantity's domain. */
  readonly slots: Int32Array;
  /** The stages that compute it from the variables and auxiliaries, in order. */
  readonly stages: readonly Stage[];
}

/** Prices, profits, reports and any other formula of the solution. Each is compiled when it is first asked for. */
export class Outputs {
  private readonly compiled = new Map<Quantity, Output>();
  private readonly fresh = new Set<Stage>();

  constructor(private readonly instance: ModelInstance) {}

  compile(quantity: Quantity): Output {
    const { instance } = this;
    let output = this.compiled.get(quantity);
    if (output === undefined) {
      instance.within(quantity, () => demandListable(instance, instance.domain(quantity)));
      const needed = new Set<Stage>();
      const frame = instance.domain(quantity).frame(quantity.indices);
      const slots = instance.within(quantity, () =>
        instance.lowering.tracking(needed, () =>
          instance.lowering.slotsOf(instance.safeForms.of(ref(quantity)), frame),
        ),
      );
      for (const stage of needed) for (const earlier of stage.needs) needed.add(earlier);
      output = { slots, stages: [...needed].sort((a, b) => a.rank - b.rank) };
      this.compiled.set(quantity, output);
    }
    return output;
  }

  /** Says that the point or the data have changed. */
  expire(): void {
    if (this.fresh.size > 0) this.fresh.clear();
  }

  /** The values at the point that the store holds. */
  read(quantity: Quantity): Float64Array {
    const stored = quantity.kind === "variable" ? this.instance.variables.get(quantity) : undefined;
    if (stored !== undefined) return this.instance.store.values.slice(stored.start, stored.start + stored.domain.count);
    const { slots, stages } = this.compile(quantity);
    const { values } = this.instance.store;
    for (const stage of stages) {
      if (!this.fresh.has(stage)) runStage(stage, values);
      this.fresh.add(stage);
    }
    return gatherValues(values, slots);
  }
}
