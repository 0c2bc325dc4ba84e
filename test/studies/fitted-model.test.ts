import { compileText } from "@clsc/analysis";
import { expect, it } from "vitest";

const HEAD = `set S = {a, "b, c", 3} set T = 1..12 set L(S, S) = {(3, a), (a, "b, c")}
index i, j in S index t in T param base = 2\n`;
const FILES = {
  "data/k.csv": 's,k\na,1\n"b, c",2\n3,4\n',
  "data/some.csv": "s,k\na,1\n",
  "data/long.csv": `t,k\n${Array.from({ length: 12 }, (_, at) => `${at + 1},${at}\n`).join("")}`,
};

// Each has a declaration, the sum that is observed, and what is estimated.
it.each([
  ["param k = 2 * base", "k", "k"],
  ['param k[i] "a \\"cost\\"" = [1, -2, 3]', "sum(i, k[i])", 'k["b, c"]'],
  ["param k[i] = [1, base, (base + 1) * 2]", "sum(i, k[i])", "k[a]"],
  ["param k[i, j where (i != j)] = (base + ord(i)) * (ord(j) + 1) default (base)", "sum(i, j, k[i, j])", "k[*,3]"],
  ["param k[(i, j) in L] = [7, 9] default 0", "sum(i, j, k[i, j])", "k[3,a]"],
  ["param k[i, j where i != j] = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]", "sum(i, j where i != j, k[i, j])", "k[3,a]"],
  ["param k[p in S] default base", "sum(i, k[i])", "k[3]"],
  ['param k[i] from "data/k.csv" (s, k)', "sum(i, k[i])", "k[a]"],
  ['param k[i] from "data/some.csv" (s, k)', 'k["a"]', "k[a]"],
  ['param k[i] from "data/some.csv" (s, k) default base', "sum(i, k[i])", "k[3]"],
  ['param k[t] from "data/long.csv" (t, k)', "sum(t, k[t])", "k"],
  ["param k[t] = if t == 1 then base else k[t - 1] + 1", "sum(t, k[t])", "k[4]"],
  ["agent A[i] { param k[j] = [1, 2, 3]  var q >= 0  cost c = q }", "sum(i, j, A[i].k[j])", "A[a].k[3]"],
  ["agent A[i where i != 3] { param k = base  var q >= 0  cost c = q }", "sum(i where i != 3, A[i].k)", "A[a].k"],
])("writes the estimates of %s", async (declaration, sum, estimate) => {
  const text = `${HEAD}${declaration}\nparam x = 0\nvar y condition e: y == ${sum} complements y`;
  const model = await compileText(text, { path: "m.clsc", files: FILES });
  const fit = await model.fit({ to: Array(12).fill({ y: 100 }), estimate: [estimate], set: { x: 1 } });
  const fitted = await compileText(fit.toModel(), { path: "f.clsc", files: { ...FILES, "m.clsc": text } });
  expect((await fitted.solve()).value("y")).toBeCloseTo(100, 8);

  // What was not estimated still follows its formula.
  const only = [estimate.startsWith("A") ? "A.k" : "k", "y", "x"];
  const set = { base: 5, x: 1, ...Object.fromEntries(fit.estimates.map(({ parameter, value }) => [parameter, value])) };
  const [ours, theirs] = [await fitted.solve({ only, set: { base: 5 } }), await model.solve({ only, set })];
  for (const name of only) expect(ours.table(name).rows).toEqual(expect.arrayContaining([...theirs.table(name).rows]));
});
