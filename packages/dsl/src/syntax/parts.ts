import type { SourceFile } from "../diagnostics/source.ts";
import { DECLARATION_KEYWORDS } from "./tokens.ts";
import type { Declaration, SyntaxTree } from "./tree.ts";

/** In characters. The tokens of so much text are dropped before the garbage collector has had to move them. */
const PART_LENGTH = 20_000;
const DECLARATION_LINE = new RegExp(`\\n(?=(?:${DECLARATION_KEYWORDS.join("|")}) +[A-Za-z_])`, "g");

/**
 * Parses a long file in parts that end before a line that seems to begin a declaration. If that guess is wrong, or the
 * file has a mistake, some part does not parse, and the rest of the file is read as one.
 */
export function parseInParts(file: SourceFile, parsePart: (start: number, end: number) => SyntaxTree): SyntaxTree {
  const { text } = file;
  const declarations: Declaration[] = [];
  let start = 0;
  for (;;) {
    DECLARATION_LINE.lastIndex = start + PART_LENGTH;
    const end = DECLARATION_LINE.exec(text)?.index;
    const part = end === undefined ? undefined : parsePart(start, end);
    if (end === undefined || part === undefined || part.diagnostics.length > 0) break;
    for (const declaration of part.declarations) declarations.push(declaration);
    start = end;
  }
  const rest = parsePart(start, text.length);
  return start === 0 ? rest : { ...rest, declarations: declarations.concat(rest.declarations) };
}
