import { didYouMean, elementName, type Label, listed, type Message, parseElement, toLabel } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { Sweep, SweepJson, SweepPoint, Threshold, Unsearched } from "./api.ts";
import { storedSweep } from "./stored.ts";

export class SweepResult implements Sweep {
  readonly status: Sweep["status"];
  readonly parameters: Sweep["parameters"];
  declare readonly scenarios: Sweep["scenarios"];
  declare readonly draws: Sweep["draws"];
  declare readonly summary: Sweep["summary"];
  declare readonly unsolved: Sweep["unsolved"];
  readonly points: readonly SweepPoint[];
  readonly thresholds: readonly Threshold[];
  readonly unsearched: readonly Unsearched[];
  readonly warnings: readonly Message[];
  readonly #whole: SweepJson;

  constructor(whole: SweepJson) {
    this.status = whole.status;
    this.parameters = whole.parameters;
    if (whole.scenarios !== undefined) this.scenarios = whole.scenarios;
    if (whole.draws !== undefined) {
      this.draws = whole.draws;
      this.summary = whole.summary;
      this.unsolved = whole.unsolved;
    }
    this.points = whole.points;
    this.thresholds = whole.thresholds;
    this.unsearched = whole.unsearched;
    this.warnings = whole.warnings;
    this.#whole = whole;
  }

  series(name: string, ...labels: Label[]): number[] {
    const parsed = parseElement(name) ?? { name, labels: [] };
    const wanted = [...parsed.labels, ...labels].map((label) => toLabel(String(label ?? "*")));
    const element = elementName(parsed.name, wanted);
    const solved = this.points.filter(({ status }) => status === "solved");
    if (solved.length > 0 && !solved.some(({ values }) => Object.hasOwn(values, element))) {
      const known = Object.keys(solved[0].values);
      const fix = didYouMean(element, known) ?? `It has ${listed(known, 12)}. 'only' chooses others.`;
      throw argumentError(`The sweep has no result ${element}.`, fix);
    }
    return this.points.map(({ values }) => (Object.hasOwn(values, element) ? values[element] : null) ?? Number.NaN);
  }

  toJSON(): SweepJson {
    return storedSweep(this.#whole);
  }
}
