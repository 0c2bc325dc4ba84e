import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/phrases.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Declaration, Word } from "../syntax/tree.ts";

/** Why a file could not be had, as a whole sentence. */
export interface ReadFault {
  readonly message: string;
  readonly fix?: string;
}

import type { Names } from "./names.ts";

function fixForDuplicate(name: Word, first: Word, kind: Declaration["kind"] | undefined): string {
  if (kind === "objective")
    return "An agent has one objective. To replace one from an extended file, write 'override' before it.";
  if (name.span.file === first.span.file) return "Rename one of the two.";
  if (kind === "agent") return `Write 'extend ${name.text}' to add to it, or 'override agent' to replace it.`;
  return "Write 'override' before it to replace it, or rename it.";
}

function fixForMissing(verb: "override" | "remove", { text }: Word, names: Names): string {
  const owner = names.entries().find(({ members }) => members.names().includes(text));
  if (owner !== undefined) return `It belongs to an agent: ${verb} it inside 'extend ${owner.declaration.name.text}'.`;
  const plain =
    verb === "override" ? "A new name needs no 'override'." : "Only what an extended file declares is removed.";
  return didYouMean(text, names.names()) ?? plain;
}

export const loadFault = {
  unreadable: (span: Span, { message, fix }: ReadFault): Diagnostic => error("unreadable", span, message, fix),
  circular: (span: Span, paths: readonly string[]): Diagnostic =>
    error("cycle", span, `The files extend one another in a cycle: ${paths.join(" → ")}.`, "Remove one 'extends'."),
  duplicate: (name: Word, first: Word, kind?: Declaration["kind"]): Diagnostic => ({
    ...error("duplicate", name.span, `'${name.text}' is already declared.`, fixForDuplicate(name, first, kind)),
    related: [{ message: "The other declaration", span: first.span }],
  }),
  nothingTo: (verb: "override" | "remove", name: Word, names: Names): Diagnostic =>
    error("unknown-name", name.span, `There is no '${name.text}' to ${verb}.`, fixForMissing(verb, name, names)),
  nothingToExtend: ({ text, span }: Word, agents: readonly string[]): Diagnostic =>
    error(
      "unknown-name",
      span,
      `There is no agent '${text}' to extend.`,
      didYouMean(text, agents) ?? "A new agent starts with 'agent', and another file is named by 'extends \"FILE\"'.",
    ),
  rivalChange: (name: Word, other: Word): Diagnostic => ({
    ...error("duplicate", name.span, `Two changes of '${name.text}' conflict.`, "Keep one of the two changes."),
    related: [{ message: "The other change", span: other.span }],
  }),
  misplaced: ({ kind, name, override }: Declaration, inAgent: boolean): Diagnostic =>
    inAgent
      ? error("misplaced", name.span, `'${kind}' cannot stand inside an agent.`, "Move it outside the braces.")
      : error(
          "misplaced",
          name.span,
          `${kind === "objective" ? "An" : "A"} ${kind} must belong to an agent.`,
          override ? `Put it inside 'extend AGENT[...] { }'.` : "Move it inside an agent's braces, or use 'let'.",
        ),
  cannotOverride: ({ kind, name }: Declaration): Diagnostic =>
    error("misplaced", name.span, `'override' cannot go before '${kind}'.`, "Remove 'override'."),
};
