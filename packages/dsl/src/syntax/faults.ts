import { type IParserErrorMessageProvider, type IToken, tokenLabel, tokenMatcher } from "chevrotain";
import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { didYouMean, plural } from "../diagnostics/phrases.ts";
import { placeOf, type Span, textOf } from "../diagnostics/source.ts";
import { LIMITS } from "../limits.ts";
import { DECLARATION_KEYWORDS, TOKENS as T } from "./tokens.ts";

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

interface Surprise {
  readonly expected: string;
  /** The declaration's tokens so far. */
  readonly before: readonly IToken[];
  /** Absent where the declaration just stops. */
  readonly found?: IToken;
  readonly startsLine: boolean;
  spanOf(token: IToken): Span;
}

const STRAY_FIXES: Readonly<Record<string, string>> = {
  '"': "Close the quotation on the same line.",
  "'": 'Use double quotes: "like this".',
  ";": "Declarations need no semicolon.",
  "%": "Write a share as a fraction (0.05), a remainder as mod(a, b), and a comment after '#'.",
  "&": "Write 'and'.",
  "|": "Write 'or' in a condition, 'where' before one, and abs(x) for a size.",
  "!": "Write 'not', or '!=' for 'differs from'.",
  "²": "Write ^2.",
  "³": "Write ^3.",
};

function unclosedBracket({ before, spanOf }: Surprise): string | undefined {
  const open: IToken[] = [];
  for (const token of before) {
    if ("([{".includes(token.image)) open.push(token);
    else if (")]}".includes(token.image)) open.pop();
  }
  const last = open.at(-1);
  if (last === undefined) return undefined;
  const { line, column } = placeOf(spanOf(last));
  return `Close the '${last.image}' of line ${line}, column ${column}.`;
}

function likelyFix(surprise: Surprise, found: IToken): string | undefined {
  const { expected, before, startsLine } = surprise;
  const last = before.at(-1);
  const keyword = before.find(({ image }) => image !== "override")?.image;
  if (found.tokenType === T.Stray) return STRAY_FIXES[found.image];
  if (found.tokenType === T.Divide && (last === undefined || last.tokenType === T.Divide))
    return "A comment starts with '#'.";
  if (found.tokenType === T.Times && last?.tokenType === T.Times) return "Write a power with '^'.";
  if (found.tokenType === T.Assign && expected === "':'") return `Write '${keyword} NAME: LEFT <= RIGHT'.`;
  if (found.tokenType === T.Assign && keyword === "var")
    return "To fix a variable give it equal bounds; to name a formula use 'let'.";
  if (found.tokenType === T.Assign && last !== undefined) return "A comparison is written '==', '<=' or '>='.";
  if (tokenMatcher(found, T.Comparison) && keyword === "var") return "A bound is written '>= VALUE' or '<= VALUE'.";
  if (tokenMatcher(found, T.Comparison) && before.some((token) => tokenMatcher(token, T.Comparison))) {
    return "Write each comparison on its own: as two constraints, or joined by 'and' in a condition on data.";
  }
  if (expected === "a declaration" && (startsLine || last === undefined)) {
    return (
      didYouMean(found.image, DECLARATION_KEYWORDS) ??
      "A declaration starts with a word such as set, param, var, flow or agent."
    );
  }
  if (expected === "'complements'" && startsLine) return "End the condition with 'complements VARIABLE'.";
  if (expected === "','" && found.tokenType === T.CloseRound) return "A sum is written sum(i, EXPRESSION).";
  const followsOperand =
    last !== undefined && [T.Number, T.Name, T.CloseRound, T.CloseSquare].some((type) => tokenMatcher(last, type));
  const isOperand = [T.Number, T.Name, T.OpenRound].some((type) => tokenMatcher(found, type));
  if (!followsOperand || !isOperand) return /^'[)\]}]'$/.test(expected) ? unclosedBracket(surprise) : undefined;
  if (expected === "'}'")
    return "Put a comma between labels, and quotes round one that holds spaces or starts with a digit.";
  if (expected === "']'" && !(last.tokenType === T.Number && found.tokenType === T.Name))
    return `Put a comma before '${found.image}'.`;
  if (!["a declaration", "')'", "']'", "'complements'"].includes(expected)) return undefined;
  return `A '*' may be missing: write '${last.image} * ${found.image}'.`;
}

export const syntaxFault = {
  unexpected(surprise: Surprise): Diagnostic {
    const { expected, before, found, startsLine, spanOf } = surprise;
    if (found === undefined) {
      const last = before[before.length - 1];
      const message = `The declaration is unfinished: expected ${expected} after '${last.image}'.`;
      const fix = expected === "'complements'" ? "End it with 'complements VARIABLE'." : unclosedBracket(surprise);
      return error("syntax", spanOf(last), message, fix);
    }
    const shown = /^\p{C}$/u.test(found.image)
      ? `character U+${found.image.codePointAt(0)?.toString(16)}`
      : `'${found.image}'`;
    const isLeftover = found.tokenType === T.Stray || (expected === "a declaration" && !startsLine);
    const message = isLeftover ? `Unexpected ${shown}.` : `Expected ${expected}, but found ${shown}.`;
    return error("syntax", spanOf(found), message, likelyFix(surprise, found));
  },
  unclosedAgent: (brace: Span): Diagnostic =>
    error("syntax", brace, "This '{' is never closed.", "Add '}' after the agent's last member."),
  fractionalLabel: (span: Span): Diagnostic =>
    error("syntax", span, "A label must be a name, a whole number or a quoted text.", `Write "${textOf(span)}".`),
  secondBound: (span: Span, which: string): Diagnostic =>
    error("syntax", span, `The ${which === "start" ? "start" : `${which} bound`} is given twice.`, "Keep one."),
  tooDeep: (span: Span): Diagnostic =>
    error(
      "limit",
      span,
      `This is nested more than ${LIMITS.nesting} levels deep, which is the limit.`,
      "Name its parts with 'let'.",
    ),
  tooLong: (span: Span): Diagnostic =>
    error(
      "limit",
      span,
      `The file is longer than the limit of ${plural(LIMITS.fileSize, "character")}.`,
      "Move its data to CSV files.",
    ),
};
