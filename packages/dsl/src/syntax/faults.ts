import { type IParserErrorMessageProvider, type IToken, tokenLabel } from "chevrotain";
import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { plural } from "../diagnostics/phrases.ts";
import { type Span, textOf } from "../diagnostics/source.ts";
import { LIMITS } from "../limits.ts";
import { fixForUnfinished, likelyFix, type Surprise } from "./fixes.ts";
import { TOKENS as T } from "./tokens.ts";

/** Makes chevrotain's message just the thing that it expected; `unexpected` words the rest. */
export const EXPECTATIONS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => tokenLabel(expected),
  buildNotAllInputParsedMessage: () => "a declaration",
  buildEarlyExitMessage: () => "more",
  buildNoViableAltMessage: ({ customUserDescription, expectedPathsPerAlt }) =>
    customUserDescription ??
    expectedPathsPerAlt
      .flat()
      .flatMap((path) => path.slice(0, 1).map(tokenLabel))
      .join(" or "),
};

function shown({ image }: IToken): string {
  const code = (image.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  if (/^[\p{C}\p{M}]$/u.test(image)) return `character U+${code}`;
  if (image === "'") return `"'"`;
  return image.length > 40 ? `'${image.slice(0, 40)}…'` : `'${image}'`;
}

export const syntaxFault = {
  /** `expected` is absent where the next declaration's keyword was taken for what is missing. */
  unfinished(before: readonly IToken[], expected: string | undefined, spanOf: Surprise["spanOf"]): Diagnostic {
    const last = before[before.length - 1];
    const message = `The declaration is unfinished: expected ${expected ?? "more"} after ${shown(last)}.`;
    return error("syntax", spanOf(last), message, fixForUnfinished(before, expected, spanOf));
  },
  unexpected(surprise: Surprise): Diagnostic {
    const { expected, found, before, spanOf } = surprise;
    const isLeftover = found.tokenType === T.Stray || (expected === "a declaration" && before.length > 0);
    const message = isLeftover ? `Unexpected ${shown(found)}.` : `Expected ${expected}, but found ${shown(found)}.`;
    return error("syntax", spanOf(found), message, likelyFix(surprise));
  },
  unopenedAgent: (head: Span): Diagnostic =>
    error("syntax", head, "Expected '{' after the agent's name.", "Put its members between '{' and '}'."),
  unclosedAgent: (brace: Span): Diagnostic =>
    error("syntax", brace, "This '{' is never closed.", "Add '}' after the agent's last member."),
  tooManyFaults: (span: Span): Diagnostic =>
    error("limit", span, "There are too many mistakes to read on from here.", "Check that this is a .clsc model."),
  hugeNumber: (span: Span): Diagnostic =>
    error("syntax", span, "This number is too large: the greatest is about 1.8e308.", "For no limit write 'inf'."),
  fractionalLabel: (span: Span): Diagnostic =>
    error("syntax", span, "A label must be a name, a whole number or a quoted text.", `Write "${textOf(span)}".`),
  secondBound: (span: Span, which: string): Diagnostic =>
    error(
      "syntax",
      span,
      `The ${which === "start" || which === "stage" ? which : `${which} bound`} is given twice.`,
      "Keep one.",
    ),
  tooDeep: (span: Span): Diagnostic =>
    error(
      "limit",
      span,
      `This is nested more than ${LIMITS.nesting} levels deep, which is the limit.`,
      "Name its parts with 'let'.",
    ),
  foreign: (span: Span, kind: string, fix: string): Diagnostic =>
    error("syntax", span, `This file is not a model: it is ${kind}.`, fix),
  tooLong: (span: Span): Diagnostic =>
    error(
      "limit",
      span,
      `The file is longer than the limit of ${plural(LIMITS.fileSize, "character")}.`,
      "Move its data to CSV files.",
    ),
};
