import {
  type BackendName,
  compile,
  type Diagnostic,
  elementName,
  type Label,
  type Message,
  type Override,
  parseElement,
  type Quantity,
  type System,
  toLabel,
  toMessage,
} from "@clsc/dsl";
import type { SolveMethod, SolveResult, SolveStatus } from "@clsc/solver";
import type { Solution, SolutionJson, SolveOptions, Table } from "../api.ts";
import { Freedom, freedomAt, MOST_CHECKED } from "../diagnose/unique/freedom.ts";
import { argumentError } from "../model-error.ts";
import { headOf, tableOf } from "./json.ts";
import type { LoadedModel } from "./loaded-model.ts";
import { findResult, type Named, type Result } from "./results.ts";

/** How a point was found. */
export interface Attempt {
  readonly model: LoadedModel;
  readonly system: System;
  readonly overrides: readonly Override[];
  readonly options: SolveOptions;
  readonly found: SolveResult;
}

/** The end of a solve. Its results are copies, which later solves leave alone. */
export class Outcome implements Solution {
  readonly status: SolveStatus;
  readonly residual: number;
  readonly iterations: number;
  readonly variables: number;
  readonly method: SolveMethod;
  readonly finishedBy: string;
  readonly backend: BackendName;
  declare readonly warnings: readonly Message[];
  readonly errors: Message[] = [];
  readonly names: readonly string[];
  // Private fields, so that printing a solution does not print the compiler.
  readonly #attempt: Attempt;
  readonly #results: readonly Result[];
  readonly #warnings: Message[];
  #checks: (() => readonly Diagnostic[]) | undefined;
  #freedom: Freedom | undefined;
  /** Takes the place of the model's system, if that was in use when the checks were wanted. */
  #spare: System | undefined;

  // An own property, unlike a getter of the class, survives a spread and structuredClone.
  static readonly #WARNINGS: PropertyDescriptor = {
    enumerable: true,
    get(this: Outcome): readonly Message[] {
      this.#runChecks();
      return this.#warnings;
    },
  };

  constructor(attempt: Attempt, chosen: readonly Named[]) {
    const { model, system, options, found } = attempt;
    ({
      status: this.status,
      residual: this.residual,
      iterations: this.iterations,
      finishedBy: this.finishedBy,
    } = found);
    this.variables = found.x.length;
    this.method = options.method ?? "newton";
    this.backend = options.backend ?? "wasm";
    this.#warnings = [...model.warnings];
    Object.defineProperty(this, "warnings", Outcome.#WARNINGS);
    this.names = chosen.map(({ name }) => name);
    this.#attempt = attempt;
    system.moveTo(found.x);
    this.#results = chosen.map((named) => ({
      ...named,
      domain: system.instance.domain(named.quantity),
      values: system.outputs.read(named.quantity),
    }));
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

  /** What can move without leaving the equilibrium. It is worked out when first asked for: no solve may be running. */
  get freedom(): Freedom {
    this.#freedom ??= this.#findFreedom();
    return this.#freedom;
  }

  #findFreedom(): Freedom {
    const { model, options } = this.#attempt;
    const current = (): System => this.currentSystem();
    if (this.status !== "solved") return new Freedom(current);
    const system = current();
    const solver = model.solverOf(system);
    const always = options.checks === "all";
    // A tie cannot be told from a near tie at a rough answer, so the checks look at the exact one beside it.
    const isRough = (options.tolerance ?? (this.method === "paper" || this.method === "projection" ? 1 : 0)) > 1e-8;
    if (!isRough || (this.variables > MOST_CHECKED && !always))
      return freedomAt(solver, system, this.x, { always, current });
    const { status, x } = solver.solve({ start: this.x, warm: true, maxIterations: 50 });
    return status === "solved" ? freedomAt(solver, system, x, { always, current }) : new Freedom(current);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics)
      (diagnostic.severity === "error" ? this.errors : this.#warnings).push(toMessage(diagnostic));
  }

  /** Runs these when `warnings` is first read, since they take longer than a warm solve. */
  reportLater(checks: () => readonly Diagnostic[]): void {
    this.#checks = checks;
  }

  #runChecks(): void {
    const checks = this.#checks;
    if (checks === undefined) return;
    const { model, overrides } = this.#attempt;
    if (!model.isIdle) this.#spare = compile(model.program, overrides);
    this.report(checks());
    this.#checks = undefined;
  }

  /** The system under this solve's data, which later solves may have changed. No solve may be running. */
  currentSystem(): System {
    return this.#spare ?? this.#attempt.model.systemFor(this.#attempt.overrides);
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
