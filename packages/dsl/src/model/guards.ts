import { add, negate, splitCoefficient, termsOf } from "./algebra.ts";
import { all, conjuncts, type Expr, member, not } from "./expression.ts";
import { keyOf } from "./key.ts";
import type { Family, Index, ModelSet } from "./model.ts";
import { binding, freeIndices, substitute } from "./traverse.ts";

export function mentions(expr: Expr, indices: readonly Index[]): boolean {
  return freeIndices(expr).some((index) => indices.includes(index));
}

/** The test that a subscript is in its set, unless it cannot fail. */
export function inSet(set: ModelSet, subscript: Expr): Expr[] {
  return subscript.kind === "index" && subscript.index.set === set ? [] : [member(set, [subscript])];
}

/** The tests under which a family has an element at these subscripts. */
export function presence(family: Family, subscripts: readonly Expr[]): Expr[] {
  const replacements = binding(family.indices, subscripts);
  return [
    ...family.indices.flatMap(({ set }, at) => (subscripts[at].kind === "label" ? [] : inSet(set, subscripts[at]))),
    ...family.guards.map((guard) => substitute(guard, replacements)),
  ];
}

/** The one value that an equality leaves an index: t − 1 == y gives y + 1. It may lie outside the index's set. */
export function solveFor(index: Index, guard: Expr): Expr | undefined {
  if (guard.kind !== "compare" || guard.operator !== "==") return undefined;
  const [side, other] = mentions(guard.args[0], [index]) ? guard.args : guard.args.toReversed();
  if (mentions(other, [index])) return undefined;
  if (side.kind === "index") return side.index === index ? other : undefined;
  const terms = termsOf(side);
  const holders = terms.filter((term) => mentions(term, [index]));
  if (holders.length !== 1) return undefined;
  const { coefficient, rest } = splitCoefficient(holders[0]);
  if (Math.abs(coefficient) !== 1 || rest.length !== 1 || rest[0].kind !== "index") return undefined;
  const value = add([other, ...terms.filter((term) => term !== holders[0]).map(negate)]);
  return coefficient === 1 ? value : negate(value);
}

/** Drops the tests that are sure to pass or are `known` to. Undefined if they cannot all pass. */
export function settled(guards: readonly Expr[], known: readonly Expr[] = []): Expr[] | undefined {
  const facts = new Set(known.map(keyOf));
  const open = new Map<string, Expr>();
  for (const guard of guards) {
    const outcome = decided(guard, facts);
    if (outcome === false) return undefined;
    if (outcome !== true) for (const part of conjuncts(outcome)) open.set(keyOf(part), part);
  }
  const isDenied = (guard: Expr): boolean =>
    guard.kind === "compare" &&
    guard.operator === "==" &&
    [guard.args, guard.args.toReversed()].some(
      (args) => open.has(keyOf(not({ ...guard, args }))) || open.has(keyOf({ ...guard, operator: "!=", args })),
    );
  const tests = [...open.values()];
  return tests.length > 1 && tests.some(isDenied) ? undefined : tests;
}

function decided(test: Expr, facts: ReadonlySet<string>): Expr | boolean {
  if (facts.has(keyOf(test))) return true;
  const [left, right] = test.args;
  switch (test.kind) {
    case "not": {
      const inner = decided(left, facts);
      return typeof inner === "boolean" ? !inner : not(inner);
    }
    case "and":
    case "or": {
      const parts = test.args.map((arg) => decided(arg, facts));
      const decisive = test.kind === "or";
      if (parts.includes(decisive)) return decisive;
      const open = parts.filter((part) => typeof part !== "boolean");
      return open.length === 0 ? !decisive : open.length === 1 ? all(open) : { ...test, args: open };
    }
    case "member":
      return left?.kind === "index" && left.index.set === test.table ? true : test;
    case "compare": {
      const areLabels = left.kind === "label" && right.kind === "label";
      if ((areLabels || left.kind === "index") && keyOf(left) === keyOf(right)) {
        return ["==", "<=", ">="].includes(test.operator);
      }
      if (test.operator !== "==" && test.operator !== "!=") return test;
      if (areLabels) return test.operator === "!=";
      const opposite = test.operator === "==" ? "!=" : "==";
      const isDenied = [test.args, [right, left]].some((args) =>
        facts.has(keyOf({ ...test, operator: opposite, args })),
      );
      const gap = add([left, negate(right)]);
      if (gap.kind === "number") return (gap.value === 0) === (test.operator === "==");
      return isDenied ? false : test;
    }
    default:
      return test;
  }
}
