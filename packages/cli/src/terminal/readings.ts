import { type DeclaredReading, listed, plural, printable } from "@clsc/dsl";
import { columns } from "./layout.ts";

const MOST_HEADINGS = 12;
const SEPARATORS: Readonly<Record<string, string>> = { "\t": "tab", " ": "space" };

/** What each declaration took from its file. A line that names a clause shows how the model could state it. */
export function readingsText(readings: readonly DeclaredReading[]): string {
  if (readings.length === 0) return "The model reads no data file.\n\n";
  return readings.map((reading) => `${linesOf(reading).join("\n")}\n\n`).join("");
}

function linesOf({ name, file, entries, headings, leftOut, ...reading }: DeclaredReading): string[] {
  const { sheet, range, separator, decimal, encoding } = reading;
  const stated = { sheet, range, separator: separator && (SEPARATORS[separator] ?? separator), decimal, encoding };
  const quoted = headings.map((heading) => JSON.stringify(heading));
  const rows = [
    ...Object.entries(stated).flatMap(([clause, text]) => (text === undefined ? [] : [[clause, JSON.stringify(text)]])),
    ["headings", headings.length === 0 ? "none" : listed(quoted, MOST_HEADINGS)],
    ...leftOut.map(({ kind, count, places, reason }) => {
      const where = kind === "cell" ? `in ${/\D/.test(places) ? "rows" : "row"} ${places}` : places;
      return ["left out", `${plural(count, kind)} (${where}): ${reason}`];
    }),
  ];
  const head = printable(`${name}: ${plural(entries, "entry", "entries")} from ${file}`);
  return [head, ...columns(rows, 2).map((line) => `  ${line}`)];
}
