import { Refusal } from "../diagnostics/diagnostic.ts";
import { excerptOf } from "../diagnostics/source.ts";
import { ZERO_SLOT } from "../evaluate/stage.ts";
import type { Domain } from "../expand/domain.ts";
import { LIMITS } from "../limits.ts";
import { elementName } from "../model/label.ts";
import type { Variable } from "../model/model.ts";
import { pairingFault } from "./faults.ts";
import type { ModelInstance } from "./instance.ts";

/** Element e of the variable is x[offset + e]. */
export interface Run {
  readonly variable: Variable;
  readonly domain: Domain;
  readonly offset: number;
}

/** Lays the variables out in one vector, in the order of declaration. */
export class Unknowns {
  readonly runs: readonly Run[];
  readonly count: number;
  /** Leaves out the auxiliaries of kinks, which the modeller never sees. */
  readonly declared: number;
  readonly firstSlot: number;
  private readonly byVariable: ReadonlyMap<Variable, Run>;

  constructor(instance: ModelInstance, variables: readonly Variable[]) {
    let count = 0;
    this.runs = variables.map((variable) => {
      const domain = instance.domain(variable);
      count += domain.count;
      return { variable, domain, offset: count - domain.count };
    });
    if (count > LIMITS.variables) {
      const largest = this.runs.reduce((most, run) => (run.domain.count > most.domain.count ? run : most));
      throw new Refusal([pairingFault.tooManyVariables(largest.variable, largest.domain.count, count)]);
    }
    this.count = count;
    this.declared = this.runs.reduce((left, { variable, domain }) => left - (variable.kink ? domain.count : 0), count);
    this.firstSlot = instance.store.allocate(count);
    this.byVariable = new Map(this.runs.map((run) => [run.variable, run]));
    for (const { variable, domain, offset } of this.runs) {
      instance.variables.set(variable, { domain, start: this.firstSlot + offset, absent: ZERO_SLOT });
    }
  }

  of(variable: Variable): Run {
    return this.byVariable.get(variable) as Run;
  }

  /** The run that holds x[place]. */
  at(place: number): Run {
    let low = 0;
    for (let high = this.runs.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.runs[middle].offset <= place) low = middle;
      else high = middle;
    }
    return this.runs[low];
  }

  /** `ship[m1,r2,p1]`. A multiplier has its constraint's name, and an auxiliary the text of its kink. */
  name(place: number): string {
    const { variable, domain, offset } = this.at(place);
    const labels = domain.labels(place - offset);
    if (variable.kink === undefined) return elementName(variable.name, labels);
    const at = labels.map((label, which) => `${variable.indices[which].name} = ${label}`).join(", ");
    return excerptOf(variable.span) + (at && ` (at ${at})`);
  }
}
