import type { IToken, TokenType } from "chevrotain";
import type { SourceFile } from "../diagnostics/source.ts";
import { TOKENS as T } from "./tokens.ts";
import type { Expression } from "./tree.ts";

const NO_SUBSCRIPTS: readonly Expression[] = [];

export function normalName(image: string): string {
  for (let at = 0; at < image.length; at++) if (image.charCodeAt(at) >= 128) return image.normalize("NFC");
  return image;
}

export function endsFactor(next: TokenType): boolean {
  return next !== T.Caret && next !== T.OpenRound && next !== T.OpenSquare && next !== T.Dot;
}

export function endsItem(next: TokenType): boolean {
  return next === T.Comma || next === T.CloseSquare || next === T.CloseRound;
}

/** What the grammar makes of a plain number or name. Undefined for any other token, which it has to read itself. */
export function loneOperand({ tokenType, image, startOffset }: IToken, file: SourceFile): Expression | undefined {
  if (tokenType !== T.Name && tokenType !== T.Number) return undefined;
  const span = { file, start: startOffset, end: startOffset + image.length };
  if (tokenType === T.Name)
    return {
      kind: "path",
      steps: [{ name: { text: normalName(image), span }, subscripts: NO_SUBSCRIPTS, span }],
      span,
    };
  const value = Number(image);
  return Number.isFinite(value) ? { kind: "number", value, span } : undefined;
}
