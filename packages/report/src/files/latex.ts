import { escapeLatex } from "@clsc/dsl";
import { batchesOf, type Facts } from "./table.ts";

/** What fits a page. A longer table goes on in another. */
const MOST_ROWS = 40;

/** A table as a reader sees it, with its numbers already rounded. */
export interface Printed {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** So many columns name the row. The others are set to the right. */
  readonly keys: number;
  /** The rows that say more of the one above them. */
  readonly details?: ReadonlySet<readonly string[]>;
  readonly note?: string;
}

const SIGNS: Readonly<Record<string, string>> = { "−": "$-$", "∞": "$\\infty$", "†": "\\dag{}", "±": "$\\pm$" };

function text(cell: string): string {
  return escapeLatex(cell).replace(/[−∞†±]/g, (sign) => SIGNS[sign]);
}

/** The braces keep a first `[` or `*` from being read as part of the line break before it. */
function line(cells: readonly string[]): string {
  return `${cells
    .map(text)
    .join(" & ")
    .replace(/^\s*[[*]/, "{}$&")} \\\\\n`;
}

/** Tables to be taken into a paper with `\input`. They need no package. */
export function* latexFile(facts: Facts, tables: readonly Printed[]): Generator<string> {
  for (const [name, value] of facts) yield `% ${name}: ${String(value).replace(/[\p{Cc}\p{Z}]/gu, " ")}\n`;
  for (const [at, { header, rows, keys, details, note }] of tables.entries()) {
    const alignment = "l".repeat(keys).padEnd(header.length, "r");
    for (const [part, some] of [...batchesOf(rows, MOST_ROWS)].entries()) {
      if (at + part > 0) yield "\n\\medskip\n";
      yield `{\\small\\noindent\n\\begin{tabular}{${alignment}}\n\\hline\n${line(header)}\\hline\n${some.map((row) => (details?.has(row) ? "\\quad " : "") + line(row)).join("")}\\hline\n\\end{tabular}\\par}\n`;
    }
    if (note) yield `\\smallskip\n{\\footnotesize\\raggedright\\noindent ${text(note)}\\par}\n`;
  }
}
