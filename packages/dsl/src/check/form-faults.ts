import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { plural } from "../diagnostics/phrases.ts";
import { type Span, textOf } from "../diagnostics/source.ts";
import { LIMITS } from "../limits.ts";
import { type Agent, type Index, Level, type ModelSet, type Named } from "../model/model.ts";
import type { Expression, Word } from "../syntax/tree.ts";

export const TEST = "The condition of a 'where'";

/** Mistakes in how an expression or a declaration is put together. */
export const formFault = {
  textAsNumber: (span: Span): Diagnostic => error("not-a-number", span, `${textOf(span)} is a label, not a number.`),
  indexAsNumber: (span: Span, { name, set }: Index, label: string): Diagnostic =>
    error(
      "not-a-number",
      span,
      `The index '${name}' is not a number: ${set.name} holds labels such as '${label}'.`,
      `ord(${name}) is its place in the set.`,
    ),
  arithmeticOnText: (span: Span, set: ModelSet): Diagnostic =>
    error(
      "wrong-set",
      span,
      `This subscript is a number, but the labels of ${set.name} are not.`,
      "Use an index or a quoted label.",
    ),
  tupleAsNumber: (span: Span): Diagnostic =>
    error(
      "not-a-number",
      span,
      "A list in round brackets is not a number.",
      "Decimals take a point; subscripts and lists take square brackets.",
    ),
  testAsNumber: (span: Span): Diagnostic =>
    error(
      "not-a-number",
      span,
      "This is a condition, but a number is needed here.",
      "Write 'if CONDITION then 1 else 0'.",
    ),
  numberAsTest: (span: Span): Diagnostic =>
    error("not-a-condition", span, "A condition is needed here.", "Compare it with something, as in 'x > 0'."),
  argumentCount: (call: Expression & { kind: "call" }, parameters: readonly string[], orMore = false): Diagnostic =>
    error(
      "argument-count",
      call.span,
      `'${call.name.text}' takes ${plural(parameters.length, "argument")}${orMore ? " or more" : ""}, but has ${call.args.length} here.`,
      `Write ${call.name.text}(${parameters.join(", ")}).`,
    ),
  extremeOverSet: ({ name }: Expression & { kind: "call" }, span: Span): Diagnostic =>
    error(
      "argument",
      span,
      `Over a set, '${name.text}' takes binders and then one formula.`,
      `Write ${name.text}(t, x[t]), or ${name.text}(0, ${name.text}(t, x[t])) to take in another value.`,
    ),
  specialArgument: (span: Span, name: string, wanted: string): Diagnostic =>
    error("argument", span, `'${name}' takes ${wanted}.`),
  tooLarge: (span: Span): Diagnostic =>
    error(
      "limit",
      span,
      `Written out, this formula is past the limit of ${LIMITS.depth} levels or ${plural(LIMITS.expansion, "term")}.`,
      "Use an index and a sum in place of a chain of definitions.",
    ),
  cycle: (span: Span, names: readonly string[]): Diagnostic =>
    error(
      "cycle",
      span,
      `'${names[0]}' is defined in terms of itself, in a cycle: ${names.join(" → ")}.`,
      "Only a 'param' may use other elements of itself. Any other such quantity is a 'var' with a constraint or a condition.",
    ),
  shapedByItself: (span: Span, name: string): Diagnostic =>
    error(
      "cycle",
      span,
      `'${name}' is defined in terms of itself here, where its values cannot be known yet.`,
      "A parameter may use its own elements as numbers and in an 'if', but not in a subscript, a 'where' or a default.",
    ),
  tooLate: (span: Span, what: string, most: Level, isSolution: boolean): Diagnostic =>
    most === Level.Data
      ? error(
          "not-data",
          span,
          `${what} may use only data, but '${textOf(span)}' depends on a variable.`,
          what === TEST
            ? "To test a variable use 'if', as in sum(t, if x[t] > 0 then 1 else 0)."
            : "Name a formula of variables with 'let', and limit one with a constraint.",
        )
      : error(
          "report-only",
          span,
          `${what} cannot use '${textOf(span)}', which ${isSolution ? "is" : "depends on what is"} known only after the solve.`,
          "Prices of flows, profits, duals and reports belong in a report. A flow's payment is already in both agents' profits.",
        ),
  notARelation: (span: Span, kind: string): Diagnostic =>
    error(
      "relation",
      span,
      `A ${kind} compares two sides with '<=', '>=' or '=='.`,
      "Write 'LEFT <= RIGHT', with no strict '<' or '>': an equilibrium often lies on the edge.",
    ),
  notAMarketVariable: (span: Span, whatItIs: string): Diagnostic =>
    error(
      "determined-twice",
      span,
      `'${textOf(span)}' ${whatItIs}, so a condition cannot determine it.`,
      "A condition complements a 'var' that is declared outside any agent.",
    ),
  undetermined: ({ name, span }: Named): Diagnostic =>
    error(
      "undetermined",
      span,
      `No condition determines '${name}'.`,
      `Add 'condition NAME: ... complements ${name}', move it into the agent that decides it, or fix it with equal bounds.`,
    ),
  extensionIndices: (name: Word, agent: Agent): Diagnostic =>
    error(
      "wrong-set",
      name.span,
      `An extension must bind the same sets as the agent, with no 'where': ${agent.name}[${agent.indices.map(({ set }) => set.name).join(", ")}].`,
      `Write 'extend ${agent.name}${agent.indices.length > 0 ? `[${agent.indices.map((index) => index.name).join(", ")}]` : ""}', as the agent is declared.`,
    ),
  nestedTuples: ({ text, span }: Word): Diagnostic =>
    error(
      "wrong-set",
      span,
      `${text} is itself drawn from other sets, so it cannot be a part of a tuple.`,
      "Name the plain sets.",
    ),
  tupleWidth: (span: Span, set: ModelSet, width: number): Diagnostic =>
    error(
      "tuple-width",
      span,
      `A member of ${set.name} has ${plural(width, "label")}.`,
      set.components.length === 0 ? `For tuples, name their sets: 'set ${set.name}(A, B) = ...'.` : undefined,
    ),
  repeatedMember: (span: Span, set: ModelSet): Diagnostic =>
    error("duplicate", span, `${textOf(span)} is listed twice in ${set.name}.`, "Remove one."),
  columnCount: (span: Span, wanted: string, count: number): Diagnostic =>
    error("column-count", span, `Name ${wanted}; this names ${plural(count, "column")}.`),
  empty: (span: Span): Diagnostic =>
    error(
      "empty",
      span,
      "This file declares nothing.",
      "Check that it was saved; 'clsc new' writes a model to start from.",
    ),
  negativeFlow: (span: Span): Diagnostic =>
    error("bounds", span, "A flow cannot go below 0.", "For trade in both directions declare two flows."),
};
