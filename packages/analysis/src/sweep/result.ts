import { didYouMean, elementName, type Label, listed, type Message, parseElement, toLabel } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { Sweep, SweepJson, SweepPoint, Threshold, Unsearched } from "./api.ts";

export class SweepResult implements Sweep {
  readonly status: Sweep["status"];
  readonly parameters: Sweep["parameters"];
  readonly points: readonly SweepPoint[];
  readonly thresholds: readonly Threshold[];
  readonly unsearched: readonly Unsearched[];
  readonly warnings: readonly Message[];
  readonly #whole: SweepJson;

  constructor(whole: SweepJson) {
    this.status = whole.status;
    this.parameters = whole.parameters;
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
    const whole = this.#whole;
    if (whole.parameters.every(({ values }) => values.every(Number.isFinite))) return whole;
    return {
      ...whole,
      parameters: whole.parameters.map(({ name, values }) => ({ name, values: values.map(spelt) })),
      points: whole.points.map((point) => ({
        ...point,
        at: Object.fromEntries(Object.entries(point.at).map(([name, value]) => [name, spelt(value)])),
      })),
      unsearched: whole.unsearched.map(({ from, to, reason }) => ({ from: spelt(from), to: spelt(to), reason })),
    };
  }
}

/** JSON has no infinity. Its types are those of the sweep itself, where every such value is a number. */
export function spelt(value: number): number {
  return Number.isFinite(value) ? value : ((value > 0 ? "inf" : "-inf") as unknown as number);
}
