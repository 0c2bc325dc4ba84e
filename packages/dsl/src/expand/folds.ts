import { foldOf } from "../model/algebra.ts";
import type { Expr, ExprOf } from "../model/expression.ts";
import { freeIndices } from "../model/traverse.ts";
import type { Frame } from "./frame.ts";
import type { Instance } from "./instance.ts";
import { join } from "./join.ts";
import { gatherValues } from "./rows.ts";
import { type Running, runningOf } from "./running.ts";
import { runningFormOf } from "./running-form.ts";
import { supportOf } from "./support.ts";
import { split } from "./tests.ts";
import { projected, valuesOf } from "./values.ts";

/** The values of an `if`, a sum or a product of data. */
export function foldedValues(instance: Instance, expr: Expr, frame: Frame): Float64Array {
  if (expr.kind === "sum" || expr.kind === "prod") return folded(instance, expr, frame);
  const values = new Float64Array(frame.count);
  for (const [branch, { frame: part, rows }] of split(instance, expr.args[0], frame).entries()) {
    for (const [at, value] of valuesOf(instance, expr.args[branch + 1], part).entries()) values[rows[at]] = value;
  }
  return values;
}

function folded(instance: Instance, expr: ExprOf<"sum" | "prod">, frame: Frame): Float64Array {
  const [body, ...guards] = expr.args;
  const { distinct, numbers } = projected(instance, frame, freeIndices(expr));
  const form = expr.kind === "sum" ? runningFormOf(instance, expr) : undefined;
  if (expr.kind === "sum" && form !== undefined)
    return gatherValues(accumulated(instance, body, runningOf(instance, expr, form, distinct)), numbers);
  const isSum = expr.kind === "sum";
  const terms = join(instance, distinct, expr.indices, isSum ? [...guards, ...supportOf(instance, body)] : guards);
  const extreme = expr.kind === "prod" ? expr.extreme : undefined;
  const totals = new Float64Array(distinct.count).fill(isSum ? 0 : foldOf(expr).empty);
  for (const [at, value] of valuesOf(instance, body, terms.frame).entries()) {
    if (isSum) totals[terms.rows[at]] += value;
    else if (extreme !== undefined) totals[terms.rows[at]] = Math[extreme](totals[terms.rows[at]], value);
    else totals[terms.rows[at]] *= value;
  }
  return gatherValues(totals, numbers);
}

function accumulated(instance: Instance, body: Expr, { order, terms, links, before, growth }: Running): Float64Array {
  const totals = new Float64Array(order.length);
  for (const [at, value] of valuesOf(instance, body, terms.frame).entries()) totals[terms.rows[at]] += value;
  for (const [at, factor] of valuesOf(instance, growth, links.frame).entries())
    totals[links.rows[at]] += factor * totals[before[at]];
  return totals;
}
