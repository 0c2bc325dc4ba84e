import { type IToken, tokenMatcher } from "chevrotain";
import { didYouMean } from "../diagnostics/phrases.ts";
import { placeOf, type Span } from "../diagnostics/source.ts";
import { CHARACTER_FIXES, HABITS, INNER_WORD_FIXES, OBJECTIVE, WORD_FIXES } from "./habits.ts";
import { missingName, starredComment } from "./line-fixes.ts";
import { DECLARATION_KEYWORDS, KEYWORDS as K, spelling, TOKENS as T } from "./tokens.ts";

export interface Surprise {
  readonly expected: string;
  /** The declaration's tokens so far. */
  readonly before: readonly IToken[];
  readonly found: IToken;
  readonly next?: IToken;
  spanOf(token: IToken): Span;
}

/** How many tokens before a mistake are searched for its cause. */
const WINDOW = 60;

function openBracket(before: readonly IToken[]): IToken | undefined {
  const open: IToken[] = [];
  for (const token of before) {
    if ("([{".includes(token.image)) open.push(token);
    else if (")]}".includes(token.image)) open.pop();
  }
  return open.at(-1);
}

function closeBracket(before: readonly IToken[], spanOf: Surprise["spanOf"]): string | undefined {
  const open = openBracket(before);
  if (open === undefined) return undefined;
  const { line, column } = placeOf(spanOf(open));
  return `Close the '${open.image}' of line ${line}, column ${column}.`;
}

/** The tokens in the notation of HABITS. */
function shapeOf({ before, found, next }: Surprise): string {
  const shape = (token: IToken): string => {
    if (token.tokenType === T.Name) return "NAME";
    if (token.tokenType === T.Number) return "NUMBER";
    return token.tokenType === T.String ? "TEXT" : spelling(token);
  };
  const [keyword, ...rest] = before[0]?.tokenType === K.override ? before.slice(1) : before;
  const name = rest.slice(0, 1).map((token) => (tokenMatcher(token, T.Name) ? "NAME" : shape(token)));
  const after = [found, ...(next ? [next] : [])].map(shape);
  return [keyword?.image ?? "", ...name, ...rest.slice(1).slice(-WINDOW).map(shape), "@", ...after].join(" ").trim();
}

function misspeltKeyword({ found }: Surprise): string {
  if (found.tokenType === T.CloseCurly) return "No agent is open here: remove it.";
  const word = found.image.toLowerCase();
  const shortened = DECLARATION_KEYWORDS.find((keyword) => word.startsWith(keyword));
  return (
    WORD_FIXES.get(word) ??
    didYouMean(found.image, DECLARATION_KEYWORDS) ??
    (shortened && `Did you mean '${shortened}'?`) ??
    "A declaration starts with a word such as set, param, var, flow, agent or let."
  );
}

/** For two operands side by side. */
function missingSign({ expected, before, found }: Surprise): string | undefined {
  const last = before[before.length - 1];
  const endsOperand = [T.Number, T.Name, T.String, T.CloseRound, T.CloseSquare].some((type) =>
    tokenMatcher(last, type),
  );
  const startsOperand = [T.Number, T.Name, T.OpenRound].some((type) => tokenMatcher(found, type));
  if (!endsOperand || !startsOperand) return undefined;
  const touches = last.startOffset + last.image.length === found.startOffset;
  if (expected === "']'" && !touches) return `Put a comma before '${found.image}'.`;
  if (last.tokenType === T.Number && /^[_.]?\d/.test(found.image))
    return "A number is written like 1250000.5 or 1.25e6.";
  if (last.tokenType === T.String) return undefined;
  if (")]".includes(last.image)) return `A '*' may be missing before '${found.image}'.`;
  const mayBeUnit = last.tokenType === T.Number && found.tokenType === T.Name && before[0].tokenType === K.param;
  const product = `${last.image} * ${found.image === "(" ? "(...)" : found.image}`;
  return `A '*' may be missing: write '${product}'.${mayBeUnit ? " A unit belongs in the description." : ""}`;
}

/** Text copied from a web page may hold a space of no width inside a name or a number. */
function invisibleGap({ before, found, spanOf }: Surprise): string | undefined {
  const last = before.at(-1);
  const gap = last && spanOf(found).file.text.slice(spanOf(last).end, found.startOffset);
  return /^\p{Cf}+$/u.test(gap ?? "") ? "An invisible character stands before it: type this part again." : undefined;
}

/** Such a word is either the surprise, or was taken for an operand just before it, as in `forall i`. */
function foreignWord({ before, found }: Surprise): string | undefined {
  if (before.length === 0) return /^(profit|objective|utility|payoff)s?$/i.test(found.image) ? OBJECTIVE : undefined;
  const last = before[before.length - 1];
  if (last.tokenType === K.override) return "Repeat the whole declaration after it, as in 'override param NAME = ...'.";
  const wasOperand = before.length > 2 && found.tokenType === T.Name;
  const words = wasOperand ? [found, last] : [found];
  return words.map(({ image }) => INNER_WORD_FIXES.get(image.toLowerCase())).find((fix) => fix !== undefined);
}

export function likelyFix(surprise: Surprise): string | undefined {
  const { expected, before, found, spanOf } = surprise;
  const shape = shapeOf(surprise);
  const habit =
    invisibleGap(surprise) ??
    starredComment(spanOf(found)) ??
    foreignWord(surprise) ??
    missingName(before, spanOf(found)) ??
    HABITS.find(([pattern]) => pattern.test(shape))?.[1];
  if (habit !== undefined) return habit;
  if (found.tokenType === T.Stray) return CHARACTER_FIXES.find(([pattern]) => pattern.test(found.image))?.[1];
  if (before.length === 0) return misspeltKeyword(surprise);
  const keyword = /^'(\w+)'$/.exec(expected)?.[1];
  const misspelt = keyword && didYouMean(found.image, [keyword]);
  if (misspelt) return misspelt;
  if (/^'[)\]}]'$/.test(expected)) return missingSign(surprise) ?? closeBracket(before, spanOf);
  if (expected === "a declaration" && ")]}".includes(found.image)) return "It closes nothing: remove it.";
  const followsFormula = ["a declaration", "'complements'", "'then'", "'else'", "','"].includes(expected);
  return (followsFormula ? missingSign(surprise) : undefined) ?? fixForUnfinished(before, expected, spanOf);
}

const ENDINGS: Readonly<Record<string, string>> = {
  "'complements'": "End the condition with 'complements VARIABLE'.",
  "'then'": "Write 'if CONDITION then A else B'.",
  "'else'": "Write 'if CONDITION then A else B'.",
  "'from'": "Write 'flow NAME from SELLER to BUYER'.",
  "'to'": "Write 'flow NAME from SELLER to BUYER'.",
  "'in'": "Write 'index i, j in SET'.",
  "'..'": "A set is written {a, b} or 1..5; a second letter for a set is an 'index'.",
  "':'": "Write a name and a colon first, as in 'constraint limit: x <= 5'.",
  "'='": "Give its formula after '='.",
  "'=' or 'from'": "Give its value after '=', or its file after 'from'.",
  "a quoted text": 'Put it in double quotes: "like this".',
};

export function fixForUnfinished(
  before: readonly IToken[],
  expected: string | undefined,
  spanOf: Surprise["spanOf"],
): string | undefined {
  return ENDINGS[expected ?? ""] ?? closeBracket(before, spanOf);
}
