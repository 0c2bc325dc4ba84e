import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/phrases.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Declaration, Word } from "../syntax/tree.ts";
import type { ReadFault } from "./files.ts";

export const loadFault = {
  unreadable: (span: Span, { message, fix }: ReadFault): Diagnostic => error("unreadable", span, message, fix),
  circular: (span: Span, paths: readonly string[]): Diagnostic =>
    error("cycle", span, `The files extend one another in a cycle: ${paths.join(" → ")}.`, "Remove one 'extends'."),
  duplicate: (name: Word, first: Word): Diagnostic => ({
    ...error(
      "duplicate",
      name.span,
      `'${name.text}' is already declared.`,
      name.span.file === first.span.file
        ? "Rename one of the two."
        : "Write 'override' before it to replace it, or rename it.",
    ),
    related: [{ message: "The other declaration", span: first.span }],
  }),
  nothingTo: (verb: string, name: Word, candidates: Iterable<string>): Diagnostic =>
    error(
      "unknown-name",
      name.span,
      `There is no '${name.text}' to ${verb}.`,
      didYouMean(name.text, candidates) ?? "An agent's members are changed inside 'extend AGENT[...] { }'.",
    ),
  rivalChange: (name: Word, other: Word): Diagnostic => ({
    ...error("duplicate", name.span, `'${name.text}' is overridden or removed twice.`, "Keep one of the two changes."),
    related: [{ message: "The other change", span: other.span }],
  }),
  misplaced: ({ kind, name }: Declaration, inAgent: boolean): Diagnostic =>
    inAgent
      ? error("misplaced", name.span, `'${kind}' cannot stand inside an agent.`, "Move it outside the braces.")
      : error(
          "misplaced",
          name.span,
          `A ${kind} must belong to an agent.`,
          "Move it inside an agent's braces, or use 'let'.",
        ),
  cannotOverride: ({ kind, name }: Declaration): Diagnostic =>
    error("misplaced", name.span, `'override' cannot go before '${kind}'.`, "Remove 'override'."),
};
