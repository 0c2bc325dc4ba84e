import { type Lexeme, parseWithLexemes } from "@clsc/dsl";
import { BUILT_INS } from "./vocabulary.ts";

export const HIGHLIGHTS = [
  "keyword",
  "comment",
  "string",
  "number",
  "operator",
  "function",
  "type",
  "property",
  "variable",
] as const;

export interface Highlight {
  readonly start: number;
  readonly end: number;
  /** A "type" is a set or an agent, and a "property" follows a dot. */
  readonly kind: (typeof HIGHLIGHTS)[number];
  /** The name in its own declaration. */
  readonly isDeclaration: boolean;
}

/** In order, and none across a line end. It needs only the text, and works where that is half typed. */
export function highlight(text: string): Highlight[] {
  const { tree, lexemes } = parseWithLexemes({ path: "", text });
  const declarations = tree.declarations.flatMap((each) => [each, ...("members" in each ? each.members : [])]);
  const declared = new Set(declarations.map(({ name }) => name.span.start));
  const types = new Set(
    declarations.filter(({ kind }) => ["set", "agent", "extend"].includes(kind)).map(({ name }) => name.text),
  );

  const kindOf = ({ kind, text: word, symbol }: Lexeme, at: number): Highlight["kind"] | undefined => {
    if (kind === "stray") return word.length > 2 ? "string" : undefined;
    if (kind === "sign") return "()[]{},.:".includes(symbol) ? undefined : "operator";
    if (kind !== "name") return kind === "keyword" && BUILT_INS.has(word) ? "function" : kind;
    if (lexemes[at - 1]?.symbol === ".") return "property";
    if (types.has(word) || lexemes[at - 1]?.symbol === "in") return "type";
    return lexemes[at + 1]?.symbol === "(" ? "function" : "variable";
  };
  return lexemes.flatMap((lexeme, at) => {
    const kind = kindOf(lexeme, at);
    return kind === undefined
      ? []
      : [{ start: lexeme.start, end: lexeme.end, kind, isDeclaration: declared.has(lexeme.start) }];
  });
}
