import { compile, elementName, type Override, type Parameter, type Quantity, Refusal, type System } from "@clsc/dsl";
import { haveSameForm } from "@clsc/dsl/inspect";
import { randomNumbers } from "../local/random.ts";
import type { Attempt } from "../solve/attempt.ts";

const NUDGE = 1e-8;
const MOST_ELEMENTS = 5000;
/** The trial compilations may fill this many slots in all, counting this many more for each. */
const MOST_SLOTS = 2e6;
const OVERHEAD = 5000;

/**
 * A parameter that sets, subscripts or tests depend on still has a derivative where a small change leaves them alone,
 * as in `where capacity[i] > 0`. This compiles the model with such changes, for many elements at a time.
 */
export class Structure {
  private trials: number;
  private original: System | undefined;

  constructor(
    private readonly attempt: Attempt,
    private readonly quantity: Quantity,
  ) {
    this.trials = MOST_SLOTS / (OVERHEAD + attempt.system.instance.store.size);
  }

  /** The elements whose change may change the model's form. Those that there is no time to try are among them. */
  shaping(parameter: Parameter): Set<number> {
    const { instance } = this.attempt.system;
    if (!instance.isStructural(parameter)) return new Set();
    const { start, domain } = instance.data(parameter);
    const values = instance.store.values.slice(start, start + domain.count);
    const all = [...values.keys()];
    if (all.length > MOST_ELEMENTS) return new Set(all);
    const random = randomNumbers(0);
    const nudged = (element: number, share: number): Override => {
      const labels = domain.labels(element);
      const name = elementName(parameter.name, [JSON.stringify(labels)]);
      const size = Number.isFinite(values[element]) ? Math.abs(values[element]) || NUDGE : 0;
      return { selection: { parameter, labels, name }, value: values[element] + share * size };
    };

    const shaping = new Set<number>();
    // Tests are most often against 0.
    const groups = [all.filter((at) => values[at] !== 0), all.filter((at) => values[at] === 0)];
    for (const group of groups) {
      const shares = group.map(() => NUDGE * (1 + random()));
      const holds = (sign: number): boolean => this.keepsForm(group.map((at, k) => nudged(at, sign * shares[k])));
      if (group.length === 0 || (this.trials > 0 && holds(1) && holds(-1))) continue;
      if (group.length === 1 || this.trials <= 0) for (const element of group) shaping.add(element);
      else groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
    }
    return shaping;
  }

  private keepsForm(changes: readonly Override[]): boolean {
    this.trials--;
    try {
      const changed = this.compiled(changes);
      this.original ??= this.compiled([]);
      return haveSameForm(this.original, changed);
    } catch (thrown) {
      if (thrown instanceof Refusal) return false;
      throw thrown;
    }
  }

  private compiled(changes: readonly Override[]): System {
    const system = compile(this.attempt.model.program, [...this.attempt.overrides, ...changes]);
    system.outputs.compile(this.quantity);
    return system;
  }
}
