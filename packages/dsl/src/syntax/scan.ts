import type { IToken, TokenType } from "chevrotain";
import { KEYWORDS, TOKENS as T } from "./tokens.ts";

// Chevrotain's own lexer tries every pattern at every token, which takes seconds on a generated file. This one takes
// ASCII names, spaces and signs directly, and tries the same patterns in the same order on all else.

const keywords = new Map<string, TokenType>(Object.entries(KEYWORDS));
const NAME = T.Name.PATTERN as RegExp;
const NUMBER = new RegExp(T.Number.PATTERN as RegExp, "y");

/** The signs that begin no longer token, by their codes. */
const SIGNS: (TokenType | undefined)[] = new Array(128).fill(undefined);
for (const type of [
  T.Plus,
  T.Minus,
  T.Times,
  T.Divide,
  T.Caret,
  T.Comma,
  T.Colon,
  T.OpenRound,
  T.CloseRound,
  T.OpenSquare,
  T.CloseSquare,
])
  SIGNS[(type.LABEL as string).charCodeAt(1)] = type;

const PATTERNS = Object.values(T)
  .filter((type) => ![T.Additive, T.Multiplicative, T.Comparison].includes(type))
  .map((type) => {
    const pattern = type.PATTERN as RegExp | string;
    return { type, pattern: typeof pattern === "string" || pattern.sticky ? pattern : new RegExp(pattern, "y") };
  });

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;

/** Where a match at `start` ends, or `start` if there is none. */
function endOf(pattern: RegExp | string, text: string, start: number): number {
  if (typeof pattern === "string") return text.startsWith(pattern, start) ? start + pattern.length : start;
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function endOfName(text: string, start: number): number {
  for (let end = start + 1; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= 128) return endOf(NAME, text, start);
    if (!isLetter(code) && !isDigit(code)) return end;
  }
  return text.length;
}

/** No token but space may run on past `last`. */
export function tokenize(text: string, first = 0, last = text.length): { tokens: IToken[]; comments: IToken[] } {
  const tokens: IToken[] = [];
  const comments: IToken[] = [];
  for (let start = first, end = first; start < last; start = end) {
    const code = text.charCodeAt(start);
    end = start + 1;
    if (code === 32 || code === 10) continue;
    let type = code < 128 ? SIGNS[code] : undefined;
    if (isLetter(code)) {
      type = T.Name;
      end = endOfName(text, start);
    } else if (isDigit(code)) {
      type = T.Number;
      end = endOf(NUMBER, text, start);
    }
    for (let at = 0; type === undefined; at++) {
      end = endOf(PATTERNS[at].pattern, text, start);
      if (end > start) type = PATTERNS[at].type;
    }
    if (type === T.Space) continue;
    const image = text.slice(start, end);
    const tokenType = type === T.Name ? (keywords.get(image) ?? type) : type;
    const token = { image, startOffset: start, tokenTypeIdx: tokenType.tokenTypeIdx as number, tokenType };
    (type === T.Comment ? comments : tokens).push(token);
  }
  return { tokens, comments };
}
