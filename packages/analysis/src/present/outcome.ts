import {
  type BackendName,
  type Diagnostic,
  elementName,
  type Label,
  type Message,
  parseElement,
  type Quantity,
  type System,
  toLabel,
  toMessage,
} from "@clsc/dsl";
import type { SolveMethod, SolveStatus } from "@clsc/solver";
import type { Search } from "@clsc/stages";
import { skippedChecks } from "../check/skipped.ts";
import type { Freedom } from "../check/unique/freedom.ts";
import { argumentError } from "../model-error.ts";
import type { Check, Solution, SolutionJson, Table } from "../solve/api.ts";
import type { Attempt } from "../solve/attempt.ts";
import { findResult, type Result } from "../solve/results.ts";
import { headOf, tableOf } from "./json.ts";

interface Contents {
  readonly results: readonly Result[];
  readonly freedom: Freedom;
  readonly diagnostics: readonly Diagnostic[];
  readonly search?: Search;
}

/** The end of a solve, with all that the checks found. Later solves leave it alone. */
export class Outcome implements Solution {
  readonly status: SolveStatus;
  readonly residual: number;
  readonly accuracy: Solution["accuracy"];
  readonly iterations: number;
  readonly variables: number;
  readonly method: SolveMethod;
  readonly finishedBy: string;
  readonly backend: BackendName;
  readonly warnings: readonly Message[];
  readonly errors: readonly Message[];
  declare readonly skippedChecks?: readonly Check[];
  declare readonly search?: Search;
  readonly names: readonly string[];
  // Private fields, so that printing a solution does not print the compiler.
  readonly #attempt: Attempt;
  readonly #results: readonly Result[];
  readonly #freedom: Freedom;

  constructor(attempt: Attempt, { results, freedom, diagnostics, search }: Contents) {
    const { model, options, found } = attempt;
    const messages = diagnostics.map(toMessage);
    this.status = found.status;
    this.residual = found.residual;
    this.accuracy = found.accuracy;
    this.iterations = found.iterations;
    this.variables = attempt.system.unknowns.declared;
    this.method = options.method ?? "newton";
    this.finishedBy = found.finishedBy;
    this.backend = found.finishedBy === "search" ? "float64" : (options.backend ?? "wasm");
    const own = model.warningsFor(
      { overrides: attempt.overrides, asked: results.map(({ quantity }) => quantity) },
      attempt.system,
    );
    this.warnings = [...own, ...messages.filter(({ severity }) => severity !== "error")];
    this.errors = messages.filter(({ severity }) => severity === "error");
    this.names = results.map(({ name }) => name);
    const left = skippedChecks(attempt, diagnostics);
    if (left.length > 0) this.skippedChecks = left;
    if (search !== undefined) this.search = search;
    this.#attempt = attempt;
    this.#results = results;
    this.#freedom = freedom;
  }

  get attempt(): Attempt {
    return this.#attempt;
  }

  get results(): readonly Result[] {
    return this.#results;
  }

  get x(): Float64Array {
    return this.#attempt.found.x;
  }

  /** What can move without leaving the equilibrium. */
  get freedom(): Freedom {
    return this.#freedom;
  }

  /** The system under this solve's data, which later solves may have changed. No solve may be running. */
  currentSystem(): System {
    return this.#attempt.model.systemFor(this.#attempt.overrides);
  }

  /** Any other quantity at this point, an account or a made-up definition too. No solve may be running. */
  read(quantity: Quantity): Pick<Result, "domain" | "values"> {
    const system = this.currentSystem();
    return { domain: system.instance.domain(quantity), values: system.read(quantity, this.x) };
  }

  value(name: string, ...labels: Label[]): number {
    const parsed = parseElement(name) ?? { name, labels: [] };
    const { domain, values, quantity } = findResult(this.#results, parsed.name);
    const wanted = [...parsed.labels, ...labels].map((label) => toLabel(String(label ?? "*")));
    const element = domain.elementAt(wanted);
    if (element >= 0) return values[element];
    const sets = quantity.indices.map(({ set }) => set.name);
    throw argumentError(
      `There is no element ${elementName(parsed.name, wanted)}.`,
      `It is declared as ${elementName(parsed.name, sets)}.`,
    );
  }

  table(name: string): Table {
    return tableOf(findResult(this.#results, name));
  }

  toJSON(): SolutionJson {
    return {
      ...headOf(this),
      values: Object.fromEntries(this.#results.map((result) => [result.name, tableOf(result)])),
    };
  }
}
