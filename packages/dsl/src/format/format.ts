import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { Lexeme } from "../syntax/lexemes.ts";
import { parseWithLexemes } from "../syntax/parse.ts";
import { alignDeclarations, cellsOf, type Row, withComments } from "./align.ts";
import { piecesOf } from "./pieces.ts";
import { type Statement, statementsOf } from "./statements.ts";
import { INDENT, wrap } from "./wrap.ts";

export interface Formatted {
  /** The text as it was, if there are mistakes. */
  readonly text: string;
  /** Only mistakes of syntax stand in the way. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Changes white space, and nothing else. */
export function formatModel(file: SourceFile): Formatted {
  const { tree, lexemes } = parseWithLexemes(file);
  if (tree.diagnostics.length > 0) return { text: file.text, diagnostics: tree.diagnostics };
  const lines = withComments(alignDeclarations(statementsOf(tree, lexemes).flatMap(rowsOf)));
  const end = commonLineEnd(file.text);
  const text = (file.text.startsWith("\ufeff") ? "\ufeff" : "") + lines.map((line) => line + end).join("");
  // Two quotations whose marks do not match can be read as one once they share a line.
  const isFaithful = sameWords(lexemes, parseWithLexemes({ path: file.path, text }).lexemes);
  return { text: isFaithful ? text : file.text, diagnostics: [] };
}

function rowsOf({ tokens, comment, inAgent, blankBefore }: Statement): Row[] {
  const indent = inAgent ? INDENT : 0;
  const pieces = piecesOf(tokens);
  const lines = comment === undefined ? wrap(pieces, indent) : [{ indent, code: "", comment }];
  const rows = lines.length === 1 ? [{ ...lines[0], cells: cellsOf(pieces) }] : lines;
  return blankBefore ? [{ indent: 0, code: "" }, ...rows] : rows;
}

function commonLineEnd(text: string): string {
  const counts = new Map([["\n", 0]]);
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].reduce((most, each) => (each[1] > most[1] ? each : most))[0];
}

function sameWords(before: readonly Lexeme[], after: readonly Lexeme[]): boolean {
  return before.length === after.length && before.every(({ text }, at) => text.trimEnd() === after[at].text.trimEnd());
}
