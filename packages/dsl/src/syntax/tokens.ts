import { createToken, type IToken, Lexer, type TokenType } from "chevrotain";
import { FILE_KEYWORDS, type FileClause } from "./file-clauses.ts";

function symbol(name: string, label: string, pattern: RegExp | string = label, ...categories: TokenType[]): TokenType {
  return createToken({ name, label: `'${label}'`, pattern, categories });
}

/** A word processor curls either quote, or both, in the way of its own language. */
const QUOTED = /"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"|[“”„][^"“”\r\n]*["“”]|"[^"”\r\n]*”/;

/** The joiners belong to the spelling of Persian and Indic words. */
const NAME = /[\p{L}_][\p{L}\p{M}\p{Nd}\p{Join_Control}_₀-₉]*/uy;
/** An unclosed quotation or any other character, so that the parser reports it where it stands and goes on. */
const STRAY = /["“”„][^\r\n]*|./suy;

const Additive = createToken({ name: "Additive", pattern: Lexer.NA });
const Multiplicative = createToken({ name: "Multiplicative", pattern: Lexer.NA });
const Comparison = createToken({ name: "Comparison", pattern: Lexer.NA });

/** In the order that the lexer tries them. Signs pasted from a paper stand beside their typed forms. */
export const TOKENS = {
  Space: createToken({ name: "Space", pattern: /[\s\u200b\u200e\u200f\u2060]+/ }),
  /** It also ends at a word processor's line break, or it would hide what looks like the next line. */
  Comment: createToken({
    name: "Comment",
    pattern: /#[^\r\n\v\u2028\u2029]*/,
  }),
  String: createToken({
    name: "String",
    label: "a quoted text",
    pattern: QUOTED,
  }),
  /** No part of the language, but `1...5` must not be read as `1.. .5`. */
  Ellipsis: symbol("Ellipsis", "...", /\.{3,}|…/),
  Range: symbol("Range", ".."),
  Number: createToken({
    name: "Number",
    label: "a number",
    pattern: /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/,
  }),
  Dot: symbol("Dot", "."),
  Comma: symbol("Comma", ","),
  Colon: symbol("Colon", ":"),
  AtMost: symbol("AtMost", "<=", /<=|[≤⩽≦]/, Comparison),
  AtLeast: symbol("AtLeast", ">=", />=|[≥⩾≧]/, Comparison),
  Equal: symbol("Equal", "==", "==", Comparison),
  Unequal: symbol("Unequal", "!=", /!=|≠/, Comparison),
  Less: symbol("Less", "<", "<", Comparison),
  Greater: symbol("Greater", ">", ">", Comparison),
  Assign: symbol("Assign", "="),
  Plus: symbol("Plus", "+", "+", Additive),
  Minus: symbol("Minus", "-", /[-−–—‐‑‒]/, Additive),
  Times: symbol("Times", "*", /[*×·⋅∙∗]/, Multiplicative),
  Divide: symbol("Divide", "/", /[/÷]/, Multiplicative),
  Caret: symbol("Caret", "^"),
  OpenRound: symbol("OpenRound", "("),
  CloseRound: symbol("CloseRound", ")"),
  OpenSquare: symbol("OpenSquare", "["),
  CloseSquare: symbol("CloseSquare", "]"),
  OpenCurly: symbol("OpenCurly", "{"),
  CloseCurly: symbol("CloseCurly", "}"),
  Name: createToken({ name: "Name", label: "a name", pattern: NAME }),
  Stray: createToken({ name: "Stray", pattern: STRAY }),
  Additive,
  Multiplicative,
  Comparison,
};

export const DECLARATION_KEYWORDS = [
  ...["set", "index", "param", "var", "flow", "agent", "let", "cost", "revenue", "constraint", "condition"],
  ...["function", "report", "extends", "extend", "override", "remove", "coalition"],
  ...["maximise", "maximize", "minimise", "minimize"],
] as const;

export const INNER_KEYWORDS = [
  ...["in", "where", "from", "to", "default", "start", "stage", "complements"],
  ...["if", "then", "else", "and", "or", "not", "sum", "prod"],
] as const;

type Keyword = FileClause | (typeof DECLARATION_KEYWORDS)[number] | (typeof INNER_KEYWORDS)[number];

/** Every keyword is also a Name, so the grammar takes it as one wherever it does not expect the keyword. */
export const KEYWORDS = Object.fromEntries(
  [...DECLARATION_KEYWORDS, ...INNER_KEYWORDS, ...FILE_KEYWORDS].map((word) => [
    word,
    symbol(`_${word}`, word, Lexer.NA, TOKENS.Name),
  ]),
) as Record<Keyword, TokenType>;

export const VOCABULARY: TokenType[] = [...Object.values(TOKENS), ...Object.values(KEYWORDS)];

/** An operator's typed form, whichever way it was written. */
export function spelling(token: IToken): string {
  return token.tokenType.LABEL?.slice(1, -1) ?? token.image;
}

export function opensDeclaration(token: IToken): boolean {
  return (DECLARATION_KEYWORDS as readonly string[]).includes(token.image);
}

/** For an editor's highlighting, which reads the text with an engine of its own. */
export function tokenPatterns(): Record<"comment" | "string" | "number" | "name" | "operator", string> {
  const source = ({ PATTERN: pattern }: TokenType): string =>
    pattern instanceof RegExp ? pattern.source : String(pattern).replace(/[+^.]/g, "\\$&");
  const operators = Object.values(TOKENS).filter(
    (type) => type.CATEGORIES?.length || [TOKENS.Range, TOKENS.Assign, TOKENS.Caret].includes(type),
  );
  return {
    comment: source(TOKENS.Comment),
    string: source(TOKENS.String),
    number: source(TOKENS.Number),
    name: NAME.source,
    operator: operators.map(source).join("|"),
  };
}
