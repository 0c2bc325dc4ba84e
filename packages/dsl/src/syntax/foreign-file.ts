const PLAIN_TEXT = "Save the model as plain text, in UTF-8.";

/** How a file begins, what that makes it, and what to do. */
const SIGNATURES: readonly (readonly [RegExp, string, string])[] = [
  [/^\{\\rtf/, "rich text (RTF)", `${PLAIN_TEXT} In TextEdit, choose Format > Make Plain Text.`],
  [/^PK(?!\s)\p{Cc}/u, "a document, a workbook or a zip archive", `${PLAIN_TEXT} It can read a workbook with 'from'.`],
  [/^%PDF-/, "a PDF", PLAIN_TEXT],
  [/^\s*<(!doctype html|html)/i, "a web page", "Download the model's own file, not the page that shows it."],
  [/^[^#]{0,64}\0/, "binary, or in an encoding that clsc does not read", PLAIN_TEXT],
];

/** A file of another kind gets one message, in place of a hundred syntax errors. */
export function foreignFile(text: string): { kind: string; fix: string } | undefined {
  const found = SIGNATURES.find(([signature]) => signature.test(text));
  return found && { kind: found[1], fix: found[2] };
}
