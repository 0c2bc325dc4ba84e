import { elementName, listed, type Override, plural, type Selection, type System, selectionOf } from "@clsc/dsl";
import { DEFAULTS } from "@clsc/solver/internal";
import { argumentError } from "../model-error.ts";
import type { LoadedModel } from "../solve/loaded-model.ts";
import { checkOptions } from "../solve/options.ts";
import { overridesOf } from "../solve/overrides.ts";
import { chosenResults, type Named } from "../solve/results.ts";
import type { SweepJson, SweepOptions } from "./api.ts";
import { Grid, valuesOf } from "./grid.ts";

const SEARCHES = ["auto", "all", "none"];

/** Points times the values kept at each. */
const MOST_VALUES = 20_000_000;

/** All that is known of a sweep before its first point. Two runs with the same head give the same rows. */
export type SweepHead = Pick<
  SweepJson,
  "version" | "model" | "overrides" | "options" | "parameters" | "shard" | "warnings"
>;

/** A sweep's options, checked against its model. No solve may be running. */
export class Plan {
  readonly grid: Grid;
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
    readonly model: LoadedModel,
    options: SweepOptions,
  ) {
    const { vary, set = {}, only, method = "newton", backend = "float64", thresholds = "auto", start } = options ?? {};
    if (typeof vary !== "object" || vary === null || Object.keys(vary).length === 0)
      throw argumentError(
        "A sweep needs a parameter to vary.",
        'Give one as in { vary: { "alpha[p2]": [0.3, 0.6] } }.',
      );
    if (!SEARCHES.includes(thresholds))
      throw argumentError(`The thresholds must be one of ${listed(SEARCHES)}, not ${String(thresholds)}.`);
    if (start !== undefined && !Number.isFinite(start)) throw argumentError("The start must be a finite number.");
    checkOptions(options);

    this.varied = Object.keys(vary).map((name) => selectionOf(model.program.model, name));
    const names = this.varied.map(({ name }) => name);
    const twice = names.find((name, at) => names.indexOf(name) < at);
    if (twice !== undefined) throw argumentError(`${twice} is varied twice.`, "Give all its values at once.");
    this.grid = new Grid(
      Object.values(vary).map((given, at) => ({ name: names[at], values: valuesOf(names[at], given) })),
    );
    this.fixed = [...model.overrides, ...overridesOf(model.program.model, set)];

    const reports = model.results.filter(({ kind }) => kind === "report");
    this.chosen = only === undefined && reports.length > 0 ? reports : chosenResults(model.results, only);
    const { tolerance = DEFAULTS[method].tolerance, tau, maxIterations, timeLimit } = options;
    const limits = Object.entries({ start, tau, maxIterations, timeLimit }).filter(([, limit]) =>
      Number.isFinite(limit),
    );
    const kept = this.chosen.map(({ name }) => name);
    this.options = { method, backend, tolerance, ...Object.fromEntries(limits), only: kept, thresholds };

    const system = model.systemFor(this.fixed);
    this.checkSize(system);
    this.size = system.pattern.columns.length;
    const shaping = this.varied.filter(({ parameter }) => system.instance.isStructural(parameter));
    this.isStructural = shaping.length > 0;
    // A label may be in its set only at some values of another parameter. Otherwise it is wrong at every point.
    for (const selection of this.varied) {
      if (shaping.every((other) => other === selection)) system.instance.elementsIn(selection);
    }
  }

  headOf(shard?: SweepHead["shard"]): SweepHead {
    const { model, options, grid } = this;
    const fixed = this.fixed.filter(({ selection }) => this.varied.every(({ name }) => name !== selection.name));
    const part = shard === undefined ? {} : { shard };
    return { ...model.provenance(fixed), options, ...part, parameters: grid.parameters, warnings: model.warnings };
  }

  overridesAt(values: readonly number[]): Override[] {
    return [...this.fixed, ...this.varied.map((selection, at) => ({ selection, value: values[at] }))];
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
    if (width * this.grid.count <= MOST_VALUES) return;
    throw argumentError(
      `${plural(this.grid.count, "point")} with ${plural(width, "value")} at each are more than the ${plural(MOST_VALUES, "value")} that a sweep may hold.`,
      "Keep fewer results with --only, or add a report of the totals that you need.",
    );
  }
}
