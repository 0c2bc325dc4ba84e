import { compileText } from "@clsc/analysis";
import { explain, explanationJson } from "@clsc/dsl";
import { expect, it } from "vitest";
import { diagnosed } from "../diagnosis/testing/solve.ts";

// A household with the benefit a·q − q²/2 buys a less the rate, or stops at a knee. The rates are 10, 20 and 30.
const household = (cost, data = "") => `
  set T = 1..7 index t in T param a[t] = [15, 25, 32, 45, 50, 60, 19] ${data}
  agent U { var q[t] >= 0 revenue r[t] = a[t] * q[t] - q[t]^2 / 2 cost c[t] = ${cost} }`;
const BLOCKS = Object.fromEntries([5, 10, 12, 20, 20, 30, 9].map((q, at) => [`U.q[${at + 1}]`, q]));
const TABLE = "set B = 1..3 index b in B param lo[b] = [0, 10, 20] param hi[b] = [10, 20, inf] param p[b] = 10 * b";
const periods = (a, cost) => `
  set T = 1..3 index t in T param a[t] = ${a}
  agent U { var y[t] >= 0 revenue r[t] = a[t] * y[t] - y[t]^2 / 2 ${cost} }`;

it.each([
  ["abs", "agent F { var q >= 0 revenue r = 3 * q cost c = 5 * abs(q - 4) }", { "F.q": 4 }],
  ["max", "agent F { var q >= 0 revenue r = 10 * q cost c = q^2 + 20 * max(q - 3, 0) }", { "F.q": 3 }],
  ["a linear problem", "agent F { var x >= 0 revenue r = 0.5 * x cost c = max(x - 3, 0) }", { "F.x": 3 }],
  [
    "min of three",
    "agent F { var k >= 0 var l >= 0 revenue r = 10 * min(k, 2 * l, 3) cost c = k^2 + l^2 }",
    { "F.k": 3, "F.l": 1.5 },
  ],
  [
    "capped sales, at the seller's marginal cost",
    "flow s from A to B agent A { cost c = s^2 } agent B { revenue r = 30 * min(s, 4) }",
    { s: 4, "s.price": 8 },
  ],
  [
    "a seller at its knee, at the buyer's marginal revenue",
    "flow s from A to B agent A { cost c = max(s, 30 * s - 116) } agent B { revenue r = 20 * s - s^2 }",
    { s: 4, "s.price": 12 },
  ],
  [
    "a constraint",
    "agent F { var k >= 0 var l >= 0 var q >= 0 revenue r = 12 * q cost c = k^2 + 2 * l^2 constraint t: q <= min(k, l) }",
    { "F.q": 2, "F.t.dual": 12 },
  ],
  [
    "the corner of a diamond",
    "agent U { var x var y revenue r = 10 * x + y - (x^2 + y^2) / 2 constraint ball: abs(x) + abs(y) <= 2 }",
    { "U.x": 2, "U.y": 0, "U.ball.dual": 8 },
  ],
  [
    "fixed proportions under a root",
    "agent U { var k >= 0 var l >= 0 let y = min(k, l / 2) revenue r = 16 * sqrt(y) cost c = 2 * k + l }",
    { "U.k": 4, "U.l": 8 },
  ],
  [
    "a newsvendor, at the critical fractile",
    "set S = 1..10 index s in S agent U { var q >= 0 revenue r = sum(s, min(q, 10 * s)) cost c = 3.5 * q }",
    { "U.q": 70 },
  ],
  [
    "a branch that is undefined where it is not taken",
    "agent U { var q >= 0 revenue r = if q > 2 then 4 + log(q - 1) else 2 * q cost c = 1.5 * q }",
    { "U.q": 2 },
  ],
  ["blocks by max", household("max(10 * q[t], 20 * q[t] - 100, 30 * q[t] - 300)"), BLOCKS],
  [
    "blocks by if",
    household("if q[t] <= 10 then 10 * q[t] else if q[t] <= 20 then 20 * q[t] - 100 else 30 * q[t] - 300"),
    BLOCKS,
  ],
  ["blocks from a table", household("sum(b, p[b] * max(0, min(q[t], hi[b]) - lo[b]))", TABLE), BLOCKS],
  [
    "a peak charge",
    periods("[12, 13, 4]", "cost c = 10 * max(t, y[t])"),
    { "U.y[1]": 7.5, "U.y[2]": 7.5, "U.y[3]": 4 },
  ],
  [
    "a bonus on the least",
    periods("[12, 5, 4]", "revenue s = 3 * min(t, y[t])"),
    { "U.y[1]": 12, "U.y[2]": 6, "U.y[3]": 6 },
  ],
  [
    "adjustment costs",
    periods("[12, 11, 4]", "cost c[t where t > 1] = 2 * abs(y[t] - y[t - 1])"),
    { "U.y[1]": 10.5, "U.y[2]": 10.5, "U.y[3]": 6 },
  ],
  [
    "a cap on a demand that is infinite at the answer",
    "var p >= 0 condition m: 10 >= min(4, 100 / p) complements p",
    { p: 0 },
  ],
  [
    "a let whose first element is undefined and unread",
    `set T = 1..3 index t in T param a[t] = [12, 13, 4]
     agent U { var y[t] >= 0, start 10 revenue r[t] = a[t] * y[t] - y[t]^2 / 2
       let rise[t] = max(0, log(y[t] / y[t - 1]) - 1) cost c = sum(t where t > 1, rise[t]) }`,
    { "U.y[1]": 12, "U.y[2]": 13, "U.y[3]": 4 },
  ],
  [
    "a kink that is undefined in a branch not taken",
    "agent U { var q >= 0 revenue r = 4 * q - q^2 cost c = if q > 5 then max(0, sqrt(q - 5) - 1) else 0 }",
    { "U.q": 2 },
  ],
  [
    "a charge on each new record",
    periods("[5, 10, 15]", "cost c[t] = 2 * max(0, y[t] - max(0, max(u in T where u < t, y[u])))"),
    { "U.y[1]": 5, "U.y[2]": 10, "U.y[3]": 13 },
  ],
  ["a condition", "var p >= 0 condition m: min(2 * p, 40) + max(0, p - 20) >= max(0, 60 - p) complements p", { p: 20 }],
])("solves %s exactly", async (_, text, values) => {
  const { solution, codes } = await diagnosed(text);
  expect([solution.status, codes]).toEqual(["solved", []]);
  for (const [name, value] of Object.entries(values)) expect(solution.value(name), name).toBeCloseTo(value, 7);
});

