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

/** A fact that took no more steps than this costs less to work out again than to remember. Most in a long file do. */
const MOST_REPEATED = 24;

/** As `memoize`, for a fact that is never undefined and takes one step for each node. */
export function memoizeCostly<Fact>(compute: (expr: Expr) => Fact): (expr: Expr) => Fact {
  const known = new WeakMap<Expr, Fact>();
  let steps = 0;
  return (expr) => {
    const before = steps++;
    if (expr.args.length === 0) return compute(expr);
    let fact = known.get(expr);
    if (fact !== undefined) return fact;
    fact = compute(expr);
    if (steps - before > MOST_REPEATED) known.set(expr, fact);
    return fact;
  };
}

/** Whether a test holds of any node. Parents come first, and a small node that is shared may come again. */
export function someNode(roots: readonly Expr[], holds: (node: Expr) => boolean): boolean {
  let seen: Set<Expr> | undefined;
  let steps = 0;
  const visit = (node: Expr): boolean => {
    const before = steps++;
    const { args } = node;
    if (args.length > 0 && seen?.has(node)) return false;
    if (holds(node)) return true;
    for (let at = 0; at < args.length; at++) if (visit(args[at])) return true;
    if (steps - before > MOST_REPEATED) seen = (seen ?? new Set<Expr>()).add(node);
    return false;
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
export const freeIndices: (expr: Expr) => readonly Index[] = memoizeCostly((expr) => {
  if (expr.kind === "index") return [expr.index];
  let free = NO_INDICES;
  for (const arg of expr.args) {
    for (const index of freeIndices(arg)) if (!free.includes(index)) free = [...free, index];
  }
  return expr.kind === "sum" || expr.kind === "prod" ? free.filter((index) => !expr.indices.includes(index)) : free;
});

export const levelOf: (expr: Expr) => Level = memoizeCostly((expr) => {
  if (expr.kind === "ref" && expr.target.kind === "variable") return Level.Variables;
  if (expr.kind === "ref" && expr.target.kind === "definition") return expr.target.level;
  let level = Level.Data;
  for (let at = 0; at < expr.args.length; at++) level = Math.max(level, levelOf(expr.args[at]));
  return level;
});

export const isData: (expr: Expr) => boolean = memoizeCostly((expr) => {
  if (expr.kind === "ref" && expr.target.kind !== "parameter")
    return expr.target.kind === "definition" && expr.target.level === Level.Data;
  for (let at = 0; at < expr.args.length; at++) if (!isData(expr.args[at])) return false;
  return true;
});

/** Whether an index occurs, free or bound. */
const hasIndex: (expr: Expr) => boolean = memoizeCostly(
  (expr) => expr.kind === "index" || expr.kind === "sum" || expr.kind === "prod" || expr.args.some(hasIndex),
);

/** The number of nodes if the expression were written out, lets aside. */
export const sizeOf: (expr: Expr) => number = memoizeCostly((expr) =>
  expr.args.reduce((size, arg) => size + sizeOf(arg), 1),
);

/** Replaces free indices. Bound ones are renewed, so that two copies of one sum never share an index. */
export function substitute(expr: Expr, replacements: ReadonlyMap<Index, Expr>): Expr {
  if (expr.kind === "index") return replacements.get(expr.index) ?? expr;
  if (!hasIndex(expr)) return expr;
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
