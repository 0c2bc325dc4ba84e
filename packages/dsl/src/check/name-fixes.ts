import { didYouMean } from "../diagnostics/phrases.ts";
import type { Names } from "../load/names.ts";
import { CALLABLE } from "../model/functions.ts";
import { starredComment } from "../syntax/line-fixes.ts";
import type { Word } from "../syntax/tree.ts";
import type { Scope } from "./context.ts";

const FOREIGN_CONSTANTS = new Map([
  ["e", "Write exp(x) for e^x."],
  ["pi", "Declare it: 'param pi = 3.141592653589793'."],
  ["infinity", "Did you mean 'inf'?"],
  ...["true", "false"].map((word) => [word, "Write 1 or 0, and test it with '== 1'."] as const),
  ...["nan", "na", "null", "none"].map(
    (word) => [word, "Give a number, or leave the element out with 'where'."] as const,
  ),
  ...["self", "this"].map((word) => [word, "Inside an agent, its members go by their own names."] as const),
]);

const FOREIGN_FUNCTIONS = new Map([
  ["ln", "Did you mean 'log'?"],
  ["log10", "Write log(x) / log(10)."],
  ["log2", "Write log(x) / log(2)."],
  ["pow", "Write a power with '^'."],
  ["power", "Write a power with '^'."],
  ["sqr", "Write x^2 for the square, or sqrt(x) for the root."],
  ["ceil", "Write -floor(-x)."],
  ["round", "Write floor(x + 0.5)."],
  ["tan", "Write sin(x) / cos(x)."],
  ["dual", "Write CONSTRAINT[...].dual in a report."],
  ["price", "Write FLOW[...].price in a report."],
  ["profit", "Write AGENT[...].profit in a report."],
  ...["mean", "avg", "average"].map((word) => [word, "Write sum(i, ...) / card(SET)."] as const),
  ...["len", "length", "size", "count"].map((word) => [word, "card(SET) is the size of a set."] as const),
  ...["diff", "derivative", "grad"].map((word) => [word, "State costs and revenues: clsc derives them."] as const),
  ["σ", "Did you mean 'sum'?"],
]);

export function fixForUnknownFunction({ text }: Word, known: readonly string[]): string {
  const foreign = FOREIGN_FUNCTIONS.get(text.toLowerCase());
  return foreign ?? didYouMean(text, known) ?? `Declare it: 'function ${text}(x) = ...'.`;
}

export function fixForUnknown({ text, span }: Word, names: Names, scope: Scope): string {
  if (names.get("function", text) !== undefined || CALLABLE.some((name) => name === text))
    return `Call it: ${text}(...).`;
  for (const { declaration, members } of names.entries()) {
    if (declaration.kind === "agent" && members.names().includes(text)) {
      const letters = declaration.binders.list.flatMap((binder) => binder.names.map((name) => name.text));
      return `It belongs to an agent: write ${declaration.name.text}${letters.length > 0 ? `[${letters.join(", ")}]` : ""}.${text}.`;
    }
    if (declaration.kind !== "set" || declaration.source.kind !== "tuples") continue;
    const isLabel = declaration.source.tuples.some(({ labels }) => labels.some(({ label }) => label === text));
    if (isLabel) return `A label needs quotes here: write "${text}".`;
  }
  const visible = [
    ...scope.indices.keys(),
    ...(scope.values?.keys() ?? []),
    ...(scope.agent?.entry.members.names() ?? []),
  ];
  const near = didYouMean(text, [...visible, ...names.names(), "inf"]);
  return (
    FOREIGN_CONSTANTS.get(text.toLowerCase()) ??
    near ??
    starredComment(span) ??
    "Declare it with 'param', 'var' or 'let'."
  );
}
