import { add, multiply } from "../model/algebra.ts";
import { type Expr, isNumber, sumOver } from "../model/expression.ts";
import { inSet, mentions, settled, solveFor } from "../model/guards.ts";
import { keyOf } from "../model/key.ts";
import type { Index } from "../model/model.ts";
import { substitute } from "../model/traverse.ts";

/**
 * `body` where all guards hold, and 0 elsewhere. A derivative is a list of these: ∂x[s]/∂x[y] is 1 under the guard
 * s == y, and a sum over s then collapses to the one term that passes it.
 */
export interface Term {
  readonly guards: readonly Expr[];
  readonly body: Expr;
}

export function times(terms: readonly Term[], factor: Expr): Term[] {
  return terms.map(({ guards, body }) => ({ guards, body: multiply([factor, body]) }));
}

export function guarded(terms: readonly Term[], outer: readonly Expr[]): Term[] {
  return terms.map(({ guards, body }) => ({ guards: [...outer, ...guards], body }));
}

/** Simplifies the guards, and adds up the terms that have the same ones. */
export function collected(terms: readonly Term[], known: readonly Expr[] = []): Term[] {
  const alike = new Map<string, { guards: Expr[]; bodies: Expr[] }>();
  for (const term of terms) {
    const guards = settled(term.guards, known);
    if (guards === undefined) continue;
    const key = guards.map(keyOf).sort().join("&");
    const group = alike.get(key) ?? { guards, bodies: [] };
    group.bodies.push(term.body);
    alike.set(key, group);
  }
  return [...alike.values()]
    .map(({ guards, bodies }) => ({ guards, body: add(bodies) }))
    .filter(({ body }) => !isNumber(body, 0));
}

export function replaced({ guards, body }: Term, replacements: ReadonlyMap<Index, Expr>): Term {
  const shifts = [...replacements.values()].some(({ kind }) => kind !== "index" && kind !== "label");
  const replace = (expr: Expr): Expr =>
    shifts ? tidied(substitute(expr, replacements)) : substitute(expr, replacements);
  return { guards: guards.map(replace), body: replace(body) };
}

/** x[(t + 1) − 1] becomes x[t]. */
function tidied(expr: Expr): Expr {
  if (expr.args.length === 0) return expr;
  const takesSubscripts = expr.kind === "ref" || expr.kind === "member";
  return { ...expr, args: expr.args.map((arg) => (takesSubscripts && arg.kind === "add" ? add([arg]) : tidied(arg))) };
}

/** The sum of the terms over `indices`. An index that an equality pins down is replaced, not summed over. */
export function summed(terms: readonly Term[], indices: readonly Index[]): Term[] {
  return terms.flatMap((whole) => {
    let term = whole;
    let open = indices;
    for (let pin = findPin(term, open); pin !== undefined; pin = findPin(term, open)) {
      const { index, value, guard } = pin;
      const rest = replaced(
        { ...term, guards: term.guards.filter((other) => other !== guard) },
        new Map([[index, value]]),
      );
      term = { ...rest, guards: [...inSet(index.set, value), ...rest.guards] };
      open = open.filter((other) => other !== index);
    }
    const guards = settled(term.guards);
    if (guards === undefined) return [];
    const inner = guards.filter((guard) => mentions(guard, open));
    return [{ guards: guards.filter((guard) => !inner.includes(guard)), body: sumOver(open, inner, term.body) }];
  });
}

/** The innermost equality is tried first, since it is the one that the derivative put there. */
function findPin({ guards }: Term, indices: readonly Index[]): { index: Index; value: Expr; guard: Expr } | undefined {
  const pins = guards.toReversed().flatMap((guard) =>
    indices.flatMap((index) => {
      const value = solveFor(index, guard);
      return value === undefined ? [] : [{ index, value, guard }];
    }),
  );
  return pins.find(({ value }) => value.kind === "index") ?? pins[0];
}

export function exprOf(terms: readonly Term[]): Expr {
  return add(terms.map(({ guards, body }) => sumOver([], guards, body)));
}
