import { type Diagnostic, elementName, grouped, type System } from "@clsc/dsl";
import { originInCondition, originInQuantity } from "@clsc/dsl/inspect";
import type { Result } from "../../solve/results.ts";
import { variableName } from "../../wording.ts";
import type { Failure } from "../failure.ts";
import { describe } from "./describe.ts";

const SAMPLES = 6;

/**
 * For a solve that ended where the conditions are undefined. A start on a bound may be undefined for a harmless
 * reason, such as 1/Q at 0, so the example comes from the point inside the bounds at which least is wrong.
 */
export function undefinedError(failure: Failure): Diagnostic | undefined {
  const { system } = failure;
  const faultsAt = (x: Float64Array): { x: Float64Array; rows: number[] } => {
    const f = failure.conditionsAt(x);
    const rows: number[] = [];
    for (let row = 0; row < f.length; row++) if (!Number.isFinite(f[row])) rows.push(row);
    return { x, rows };
  };
  const ending = faultsAt(failure.x);
  if (ending.rows.length === 0) return undefined;
  let least = faultsAt(failure.sample(0));
  for (let number = 1; number < SAMPLES; number++) {
    const other = faultsAt(failure.sample(number));
    if (other.rows.length < least.rows.length) least = other;
  }
  const isAvoidable = least.rows.length === 0;
  const { x, rows } = isAvoidable || ending.rows.length < least.rows.length ? ending : least;
  const origin = originInCondition(system, x, rows[0]);
  const description = origin && describe(origin);
  const others = rows.length > 1 ? ` and ${grouped(rows.length - 1)} more` : "";
  const conditions = `the condition${others && "s"} of ${variableName(system, rows[0])}${others}`;
  const consequence = isAvoidable
    ? `The solver came to this point, and could not work out ${conditions}.`
    : `At no point that was tried could ${conditions} be worked out.`;
  return {
    severity: "error",
    code: "undefined",
    span: description?.span ?? system.unknowns.at(rows[0]).variable.span,
    message: description === undefined ? consequence : `${description.text}. ${consequence}`,
    fix: isAvoidable
      ? "Use the default method, which backs away from such points, or give a start at which the expression is defined."
      : description?.varies === false
        ? "Correct the data, or leave these elements out with 'where' or 'if'."
        : "Check the data, and give the variables bounds and a start that keep the expression defined.",
  };
}

/** A report, price or profit may be undefined at a sound equilibrium, as the average price of no sales is. */
export function undefinedResults(system: System, x: Float64Array, results: readonly Result[]): Diagnostic[] {
  const told = new Set<unknown>();
  return results.flatMap(({ name, kind, quantity, domain, values }): Diagnostic[] => {
    let element = kind === "other" ? values.length : 0;
    while (element < values.length && Number.isFinite(values[element])) element++;
    if (element === values.length) return [];
    const origin = originInQuantity(system, x, quantity, element);
    const cause = origin && describe(origin);
    const isNew = cause?.span !== undefined && !told.has(cause.span);
    told.add(cause?.span);
    const message = `${elementName(name, domain.labels(element))} has no finite value at this equilibrium, and is left empty.`;
    return [
      {
        severity: "warning",
        code: "undefined-result",
        span: isNew ? cause.span : quantity.span,
        message: isNew ? `${message} ${cause.text}.` : message,
      },
    ];
  });
}
