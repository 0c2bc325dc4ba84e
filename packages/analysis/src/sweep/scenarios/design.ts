import type { Scenario, SweepSummary } from "../api.ts";
import { Design, MOST_POINTS, tooMany } from "../design.ts";

/** Named cases, in the order in which they were given. */
export class Scenarios extends Design {
  readonly count: number;

  constructor(
    readonly parameters: SweepSummary["parameters"],
    private readonly scenarios: readonly Scenario[],
  ) {
    super();
    this.count = scenarios.length;
    if (this.count > MOST_POINTS) throw tooMany("The table of scenarios", this.count, "Split it.");
  }

  valuesAt(position: number): (number | undefined)[] {
    const { set } = this.scenarios[position];
    return this.parameters.map(({ name }) => (Object.hasOwn(set, name) ? set[name] : undefined));
  }

  override nameAt(position: number): string {
    return this.scenarios[position].name;
  }

  /** One scenario says nothing of another. */
  standsFor(): boolean {
    return false;
  }
}
