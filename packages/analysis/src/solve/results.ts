import { type Domain, didYouMean, listed, type Model, type Quantity, type System } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";

export type ResultKind = "report" | "flow" | "variable" | "price" | "profit" | "dual" | "other";

export interface Named {
  /** As in `--only`: `ship.price`, `Manufacturer.take_back.dual`. */
  readonly name: string;
  readonly kind: ResultKind;
  readonly quantity: Quantity;
}

/** One value for each element of the domain. */
export interface Result extends Named {
  readonly domain: Domain;
  readonly values: Float64Array;
}

/** Everything that can be asked for by name. Lets, costs, revenues and parameters are given only on request. */
export function namedResults({ variables, definitions, agents, parameters }: Model): Named[] {
  const entry = (kind: ResultKind, quantity: Quantity, name = quantity.name): Named => ({ name, kind, quantity });
  return [
    ...definitions.filter(({ role }) => role === "report").map((report) => entry("report", report)),
    ...variables.flatMap((variable) => {
      if (variable.role === "price" || variable.role === "auxiliary") return [];
      if (variable.role === "multiplier") return entry("dual", variable, `${variable.name}.dual`);
      return variable.price === undefined
        ? entry("variable", variable)
        : [entry("flow", variable), entry("price", variable.price)];
    }),
    ...agents.map(({ profit }) => entry("profit", profit)),
    ...[...definitions.filter(({ role }) => role !== "report" && role !== "objective"), ...parameters].map((other) =>
      entry("other", other),
    ),
  ];
}

export function chosenResults(all: readonly Named[], only: readonly string[] | undefined): Named[] {
  if (only === undefined) return all.filter(({ kind }) => kind !== "other");
  return [...new Set(only.map((name) => findResult(all, name)))];
}

/** Copies, which later solves leave alone. */
export function readResults(system: System, x: Float64Array, chosen: readonly Named[]): Result[] {
  system.moveTo(x);
  return chosen.map((named) => ({
    ...named,
    domain: system.instance.domain(named.quantity),
    values: system.outputs.read(named.quantity),
  }));
}

export function findResult<Entry extends Named>(all: readonly Entry[], name: string): Entry {
  const found = all.find((each) => each.name === name.normalize("NFC"));
  if (found !== undefined) return found;
  const names = all.map((each) => each.name);
  const longer = names.find((each) => `.${each}.`.includes(`.${name}.`));
  const fix = longer === undefined ? didYouMean(name, names) : `Did you mean '${longer}'?`;
  throw argumentError(`There is no result '${name}'.`, fix ?? `The results are ${listed(names, 12)}.`);
}
