import { sha256 } from "@noble/hashes/sha256";
import { bytesToHex } from "@noble/hashes/utils";
import type { Expr } from "./expression.ts";
import type { Index } from "./model.ts";
import { freeIndices, memoize } from "./traverse.ts";

/** A long sum is a part of many slopes, and each of their keys would repeat it. */
const LONGEST_KEY = 2000;

let identities = 0;
const identityOf = memoize<object, number>(() => identities++);

function tagOf(expr: Expr): string | number {
  switch (expr.kind) {
    case "number":
      return expr.value;
    case "label":
      return JSON.stringify(expr.label);
    case "input":
      return expr.position;
    case "call":
      return expr.name;
    case "prod":
      return expr.extreme ?? "";
    case "compare":
      return expr.operator;
    case "ref":
      return identityOf(expr.target);
    case "member":
      return identityOf(expr.table);
    case "ord":
    case "card":
      return identityOf(expr.set);
    default:
      return "";
  }
}

function spell(expr: Expr, numbered: readonly Index[]): string {
  if (expr.kind === "index") {
    const at = numbered.lastIndexOf(expr.index);
    return at < 0 ? `i${identityOf(expr.index)}` : `#${at}`;
  }
  if (expr.args.length === 0) return `${expr.kind}${tagOf(expr)}()`;
  const bound = expr.kind === "sum" || expr.kind === "prod" ? expr.indices : [];
  const inner = bound.length > 0 ? [...numbered, ...bound] : numbered;
  const args = expr.args.map((arg) => (inner.length === 0 ? keyOf(arg) : spell(arg, inner)));
  return `${expr.kind}${tagOf(expr)}${bound.map(({ set }) => identityOf(set))}(${args})`;
}

/** Equal for expressions that differ only in their spans and in the names of their bound indices. */
export function keyOf(expr: Expr): string {
  return expr.args.length === 0 ? spell(expr, []) : keyOfBranch(expr);
}

const keyOfBranch: (expr: Expr) => string = memoize((expr) => {
  const spelt = spell(expr, []);
  return spelt.length > LONGEST_KEY ? `digest${bytesToHex(sha256(spelt))}` : spelt;
});

/** Equal for expressions that are the same function of their free indices, taken in order of appearance. */
export function patternOf(expr: Expr): string {
  const free = freeIndices(expr);
  if (free.length === 0) return keyOf(expr);
  return `${free.map(({ set }) => identityOf(set))}:${spell(expr, free)}`;
}
