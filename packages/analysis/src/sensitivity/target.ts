import { elementName, listed, parseElement, type Quantity, type System } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import { findResult, type Named } from "../solve/results.ts";

/** The one number that is differentiated. */
export interface Target {
  readonly result: string;
  readonly name: string;
  readonly quantity: Quantity;
  readonly element: number;
}

const MOST_LISTED = 8;

export function targetOf(results: readonly Named[], system: System, text: unknown): Target {
  const parsed = typeof text === "string" ? parseElement(text) : undefined;
  if (parsed === undefined)
    throw argumentError(`'${String(text)}' does not name a result.`, "Write it as total_shipped or virgin_total[p2].");
  const { name, quantity } = findResult(results, parsed.name);
  const domain = system.instance.domain(quantity);
  const labels = parsed.labels.map((label) => label ?? "*");
  const element = labels.length === 0 && domain.count === 1 ? 0 : domain.elementAt(labels);
  const nameOf = (at: number): string => elementName(name, domain.labels(at));
  if (element >= 0 && domain.count > 0) return { result: name, name: nameOf(element), quantity, element };
  const some = Array.from({ length: Math.min(domain.count, MOST_LISTED) }, (_, at) => nameOf(at));
  const isMany = domain.count > 1 && (labels.length === 0 || parsed.labels.includes(undefined));
  throw argumentError(
    isMany
      ? `${name} has several elements, and a sensitivity is of one number. A report can add them up.`
      : `There is no element ${elementName(name, labels)}.`,
    some.length === 0 ? undefined : `It has ${listed(some, MOST_LISTED, domain.count)}.`,
  );
}
