import { didYouMean, listed, type Message, type Override, selectionOf } from "@clsc/dsl";
import { argumentError, publicError } from "../model-error.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import { overridesOf } from "../solve/overrides.ts";
import { storedScenarios } from "../sweep/stored.ts";
import type { Comparison, Estimate, Fit, FitJson, FitSummary } from "./api.ts";
import { fittedModel } from "./fitted-model/file.ts";

export class FitResult implements Fit {
  declare readonly status: Fit["status"];
  declare readonly sumOfSquares: number | null;
  declare readonly observations: number;
  declare readonly iterations: number;
  declare readonly relative: boolean;
  declare readonly estimates: readonly Estimate[];
  declare readonly correlations: Fit["correlations"];
  declare readonly scenarios: Fit["scenarios"];
  declare readonly comparisons: readonly Comparison[];
  declare readonly warnings: readonly Message[];
  declare readonly errors: readonly Message[];
  // Private fields, so that printing a fit does not print the compiler.
  readonly #summary: FitSummary;
  readonly #model: CompiledModel;
  readonly #fixed: readonly Override[];

  constructor(summary: FitSummary, model: CompiledModel, fixed: readonly Override[]) {
    Object.assign(this, summary);
    this.#summary = summary;
    this.#model = model;
    this.#fixed = fixed;
  }

  estimate(parameter: string): Estimate {
    try {
      const { name } = selectionOf(this.#model.program.model, parameter);
      const found = this.estimates.find((each) => each.parameter === name);
      if (found !== undefined) return found;
      const names = this.estimates.map((each) => each.parameter);
      throw argumentError(
        `${name} was not estimated.`,
        didYouMean(name, names) ?? `The estimates are ${listed(names, 12)}.`,
      );
    } catch (thrown) {
      throw publicError(thrown);
    }
  }

  toModel(pathOf: (path: string) => string = (path) => path): string {
    const values = Object.fromEntries(this.estimates.map(({ parameter, value }) => [parameter, value]));
    const overrides = [...this.#fixed, ...overridesOf(this.#model.program.model, values)];
    return fittedModel(this.#model, overrides, this.#summary, pathOf);
  }

  toJSON(): FitJson {
    const { status, ...rest } = this.#summary;
    return {
      format: 1,
      status,
      ...this.#model.provenance(this.#fixed),
      ...rest,
      scenarios: storedScenarios(rest.scenarios),
    };
  }
}
