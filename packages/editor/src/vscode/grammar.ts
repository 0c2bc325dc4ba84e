import { DECLARATION_KEYWORDS, FILE_KEYWORDS, INNER_KEYWORDS, tokenPatterns } from "@clsc/dsl";
import { BUILT_INS } from "../services/vocabulary.ts";

/**
 * The TextMate grammar, made from the lexer's own tables. It has to guess from the line whether a keyword is used
 * as a name; the language server's semantic tokens then say for certain.
 */
export function textMateGrammar(): object {
  const { comment, string, number, name, operator } = tokenPatterns();
  const oneOf = (words: Iterable<string>): string => `\\b(?:${[...words].join("|")})\\b`;
  const opener = `(?:^|(?<=\\{))\\s*(override\\s+)?(${oneOf(DECLARATION_KEYWORDS)})`;
  const storage = { name: "storage.type.clsc" };
  const rule = (scope: string, match: string): object => ({ name: `${scope}.clsc`, match });
  return {
    name: "clsc",
    scopeName: "source.clsc",
    patterns: [
      rule("comment.line.number-sign", comment),
      rule("string.quoted.double", string),
      {
        match: `${opener}(?:\\s+(${name})|(?=\\s*["“]))`,
        captures: { 1: { name: "storage.modifier.clsc" }, 2: storage, 3: { name: "entity.name.clsc" } },
      },
      rule("support.function", `${oneOf(BUILT_INS.keys())}(?=\\s*\\()`),
      rule("keyword.control", `(?<!\\.)${oneOf(INNER_KEYWORDS)}(?=\\s*(?:${name}|["“(\\d]|-\\S))`),
      rule("keyword.control", `(?<!\\.)${oneOf(FILE_KEYWORDS)}(?=\\s*["“])`),
      rule("constant.language", oneOf(["inf"])),
      rule("entity.name.function", `${name}(?=\\()`),
      rule("variable.other", name),
      rule("keyword.operator", operator),
      rule("constant.numeric", number),
    ],
  };
}
