import fc from "fast-check";
import { expect, test } from "vitest";
import { long, matrix, outcome } from "./testing/read.ts";
import { sheetData, workbook } from "./testing/workbook.ts";

const PLANTS = [
  "Köln",
  "São Paulo",
  "Korea, Rep.",
  'The "Mill"',
  "a;b",
  "Total",
  "NA",
  "Source: A",
  "007",
  12,
  "Île d’Yeu",
];
const MARKETS = ["east", "West End", "Zürich", 2024, "x"];

/** Each value has two decimals, which show the decimal mark, and no two rows add up to a third. */
const tables = fc
  .record({
    plants: fc.shuffledSubarray(PLANTS, { minLength: 2, maxLength: 6 }),
    markets: fc.shuffledSubarray(MARKETS, { minLength: 2 }),
    cents: fc.uniqueArray(fc.integer({ min: 1e5, max: 1.4e5 }), { minLength: 30, maxLength: 30 }),
  })
  .map(({ plants, markets, cents }) => ({ plants, markets, value: (i, j) => cents[5 * i + j] / 100 }));

const dialects = fc.record({
  layout: fc.constantFrom("long", "pivot", "numbered", "matrix", "two headers"),
  medium: fc.constantFrom(",", ";", "\t", "|", "workbook"),
  locale: fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH"),
  useGrouping: fc.boolean(),
  quotesAll: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf-8", "marked utf-8", "utf-16", "windows-1252"),
  title: fc.constantFrom([], [["Shipments by plant"], []], [["Unit:", "tonnes"], []]),
  footer: fc.constantFrom([], [["Source: our survey"]], [[], ["The figures for 2024 are provisional."]]),
  hasTotal: fc.boolean(),
});

function rowsOf({ plants, markets, value }, { layout, hasTotal }) {
  const sum = (values) => ({ value: values.reduce((a, b) => a + b) });
  if (layout === "matrix" || layout === "two headers") {
    const head =
      layout === "matrix" ? [["", ...markets]] : [["", ...markets.map(() => "t")], ["market", ...markets], ["plant"]];
    const total = ["Grand Total", ...markets.map((_, j) => sum(plants.map((_, i) => value(i, j))))];
    const body = plants.map((plant, i) => [plant, ...markets.map((_, j) => ({ value: value(i, j) }))]);
    return [...head, ...body, ...(hasTotal ? [total] : [])];
  }
  const body = plants.flatMap((plant, i) =>
    markets.map((market, j) => [layout === "pivot" && j > 0 ? "" : plant, market, { value: value(i, j) }]),
  );
  const total = ["Grand Total", "", sum(body.map((row) => row[2].value))];
  const rows = [["plant", "market", "t"], ...body, ...(hasTotal ? [total] : [])];
  return layout === "numbered" ? rows.map((row, n) => [n === 0 ? "" : n - 1, ...row]) : rows;
}

function written(rows, { medium, locale, useGrouping, quotesAll, lineEnd, encoding }) {
  if (medium === "workbook") {
    return workbook({
      sheets: { S: sheetData(...rows.map((row) => row.map((cell) => (cell === "" ? null : (cell.value ?? cell))))) },
    });
  }
  const format = new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const field = (cell) => {
    const text = typeof cell === "object" ? format.format(cell.value).replace("\u202f", "\u00a0") : String(cell);
    return quotesAll || text.includes(medium) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const text = rows.map((row) => row.map(field).join(medium) + lineEnd).join("");
  if (encoding === "windows-1252") return Buffer.from(text.replaceAll("’", "\x92"), "latin1");
  return Buffer.from(encoding === "utf-8" ? text : `\ufeff${text}`, encoding === "utf-16" ? "utf16le" : "utf8");
}

test("one table is read back from every dialect, and only a total is remarked on", async () => {
  await fc.assert(
    fc.asyncProperty(tables, dialects, async (source, dialect) => {
      const bytes = written([...dialect.title, ...rowsOf(source, dialect), ...dialect.footer], dialect);
      const isMatrix = dialect.layout === "matrix" || dialect.layout === "two headers";
      const { table, faults } = await outcome(bytes, isMatrix ? matrix(2) : long("plant", "market", "t"));
      expect(faults).toBeUndefined();
      const found = [...table.values].map((value, entry) => [
        ...table.keys.map(({ labels, codes }) => labels[codes[entry]]),
        value,
      ]);
      expect(found).toEqual(
        source.plants.flatMap((plant, i) => source.markets.map((market, j) => [plant, market, source.value(i, j)])),
      );
      const remarks = table.warnings.filter(({ message }) => !message.includes('"Source: A" begins like a note'));
      expect(remarks.map(({ code }) => code)).toEqual(dialect.hasTotal ? ["data-total"] : []);
    }),
    { seed: 1, numRuns: 300 },
  );
});
