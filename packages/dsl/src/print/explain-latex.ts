import { latexWidth } from "./latex.ts";
import { escapeLatex } from "./latex-names.ts";
import { type Doc, flat, linesOf } from "./layout.ts";
import { type Typeset, withDomain } from "./typeset.ts";

/** In letters. It fits the narrow text of the article class. */
const WIDTH = 66;

function display(formulas: readonly Doc[]): string {
  const rows = formulas.flatMap((formula) =>
    linesOf(formula, WIDTH, latexWidth).map(({ depth, text }) => `  &${depth > 0 ? "\\qquad " : ""}${text}`),
  );
  return `\\begin{align*}\n${rows.join(" \\\\\n")}\n\\end{align*}`;
}

/** pdfLaTeX stops at a character that it has no glyph for, so each gets a stand-in. */
function standIns(body: string): string[] {
  const characters = [...new Set(body.match(/[^\0-\x7f]/gu))];
  if (characters.length === 0) return [];
  const declarations = characters.map((character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `  \\ifcsname u8:\\detokenize{${character}}\\endcsname\\else\\DeclareUnicodeCharacter{${code}}{[U+${code}]}\\fi`;
  });
  return ["\\usepackage{iftex}", "\\ifPDFTeX", "  \\usepackage[T1]{fontenc}", ...declarations, "\\fi"];
}

/** A whole document. Its body needs only amsmath, and can be pasted into a paper. */
export function explanationLatex(
  title: string,
  { moves, pairs, inequality, prices, definitions, ranges, notes }: Typeset,
): string {
  const part = (lead: string, formulas: readonly Doc[]): string[] =>
    formulas.length > 0 ? [lead, display(formulas)] : [];
  const bounds = new Map<string, Doc>(
    pairs.map(({ variable, domain }) => [flat(variable), withDomain(variable, domain)]),
  );
  const body = [
    `\\section*{Equilibrium conditions of ${escapeLatex(title)}}`,
    ...moves.flatMap(({ text, formulas }) => part(`${escapeLatex(text)}:`, formulas)),
    ...(inequality.length + moves.length === 0 ? ["The model has no conditions."] : []),
    ...part(
      "An equilibrium, marked with stars, is a point of $\\mathcal{K}$ that satisfies the variational inequality",
      inequality,
    ),
    ...part(
      `${inequality.length > 0 ? "at every point of $\\mathcal{K}$, the set where" : "Its variables are fixed by"}`,
      [...bounds.values()],
    ),
    ...part(
      `The price of each flow follows from its ${moves.length > 0 ? "later end" : "seller"}'s condition:`,
      prices,
    ),
    ...part("These formulas use", definitions),
    ...(ranges.length > 0
      ? [`Unless a formula says otherwise, ${ranges.map((range) => `$${range}$`).join(", ")}.`]
      : []),
    ...notes,
  ].join("\n");
  const preamble = ["\\documentclass{article}", "\\usepackage{amsmath}", ...standIns(body), "\\allowdisplaybreaks"];
  return [...preamble, "\\begin{document}", "\\sloppy", body, "\\end{document}", ""].join("\n");
}