it.each([
  ["away from the solution", "agent F { var q >= 0 revenue r = 4 * q cost c = q^2 + 5 * max(0, q - 10) }"],
  ["that is squared", "agent F { var q >= 0 revenue r = 4 * q cost c = q^2 + 5 * max(0, q - 2)^2 }"],
  ["in a rival's decision", "agent A { var x cost c = (x - 1)^2 } agent B { var y cost c = (y - abs(A.x - 1))^2 }"],
  ["that is taken as given", "agent A { var x >= 0 cost c = (x - 1)^2 + given(abs(x - 1)) * x }"],
  ["in data", "param a = 0 agent A { var x cost c = (x - abs(a))^2 }"],
  ["in a report", "agent A { var x cost c = (x - 1)^2 } report r = abs(A.x - 1)"],
])("says nothing of a kink %s", async (_, text) => {
  expect((await diagnosed(text)).codes).toEqual([]);
});

it("keeps its auxiliaries out of the count and the values", async () => {
  const { solution } = await diagnosed(periods("[12, 13, 4]", "cost c = 10 * max(t, y[t]) + abs(y[1] - 3)"));
  expect([solution.variables, Object.keys(solution.toJSON().values)]).toEqual([3, ["U.y", "U.profit"]]);
});

it("says that a price is loose where both ends of a trade sit on kinks", async () => {
  const { solution, first } = await diagnosed(
    "flow s from A to B agent A { cost c = max(s, 10 * s - 36) } agent B { revenue r = 8 * min(s, 4) }",
  );
  expect([solution.value("s"), first.code]).toEqual([expect.closeTo(4, 7), "not-unique"]);
  expect(first.message).toContain("not unique: s.price");
});

