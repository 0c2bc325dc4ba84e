import { type Expr, indexed } from "./expression.ts";
import { type Index, Level } from "./model.ts";

/** Caches a fact about immutable nodes, which keeps work linear where subtrees are shared. */
export function memoize<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const known = new WeakMap<Key, Fact>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Fact;
  };
}

/** Visits each distinct node once, parents first. It does not enter lets. */
export function nodesOf(roots: readonly Expr[]): Set<Expr> {
  const nodes = new Set(roots);
  for (const node of nodes) for (const arg of node.args) nodes.add(arg);
  return nodes;
}

/** In order of first appearance. */
export const freeIndices: (expr: Expr) => readonly Index[] = memoize((expr) => {
  if (expr.kind === "index") return [expr.index];
  const free = new Set(expr.args.flatMap(freeIndices));
  if (expr.kind === "sum" || expr.kind === "prod") for (const index of expr.indices) free.delete(index);
  return [...free];
});

export const levelOf: (expr: Expr) => Level = memoize((expr) => {
  if (expr.kind === "ref" && expr.target.kind === "variable") return Level.Variables;
  if (expr.kind === "ref" && expr.target.kind === "definition") return expr.target.level;
  return expr.args.reduce<Level>((level, arg) => Math.max(level, levelOf(arg)), Level.Data);
});

export function isData(expr: Expr): boolean {
  return levelOf(expr) === Level.Data;
}

/** The number of nodes if the expression were written out, lets aside. */
export const sizeOf: (expr: Expr) => number = memoize((expr) => expr.args.reduce((size, arg) => size + sizeOf(arg), 1));

/** Replaces free indices. Bound ones are renewed, so that two copies of one sum never share an index. */
export function substitute(expr: Expr, replacements: ReadonlyMap<Index, Expr>): Expr {
  if (expr.kind === "index") return replacements.get(expr.index) ?? expr;
  if (expr.args.length === 0) return expr;
  if (expr.kind === "sum" || expr.kind === "prod") {
    const { indices, renaming } = renewed(expr.indices, replacements);
    return { ...expr, indices, args: expr.args.map((arg) => substitute(arg, renaming)) };
  }
  const args = expr.args.map((arg) => substitute(arg, replacements));
  return args.every((arg, at) => arg === expr.args[at]) ? expr : { ...expr, args };
}

export function renewed(
  bound: readonly Index[],
  others: ReadonlyMap<Index, Expr> = new Map(),
): { indices: Index[]; renaming: Map<Index, Expr> } {
  const indices = bound.map((index) => ({ ...index }));
  return { indices, renaming: new Map([...others, ...binding(bound, indices.map(indexed))]) };
}

export function binding(indices: readonly Index[], subscripts: readonly Expr[]): Map<Index, Expr> {
  return new Map(indices.map((index, at) => [index, subscripts[at]]));
}
