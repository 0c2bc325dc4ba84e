import { elementName, listed, type Override, plural, type Selection, type System, selectionOf } from "@clsc/dsl";
import { DEFAULTS } from "@clsc/solver/linearisation";
import { argumentError } from "../model-error.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import { checkOptions } from "../solve/options.ts";
import { overridesOf } from "../solve/overrides.ts";
import { chosenResults, type Named } from "../solve/results.ts";
import { commonValueOf } from "../study/parameters.ts";
import { atPlace } from "../study/sheet.ts";
import type { SweepJson, SweepOptions } from "./api.ts";
import type { Design } from "./design.ts";
import { designOf, type SweepHead } from "./head.ts";
import type { Request } from "./request.ts";

const SEARCHES = ["auto", "all", "none"];

/** Points times the values kept at each. */
const MOST_VALUES = 20_000_000;

/** A sweep's options, checked against its model. No solve may be running. */
export class Plan {
  readonly design: Design;
  readonly options: SweepJson["options"];
  readonly chosen: readonly Named[];
  /** Whether each point may need a compilation of its own. */
  readonly isStructural: boolean;
  /** The Jacobian's entries, by which the work of a solve is judged. */
  readonly size: number;
  private readonly names = new WeakMap<System, string[][]>();
  private readonly fixed: readonly Override[];
  private readonly varied: readonly Selection[];

  constructor(
    readonly model: CompiledModel,
    private readonly request: Request,
    options: Omit<SweepOptions, "vary">,
  ) {
    const { set = {}, only, method = "newton", backend = "float64", thresholds = "auto", start } = options;
    if (!SEARCHES.includes(thresholds))
      throw argumentError(`The thresholds must be one of ${listed(SEARCHES)}, not ${String(thresholds)}.`);
    if (start !== undefined && !Number.isFinite(start)) throw argumentError("The start must be a finite number.");
    checkOptions(options);

    this.design = designOf(request.layout);
    this.varied = request.layout.parameters.map(({ name }) => selectionOf(model.program.model, name));
    this.fixed = [...model.overrides, ...overridesOf(model.program.model, set)];

    const reports = model.results.filter(({ kind }) => kind === "report");
    this.chosen = only === undefined && reports.length > 0 ? reports : chosenResults(model.results, only);
    const { tolerance = DEFAULTS[method].tolerance, tau, maxIterations, timeLimit } = options;
    const limits = Object.entries({ start, tau, maxIterations, timeLimit }).filter(([, limit]) =>
      Number.isFinite(limit),
    );
    const kept = this.chosen.map(({ name }) => name);
    const search = (request.layout.scenarios ?? request.layout.draws) === undefined && { thresholds };
    this.options = { method, backend, tolerance, ...Object.fromEntries(limits), only: kept, ...search };

    const system = model.systemFor(this.fixed);
    this.checkSize(system);
    this.size = system.pattern.columns.length;
    const shaping = this.varied.filter(({ parameter }) => system.instance.isStructural(parameter));
    this.isStructural = shaping.length > 0;
    // A label may be in its set only at some values of another parameter. Otherwise it is wrong at every point.
    for (const [at, selection] of this.varied.entries()) {
      if (shaping.every((other) => other === selection))
        atPlace(request.places?.[at], () => system.instance.elementsIn(selection));
    }
  }

  headOf(shard?: SweepHead["shard"]): SweepHead {
    const { model, options } = this;
    const { layout, warnings = [] } = this.request;
    // A scenario's empty cell falls back on an override, which a grid or a draw always replaces.
    const replaced = layout.scenarios === undefined ? this.varied : [];
    const fixed = this.fixed.filter(({ selection }) => replaced.every(({ name }) => name !== selection.name));
    const part = shard === undefined ? {} : { shard };
    const varied = this.varied.map(({ parameter }) => parameter);
    const own = model.warningsFor({ overrides: fixed, varied, asked: this.chosen.map(({ quantity }) => quantity) });
    return { ...model.provenance(fixed), options, ...part, ...layout, warnings: [...own, ...warnings] };
  }

  overridesAt(values: readonly (number | undefined)[]): Override[] {
    const overrides = [...this.fixed];
    for (const [at, value] of values.entries())
      if (value !== undefined) overrides.push({ selection: this.varied[at], value });
    return overrides;
  }

  /** The values by name. One that is not given is the system's, if all the elements that it stands for have the same. */
  settingsOf(values: readonly (number | undefined)[], system?: System): Record<string, number> {
    const settings = this.varied.flatMap((selection, at) => {
      const value = values[at] ?? (system && commonValueOf(system, selection));
      return value === undefined ? [] : [[selection.name, value] as const];
    });
    return Object.fromEntries(settings);
  }

  /** For each chosen result, the name of each of its elements. */
  elementNames(system: System): string[][] {
    const names =
      this.names.get(system) ??
      this.chosen.map(({ name, quantity }) => {
        const domain = system.instance.domain(quantity);
        return Array.from({ length: domain.count }, (_, at) => elementName(name, domain.labels(at)));
      });
    this.names.set(system, names);
    return names;
  }

  private checkSize(system: System): void {
    const width = this.chosen.reduce((sum, { quantity }) => sum + system.outputs.compile(quantity).slots.length, 0);
    if (width * this.design.count <= MOST_VALUES) return;
    throw argumentError(
      `${plural(this.design.count, "point")} with ${plural(width, "value")} at each are more than the ${plural(MOST_VALUES, "value")} that a sweep may hold.`,
      "Keep fewer results with --only, or add a report of the totals that you need.",
    );
  }
}
