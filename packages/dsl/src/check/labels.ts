import { type Expr, isNumber } from "../model/expression.ts";
import type { Label } from "../model/label.ts";
import type { ModelSet } from "../model/model.ts";
import { memoize } from "../model/traverse.ts";

/** Undefined where the labels are known only once data are read. */
export const writtenLabels: (set: ModelSet) => ReadonlySet<Label> | undefined = memoize(({ source, unknown }) =>
  source.kind === "tuples" && !unknown ? new Set(source.tuples.map(({ labels }) => labels[0].label)) : undefined,
);

/** A label that shows that the set's members cannot act as numbers. */
export const firstTextLabel: (set: ModelSet) => string | undefined = memoize((set) =>
  [...(writtenLabels(set) ?? [])].find((label) => typeof label === "string"),
);

export function mayHold(set: ModelSet, label: Label): boolean {
  if (set.source.kind !== "range") return writtenLabels(set)?.has(label) ?? true;
  const { first, last } = set.source;
  if (typeof label === "string" || !Number.isInteger(label)) return false;
  return !(first.kind === "number" && label < first.value) && !(last.kind === "number" && label > last.value);
}

/** `3` and `-3` as subscripts are labels, which must exist; any other arithmetic may run off the end. */
export function literalNumber(expr: Expr): number | undefined {
  if (expr.kind === "number") return expr.value;
  const [sign, size] = expr.args;
  const isNegated = expr.kind === "multiply" && expr.args.length === 2 && isNumber(sign, -1);
  return isNegated && size.kind === "number" ? -size.value : undefined;
}
