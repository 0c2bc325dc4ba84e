import { type IToken, type TokenType, tokenMatcher } from "chevrotain";
import { spelling, TOKENS as T } from "./tokens.ts";

/** A piece of a model's text. Only white space lies between two of them. */
export interface Lexeme {
  readonly kind: "keyword" | "name" | "number" | "string" | "comment" | "sign" | "stray";
  /** As it is written. */
  readonly text: string;
  /** For a keyword or a sign, its typed form: `<=` for `≤`. Otherwise empty. */
  readonly symbol: string;
  readonly start: number;
  readonly end: number;
}

const KINDS = new Map<TokenType, Lexeme["kind"]>([
  [T.Name, "name"],
  [T.Number, "number"],
  [T.String, "string"],
  [T.Comment, "comment"],
  [T.Stray, "stray"],
]);

export function toLexemes(tokens: readonly IToken[], keywordNames: ReadonlySet<number>): Lexeme[] {
  const lexemes = tokens.map((token): Lexeme => {
    const { image: text, startOffset: start } = token;
    const word = keywordNames.has(start) ? "name" : "keyword";
    const kind = KINDS.get(token.tokenType) ?? (tokenMatcher(token, T.Name) ? word : "sign");
    const symbol = kind === "keyword" || kind === "sign" ? spelling(token) : "";
    return { kind, text, symbol, start, end: start + text.length };
  });
  return lexemes.sort((a, b) => a.start - b.start);
}
