import fc from "fast-check";
import { expect, test } from "vitest";
import { entries, faults, keysOnly, long } from "../testing/read.ts";

const file = (delimiter, texts) =>
  [`k${delimiter}v`, ...texts.map((text, n) => `k${n}${delimiter}"${text}"`)].join("\n");
const values = async (delimiter, texts) => (await entries(file(delimiter, texts), long("k", "v"))).map((row) => row[1]);

test.each([
  ["1,5", 1.5],
  ["0,250", 0.25],
  ["1234,567", 1234.567],
  ["1,234,567", 1234567],
  ["1.234.567", 1234567],
  ["1.234,5", 1234.5],
  ["1 250", 1250],
  ["1\u202f250,125", 1250.125],
  ["1’250.50", 1250.5],
  ["12,34,567.5", 1234567.5],
  ["1.1%", 0.011],
  ["12,5\u00a0%", 0.125],
  ["$1,250.00", 1250],
  ["-€5", -5],
  ["R$ -5,50", -5.5],
  ["5 EUR", 5],
  ["−3", -3],
  ["3-", -3],
  ["($1,250.50)", -1250.5],
  ["$ (7)", -7],
  ["1,250E-03", 0.00125],
  ["+.5", 0.5],
  ["１２", 12],
  ["-Inf", -Infinity],
])("reads %s", async (text, value) => {
  expect(await values(",", [text])).toEqual([value]);
});

test.each(["1,2,3", "1.5.2024", "12 34", "0x10", "1e999", "--1", "(-1)", "$5%", "5 kg", "$", "1_000", "2024-01-31"])(
  "refuses %s",
  async (text) => {
    expect(await faults(file(",", [text]), long("k", "v"))).toContain(`row 2, column "v": "${text}" is not a number`);
  },
);

test.each([
  [",", ["1.250", "980"], [1.25, 980]],
  ["\t", ["1.250", "12.000"], [1.25, 12]],
  [";", ["1,125", "980"], [1.125, 980]],
  [",", ["$1,250", "($2,500)", "$300"], [1250, -2500, 300]],
  [",", ["1,250", "2.5"], [1250, 2.5]],
  [",", ["1,250", "1,000,000"], [1250, 1e6]],
  ["\t", ["1,250", "2,5"], [1.25, 2.5]],
  [";", ["1.250", "2,5"], [1250, 2.5]],
  [";", ["1.250", "0.125"], [1.25, 0.125]],
])("between %j, settles %j", async (delimiter, texts, expected) => {
  expect(await values(delimiter, texts)).toEqual(expected);
});

test.each([
  [",", ["1,250"]],
  ["\t", ["1,250"]],
  [";", ["1,250"]],
  [";", ["1,250 $"]],
  [";", ["1.250"]],
  ["\t", ["1.250", "980"]],
  [",", ["1.250 €"]],
])("between %j, nothing settles %j", async (delimiter, texts) => {
  expect(await faults(file(delimiter, texts), long("k", "v"))).toMatch(
    /^row 2, column "v": .* is ambiguous: it may be 1250 or 1.25.* \| Write 1250/,
  );
});

test("another column of numbers settles the mark, but a key does not", async () => {
  expect(await entries("k;v;w\na;1.250;0,5", long("k", "v"))).toEqual([["a", 1250]]);
  expect(await faults("k\tv\n1.5\t1,250", long("k", "v"))).toContain("ambiguous");
  expect(await faults('k,v,w\na,1.250,"1,2"', long("k", "v"))).toContain("ambiguous");
});

test("a column has one decimal mark", async () => {
  expect(await faults("k;v\na;1.5\nb;2,5", long("k", "v"))).toMatch(/^row 3.*"2,5" and "1.5" \(row 2.*disagree/);
});

test("reads amounts as each locale formats them", async () => {
  const locales = ["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR", "nl-NL"];
  const cents = fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1, maxLength: 5 });
  const style = fc.constantFrom("decimal", "currency");
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...locales), style, cents, async (locale, style, amounts) => {
      const format = new Intl.NumberFormat(locale, { style, currency: "EUR", minimumFractionDigits: 2 });
      const numbers = amounts.map((amount) => amount / 100);
      expect(await values(";", numbers.map(format.format))).toEqual(numbers);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a whole number is one label however it is written", async () => {
  const labels = await entries('k\n3\n"3"\n3.0\n３\n3E+00\n007\n1.10\n1E5\n  e\u0301 \nNew\u00a0York', keysOnly("k"));
  expect(labels.flat()).toEqual([3, 3, 3, 3, 3, "007", "1.10", "1E5", "é", "New York"]);
});
