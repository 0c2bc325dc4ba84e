import { type Expr, indexed } from "./expression.ts";
import { type Index, Level } from "./model.ts";

/** Caches a fact about immutable nodes, which keeps work linear where subtrees are shared. */
export function memoize<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const known = new WeakMap<Key, Fact>();
  return (key) => {
    let fact = known.get(key);
    if (fact === undefined && !known.has(key)) {
      fact = compute(key);
      known.set(key, fact);
    }
    return fact as Fact;
  };
}

/** Whether a node is so small that walking it again costs less than remembering it. Most nodes of a long file are. */
export function isSmall({ args }: Expr, depth = 3): boolean {
  if (args.length === 0) return true;
  if (depth === 0 || args.length > 3) return false;
  for (let at = 0; at < args.length; at++) if (!isSmall(args[at], depth - 1)) return false;
  return true;
}

/** As `memoize`, for a fact that takes one step for each node. */
export function memoizeLarge<Fact>(compute: (expr: Expr) => Fact): (expr: Expr) => Fact {
  const remembered = memoize(compute);
  return (expr) => (isSmall(expr) ? compute(expr) : remembered(expr));
}

/** Whether a test holds of any node. Parents come first, and a small node that is shared may come again. */
export function someNode(roots: readonly Expr[], holds: (node: Expr) => boolean): boolean {
  let seen: Set<Expr> | undefined;
  const visit = (node: Expr): boolean => {
    if (!isSmall(node)) {
      seen ??= new Set();
      if (seen.has(node)) return false;
      seen.add(node);
    }
    return holds(node) || node.args.some(visit);
  };
  return roots.some(visit);
}

/** Visits each distinct node once, parents first. It does not enter lets. */
export function nodesOf(roots: readonly Expr[]): Set<Expr> {
  const nodes = new Set(roots);
  for (const node of nodes) for (const arg of node.args) nodes.add(arg);
  return nodes;
}

const NO_INDICES: readonly Index[] = [];

/** In order of first appearance. */
export const freeIndices: (expr: Expr) => readonly Index[] = memoizeLarge((expr) => {
  if (expr.kind === "index") return [expr.index];
  let free = NO_INDICES;
  for (const arg of expr.args) {
    for (const index of freeIndices(arg)) if (!free.includes(index)) free = [...free, index];
  }
  return expr.kind === "sum" || expr.kind === "prod" ? free.filter((index) => !expr.indices.includes(index)) : free;
});

export const levelOf: (expr: Expr) => Level = memoizeLarge((expr) => {
  if (expr.kind === "ref" && expr.target.kind === "variable") return Level.Variables;
  if (expr.kind === "ref" && expr.target.kind === "definition") return expr.target.level;
  let level = Level.Data;
  for (let at = 0; at < expr.args.length; at++) level = Math.max(level, levelOf(expr.args[at]));
  return level;
});

export function isData(expr: Expr): boolean {
  return levelOf(expr) === Level.Data;
}

/** The number of nodes if the expression were written out, lets aside. */
export const sizeOf: (expr: Expr) => number = memoizeLarge((expr) =>
  expr.args.reduce((size, arg) => size + sizeOf(arg), 1),
);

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
