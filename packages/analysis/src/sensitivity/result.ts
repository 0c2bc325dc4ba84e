import { didYouMean, elementName, type Message, parseElement } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { Provenance } from "../solve/api.ts";
import type { Derivative, Sensitivity, SensitivityJson, SensitivitySummary } from "./api.ts";

export class SensitivityResult implements Sensitivity {
  readonly status: Sensitivity["status"];
  readonly of: string;
  readonly value: number | null;
  readonly derivatives: readonly Derivative[];
  readonly warnings: readonly Message[];
  readonly errors: readonly Message[];
  readonly #provenance: Provenance;
  #byName: ReadonlyMap<string, Derivative> | undefined;

  constructor(summary: SensitivitySummary, provenance: Provenance) {
    this.status = summary.status;
    this.of = summary.of;
    this.value = summary.value;
    this.derivatives = summary.derivatives;
    this.warnings = summary.warnings;
    this.errors = summary.errors;
    this.#provenance = provenance;
  }

  derivative(parameter: string): Derivative {
    if (this.status !== "solved")
      throw argumentError(`There are no derivatives, since no equilibrium was found (${this.status}).`);
    this.#byName ??= new Map(this.derivatives.map((each) => [each.parameter, each]));
    const { name, labels } = parseElement(parameter) ?? { name: parameter, labels: [] };
    const wanted = elementName(
      name,
      labels.map((label) => label ?? "*"),
    );
    const found = this.#byName.get(parameter) ?? this.#byName.get(wanted);
    if (found !== undefined) return found;
    throw argumentError(
      `There is no derivative for ${wanted}.`,
      didYouMean(wanted, this.#byName.keys()) ??
        "There is one for each element of a parameter that has a value of its own.",
    );
  }

  toJSON(): SensitivityJson {
    const { status, of, value, warnings, errors, derivatives } = this;
    return { format: 1, status, of, value, ...this.#provenance, warnings, errors, derivatives };
  }
}
