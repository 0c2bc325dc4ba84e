import { FILE_KEYWORDS } from "../syntax/file-clauses.ts";
import type { Token } from "./statements.ts";

export interface Bracket {
  /** A "list" holds data: a parameter's values or a set's labels. */
  readonly kind: "list" | "round" | "subscripts";
  readonly outer?: Bracket;
  readonly depth: number;
  /** The places of its two ends among the pieces. */
  readonly open: number;
  close: number;
}

/** A token, and what may stand before it. */
export interface Piece {
  readonly token: Token;
  readonly spaced: boolean;
  /** A long line breaks before the piece of least rank. No line starts at one of infinite rank. */
  readonly rank: number;
  /** The innermost bracket round it. A closing bracket is inside itself, and an opening one is not. */
  readonly within?: Bracket;
}

const RANKS = new Map<string, number>([
  ...["complements", "from", "default"].map((symbol) => [symbol, 0] as const),
  ...["to", ...FILE_KEYWORDS, "where", "else"].map((symbol) => [symbol, 2] as const),
  ...["then", "or", "and"].map((symbol) => [symbol, 3] as const),
  ...["<=", ">=", "==", "!=", "<", ">"].map((symbol) => [symbol, 4] as const),
  ...["+", "-"].map((symbol) => [symbol, 5] as const),
  ...["*", "/"].map((symbol) => [symbol, 7] as const),
]);
const AFTER_COMMA = 1;
const AFTER_HEAD = 6;
const PER_BRACKET = 10;

export const opens = ({ symbol }: Token): boolean => symbol === "(" || symbol === "[" || symbol === "{";
export const closes = ({ symbol }: Token): boolean => symbol === ")" || symbol === "]" || symbol === "}";

function isSign(token: Token, before: Token | undefined): boolean {
  const followsOperand = before !== undefined && (before.symbol === "" || closes(before));
  return (token.symbol === "-" || token.symbol === "+") && !followsOperand;
}

function isSpaced(token: Token, before: Token, beforeThat: Token | undefined): boolean {
  // Joined, these would be read as three dots.
  if (before.text.endsWith(".") && token.text.startsWith(".")) return true;
  if (closes(token) || opens(before) || token.symbol === "," || token.symbol === ":") return false;
  if ([before, token].some(({ symbol }) => symbol === "^" || symbol === "." || symbol === "..")) return false;
  if (isSign(before, beforeThat)) return false;
  const takesBrackets = before.kind === "name" || before.symbol === "sum" || before.symbol === "prod";
  return !(takesBrackets && (token.symbol === "(" || token.symbol === "["));
}

function rankOf(token: Token, before: Token, within: Bracket | undefined): number {
  if (closes(token)) return Infinity;
  if (within?.kind === "subscripts" && !["where", "and", "or"].includes(token.symbol)) return Infinity;
  const depth = PER_BRACKET * (within?.depth ?? 0);
  if (before.symbol === ",") return depth + AFTER_COMMA;
  if (before.symbol === "=" || before.symbol === ":")
    return opens(token) && token.symbol !== "(" ? Infinity : AFTER_HEAD;
  return isSign(token, before) ? Infinity : depth + (RANKS.get(token.symbol) ?? Infinity);
}

export function piecesOf(tokens: readonly Token[]): Piece[] {
  let within: Bracket | undefined;
  return tokens.map((token, at) => {
    const before: Token | undefined = tokens[at - 1];
    const piece = {
      token,
      within,
      spaced: before !== undefined && isSpaced(token, before, tokens[at - 2]),
      rank: before === undefined ? Infinity : rankOf(token, before, within),
    };
    if (opens(token)) {
      const isList = token.symbol === "{" || before?.kind !== "name";
      const kind = token.symbol === "(" ? "round" : isList ? "list" : "subscripts";
      within = { kind, outer: within, depth: (within?.depth ?? 0) + 1, open: at, close: tokens.length };
    } else if (closes(token) && within !== undefined) {
      within.close = at;
      within = within.outer;
    }
    return piece;
  });
}

export function joined(pieces: readonly Piece[]): string {
  return pieces.map(({ token, spaced }, at) => (spaced && at > 0 ? ` ${token.text}` : token.text)).join("");
}
