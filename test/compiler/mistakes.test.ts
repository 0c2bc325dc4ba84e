import { compileText, type ModelError } from "@clsc/analysis";
import { expect, it } from "vitest";

/** The messages for a model, each as `the marked source: its text`. */
async function mistakesIn(text: string, options = {}): Promise<string[]> {
  const { messages }: ModelError = await compileText(text, options).then(
    () => expect.unreachable("it compiled"),
    (thrown) => (thrown.messages ? thrown : Promise.reject(thrown)),
  );
  return messages.map(
    ({ place, message, fix }) =>
      `${place?.source.substr(place.column - 1, place.length) ?? ""}: ${message} ${fix ?? ""}`,
  );
}

const T = "param n = 3 set T = 1..n index t, s in T ";
const SOLVE = "condition c[t]: x[t] complements x[t]";

it.each([
  [`${T}param p[t] = [1, 2]`, /^\[1, 2\]: .*2 values, but T has 3/],
  [`${T}param p[t, s] = [1, 2, 3]`, /^1: A list is needed/],
  [`${T}param p = [1, 2, 3]`, /single value is needed/],
  [`${T}param p[t] = log(t - 2)`, /^p: p\[1\] is not a number/],
  ["param p = inf param b = 0.5 agent A { var x let y = b * x cost c = x^2 + p * (x - y) }", /^p: .p. is infinite/],
  [`${T}var x[t] condition c[t]: x[t] == 2 * sqrt(t - 2) complements x[t]`, /^sqrt\(t - 2\): .*NaN\) at t = 1/],
  [`${T}let r[t] = (t - 2) / (t - 2) agent A { var x[t] cost c[t] = (x[t] - r[t])^2 }`, /NaN\) at t = 2/],
  [`${T}report r = sum(t where sqrt(t - 2) > 0, 1)`, /^sqrt\(t - 2\): .*NaN/],
  [`${T}param p[t] = t report r[t] = p[t - 1]`, /^p\[t - 1\]: p\[0\] has no value/],
  [`${T}param p[t where t > 1] = t report r = sum(t, p[t])`, /p\[1\] has no value/],
  [`${T}let a[t] = t report r = a[4]`, /^4: '4' is not in T/],
  [`${T}let a[t] = t report r[t] = a[t / 2]`, /^t \/ 2: .*0.5 at t = 1/],
  ["param n = 2.5 set T = 1..n", /^n: .*whole numbers/],
  ["set N = {a, north} set L(N, N) = {(a, nroth)}", /^nroth: .*Did you mean 'north'/],
  [`${T}var x[t] >= t, <= 2 ${SOLVE}`, /x\[3\] are crossed.* 3 .* 2/],
  [`${T}var x[t] >= inf ${SOLVE}`, /leave it no value/],
  [`${T}var x[t] start 1 / (t - 1) ${SOLVE}`, /start of x\[1\] is infinite/],
  [`${T}var x[t] condition c[t where t > 1]: x[t] complements x[t]`, /^x: No condition determines x\[1\]/],
  [`${T}var x[t] ${SOLVE} condition d: x[2] complements x[2]`, /^d: x\[2\] is determined twice, by both 'c' and 'd'/],
  [`${T}var y condition c[t]: y - t complements y`, /y is determined twice/],
  [`${T}var x[t] condition c[t]: x[t] complements x[t + 1]`, /c\[3\] complements x\[4\], which does not exist/],
  [`${T}var x[t] condition c[t]: x[t] >= 1 complements x[t]`, /lower bound only/],
  [`${T}var x[t] >= 0 condition c[t]: x[t] == 1 complements x[t]`, /no bounds/],
  ["agent A { var x var y cost c = x^2 }", /^y: Nothing determines A.y/],
  [`${T}flow f[t] from A[t] to A[t + 1] agent A[t] { cost c = f[t]^2 }`, /^A\[t \+ 1\]: f\[3\] is traded with A\[4\]/],
  ["agent A { var x cost c = x^2 constraint k: x >= inf }", /can never hold/],
  ["set Huge = 1..1e12", /^Huge: 'Huge' needs 1,000,000,000,000 labels, past the limit/],
  ["set N = 1..1e6 param p[a in N, b in N] = 1", /^p: 'p' needs 1,000,000,000,000 elements/],
  ["set N = 1..1e6 agent A { var x[a in N, b in N where a != b] }", /'A.x' needs 1,000,000,000,000 combinations/],
  ["set N = 1..1e6 param p = sum(a in N, b in N, sin(a * b))", /'p' needs 1,000,000,000,000 combinations/],
  ["set N = 1..3000 agent A { var x[a in N, b in N] }", /9,000,000 variables, past the limit/],
])("refuses %s", async (text, expected) => {
  expect((await mistakesIn(text))[0]).toMatch(expected);
});

it("reports mistakes of the text and of the data together, each once", async () => {
  const found = await mistakesIn(
    `${T}param a[t] = [1] param b = 2x\nparam c[t] = a[t] param d = 0 / 0 var x[t] >= t, <= 2 ${SOLVE}`,
  );
  expect(found).toHaveLength(4);
  expect(found.join("\n")).toMatch(/1 value.*\*.*d is not a number.*crossed/s);
});

it.each([
  ["k,v\na,1\nb,2\na,3\n", /d.csv, row 4.*p\[a\] is a duplicate.*row 2/],
  ["k,v\na,1\nbb,2\n", /d.csv, row 3, column "k": 'bb' is not in K/],
  ["k,v\na,1\n", /p\[b\] has no value: it is missing from d.csv/],
  ["k,v\na,1\nb,#N/A\n", /d.csv, row 3, column "v".*#N\/A/],
])("names the place of a fault in the file %j", async (csv, expected) => {
  const text = 'set K = {a, b} param p[k in K] from "d.csv" (k, v) report r = sum(k in K, p[k])';
  expect((await mistakesIn(text, { files: { "d.csv": csv } }))[0]).toMatch(expected);
});

it.each([
  [{ alpah: 1 }, /Did you mean 'alpha'/],
  [{ alpha: 1 }, /takes 1 subscript.*alpha\[\*\]/],
  [{ "alpha[7]": 1 }, /'7' is not in T/],
  [{ T: 1 }, /not a parameter/],
  [{ "alpha[1": 1 }, /does not name a parameter/],
])("refuses the override %j", async (set, expected) => {
  expect((await mistakesIn(`${T}param alpha[t] = 1`, { set }))[0]).toMatch(expected);
});