it("tests results, and takes extremes over binders, in reports and in data", async () => {
  const { solution } = await diagnosed(`set T = 1..4 index t, u in T param d[t] = [3, 9, 4, 1]
    set L(T, T) = {(1, 2), (3, 4)} set K = 1..max(t where t > 2, d[t])
    flow s from A to B agent A { cost c = s^2 constraint cap: s <= 3 } agent B { revenue r = 10 * s }
    report binds = if A.cap.dual > 0 and s == 3 and not s - 3 < 0 then 1 else 0
    report untaken = if s > 100 then log(-s) else 7
    report highest = max(t, d[t] * s.price)
    report lowest = min((t, u) in L, d[t] + d[u] * s)
    report pairwise = sum(t, max(t, d[t]))
    report size = card(K) + max(0, max(t where t > 9, d[t]))`);
  const values = ["binds", "untaken", "highest", "lowest", "pairwise", "size"].map((name) => solution.value(name));
  expect(values).toEqual([1, 7, 90, 7, 20, 4].map((value) => expect.closeTo(value, 5)));
});

it("reports kinks as thresholds, and has derivatives on one", async () => {
  const model = await compileText(`param price = 20 param knee = 4
    agent F { var q >= 0 revenue r = price * q cost c = q^2 + 22 * max(q - knee, 0) }
    var m var n condition c: m == min(n, 33) complements m condition d: n == price complements n`);
  const { thresholds } = await model.sweep({ vary: { price: { from: 5, to: 40, step: 5 } } });
  expect(thresholds.map(({ at, changes }) => [at, changes[0].change])).toEqual([
    [expect.closeTo(8, 7), "reaches-kink"],
    [expect.closeTo(30, 7), "leaves-kink"],
    [expect.closeTo(33, 7), "crosses-kink"],
  ]);
  const { derivatives } = await model.sensitivity({ of: "F.profit" });
  expect(Object.fromEntries(derivatives.map(({ parameter, value }) => [parameter, value]))).toEqual({
    price: expect.closeTo(4, 7),
    knee: expect.closeTo(12, 7),
  });
});

it("explains a kink by its weight, and an `if` whose branches plainly meet by nothing more", async () => {
  const { program } = await compileText(`param knee = 4 agent F { var q >= 0 revenue r = 20 * q
    cost c = if q <= knee then q^2 else knee^2 + 30 * (q - knee) }`);
  const { conditions } = explanationJson(explain(program.derivation));
  expect(conditions.slice(1)).toMatchObject([
    { name: "weight1", role: "auxiliary", lower: "0", upper: "1", condition: "knee - F.q" },
  ]);
  expect(conditions[0].condition).toContain("weight1");
});

it.each(["interior", "projection"])("solves on a kink by the method %s", async (method) => {
  const model = await compileText("agent F { var q >= 0 revenue r = 10 * q cost c = q^2 + 6 * max(q - 3, 0) }");
  expect((await model.solve({ method, tolerance: 1e-8 })).value("F.q")).toBeCloseTo(3, 6);
});

it("is not slowed by a pole inside the kink of a condition", async () => {
  const model = await compileText(
    "set G = 1..20 index g in G var p[g] >= 0 condition m[g]: g + 0.5 >= min(10, 100 / p[g]) complements p[g]",
  );
  const solution = await model.solve();
  expect([solution.finishedBy, solution.value("p[2]")]).toEqual(["newton", expect.closeTo(40, 6)]);
});
