import { compileText } from "@clsc/analysis";
import { expect, it } from "vitest";

const over = (last, text) => `set T = 1..${last} index t, s in T var x condition c: x == 1 complements x ${text}`;
const valuesOf = async (text, options = {}) => {
  const solution = await (await compileText(text)).solve({ only: ["a"], backend: "float64", ...options });
  return solution.table("a").rows.map((row) => row.at(-1));
};

it.each([
  ["two lags", "param a[t] = if t <= 2 then 1 else a[t - 1] + a[t - 2]", [1, 1, 2, 3, 5, 8]],
  ["a lead", "param a[t] = if t == 6 then 1 else 2 * a[t + 1]", [32, 16, 8, 4, 2, 1]],
  ["a default", "param a[t] = t * a[t - 1] default 1", [1, 2, 6, 24, 120, 720]],
  ["all that came before", "param a[t] = 1 + sum(s where s < t, a[s])", [1, 2, 4, 8, 16, 32]],
  ["a convolution", "param a[t] = if t == 1 then 1 else sum(s where s < t, a[s] * a[t - s])", [1, 1, 2, 5, 14, 42]],
  ["the greatest so far", "param a[t] = if t == 1 then 3 else max(t, max(s where s < t, a[s]))", [3, 3, 3, 4, 5, 6]],
  [
    "a test of itself",
    "param a[t] = if t == 1 then 6 else if mod(a[t - 1], 2) == 0 then a[t - 1] / 2 else 3 * a[t - 1] + 1",
    [6, 3, 10, 5, 16, 8],
  ],
  ["a guarded test", "param a[t] = if t > 1 and a[t - 1] < 3 then a[t - 1] + 1 else 1", [1, 2, 3, 1, 2, 3]],
  [
    "an exact test",
    "param a[t] = if t == 1 then 1e9 else if a[t - 1] < 1e9 + 2 then a[t - 1] + 1 else 0",
    [1e9, 1e9 + 1, 1e9 + 2, 0, 1, 2],
  ],
  ["a list", "param a[t] = [1, a[1] + 1, a[6] - 1, 0, 0, 2 * a[2]]", [1, 2, 3, 0, 0, 4]],
  [
    "another parameter and a let",
    "param y[t] = 3 * a[t] let saved[t] = y[t] / 3 param a[t] = if t == 1 then 1 else a[t - 1] + saved[t - 1]",
    [1, 2, 4, 8, 16, 32],
  ],
])("works out a parameter from %s", async (_, text, values) => {
  expect(await valuesOf(over(6, text))).toEqual(values);
});

it("fills Pascal's triangle", async () => {
  const text = "param a[t, s] = if s == 1 then 1 else a[t - 1, s - 1] + a[t - 1, s] default 0";
  expect((await valuesOf(over(5, text))).slice(20)).toEqual([1, 4, 6, 4, 1]);
});

it("follows a long chain", async () => {
  const values = await valuesOf(over(100_000, "param a[t] = if t == 1 then 1 else a[t - 1] + t"));
  expect(values.at(-1)).toBe((100_000 * 100_001) / 2);
});

it("follows overrides, of its own elements too, and has derivatives", async () => {
  const text = `set T = 1..4 index t in T param g = 2 param a[t] = if t == 1 then 3 else g * a[t - 1]
    var x condition c: x == a[4] complements x`;
  const model = await compileText(text);
  for (const [set, x] of [
    [{ g: 3 }, 81],
    [{ "a[2]": 1 }, 4],
    [{}, 24],
  ])
    expect((await model.solve({ set })).value("x")).toBeCloseTo(x, 8);
  const { derivatives } = await model.sensitivity({ of: "x" });
  const slope = (name) => derivatives.find(({ parameter }) => parameter === name).value;
  expect([slope("g"), slope("a[2]")]).toEqual([expect.closeTo(36, 8), expect.closeTo(4, 8)]);
});

it.each([
  ["param a[t] = a[t] + 1", "a[1] → a[1]"],
  ["param a[t] = if t == 1 then a[3] else a[t - 1]", "a[1] → a[3] → a[2] → a[1]"],
  ["param a[t] = t / b param b = sum(t, a[t])", /a\[\d\] → b|b → a\[\d\]/],
  ["param a[t] = a[t - 1] + 1", "a[0]"],
  ["param a[t] = if t == 1 then 1 else a[a[t - 1]]", "not in a subscript"],
  ["param a = a + 1", "a → a"],
  ["let a[t] = a[t - 1] + x", "Only a 'param'"],
])("refuses %s", async (text, words) => {
  await expect(compileText(over(6, text))).rejects.toThrow(words);
});
