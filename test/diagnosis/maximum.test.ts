import { compileText } from "@clsc/analysis";
import { describe, expect, it } from "vitest";
import { diagnosed, marked } from "./testing/solve.ts";

async function warnings(text, options = {}) {
  const found = await diagnosed(text, options);
  expect(found.solution.status).toBe("solved");
  return found;
}

describe("not-a-maximum", () => {
  it("gives a move and its true gain, and marks the term", async () => {
    const { first } = await warnings("agent F { var q revenue r = 4 * q cost c = 10 * q - q^2 }");
    const [gain, to] = first.message
      .match(/gain (\S+) by moving F.q from 3 to (\S+)\./)
      .slice(1)
      .map(Number);
    expect(first.code).toBe("not-a-maximum");
    expect(gain / (to - 3) ** 2).toBeCloseTo(1, 2);
    expect([first, ...first.related].map(marked)).toEqual(["F", "q^2"]);
  });

  it.each([
    ["a saddle", "agent F { var x var y cost c = x^2 + y^2 + 3 * x * y - x - y }"],
    ["an inflection", "agent F { var x cost c = (x - 1)^3 }", 1],
    ["a flat peak", "agent F { var x cost c = -x^4 }", 0],
    [
      "a price taker, though the market is stable",
      "agent F { var q >= 0 revenue r = given(20 - 5 * q) * q cost c = 8 * q - q^2 }",
    ],
    [
      "a seller, though the trade's surplus is concave",
      "flow s from F to B agent F { cost c = 10 * s - s^2 / 2 } agent B { revenue r = 30 * s - 3 * s^2 }",
    ],
    ["a buyer", "flow s from A to F agent A { cost c = 3 * s^2 } agent F { revenue r = 10 * s + s^2 }"],
    ["odd units", "agent F { var q revenue r = 4e-6 * q cost c = 1e-5 * q - 1e-16 * q^2 + 1e9 }"],
    [
      "a weak curvature beside a strong one",
      "agent F { var x var y cost c = 1000 * (x - y)^2 - 0.001 * (x + y - 2)^2 }",
    ],
    [
      "one of many variables",
      "set K = 1..600 index k in K agent F { var q[k] cost c[k] = (if k == 477 then -0.1 else 1) * (q[k] - 1)^2 constraint t: sum(k, q[k]) == 601 }",
    ],
    [
      "all of many variables",
      "set L = 1..30 index i, j in L agent F { var v[i, j] cost e[i, j] = v[i, j] * (1.98 * v[i, j] - v[i + 1, j] - v[i, j + 1] - 1) }",
    ],
  ])("is given for %s", async (_, text, start = undefined) => {
    const { codes, first } = await warnings(text, { start });
    expect(codes).toEqual(["not-a-maximum"]);
    expect(first.message).toMatch(/^F meets/);
  });

  it("is given once the data no longer bear out an earlier proof", async () => {
    const model = await compileText("param s = 1 agent F { var q cost c = s * (q - 1)^2 }");
    const codes = [];
    for (const s of [1, 2, 3, -1, 2]) codes.push((await model.solve({ set: { s } })).warnings[0]?.code);
    expect(codes).toEqual([undefined, undefined, undefined, "not-a-maximum", undefined]);
  });

  it("names only the elements that could gain, and follows the data", async () => {
    const text = "set S = 1..4 param s[f in S] = [1, -1, 1, 1] agent F[f in S] { var q cost c = s[f] * (q - 1)^2 }";
    expect((await warnings(text)).first.message).toMatch(/^F\[2\] meets(?!.*F\[[134])/);
    expect((await warnings(text, { set: { "s[2]": 1 } })).codes).toEqual([]);
    expect((await warnings(text, { set: { "s[4]": -1 } })).first.message).toContain("F[4] could gain too");
  });

  it.each([
    ["a concave cost at capacity", "agent F { var q >= 0, <= 10 revenue r = 12 * q cost c = 10 * q - 0.1 * q^2 }"],
    [
      "a saddle that a constraint cuts off",
      "agent F { var x var y cost c = x^2 + y^2 + 3 * x * y constraint k: x == y }",
    ],
    ["a saddle that the bounds cut off", "agent F { var x >= 0 var y >= 0 cost c = x^2 + y^2 + 3 * x * y }"],
    [
      "a queue, whose formula means nothing past capacity",
      "agent D { var x >= 0, start 1 var y >= 0, start 1 cost t = x / (3 - x) + y / (4 - y) constraint d: x + y == 4 }",
    ],
    ["a flat minimum of cost", "agent F { var x cost c = (x - 2)^4 }"],
    [
      "a rising price that is taken as given",
      "agent F { var q >= 0, <= 9 revenue r = given(3 * q - 2) * q cost c = q^2 }",
    ],
    [
      "a quasi-concave utility",
      "agent C { var x >= 0, start 1 var y >= 0, start 1 revenue u = x * y constraint b: x + 2 * y <= 10 }",
    ],
    [
      "a cubic cost with a profit",
      "agent F { var q >= 0, start 9 revenue r = 30 * q cost c = q^3 - 6 * q^2 + 15 * q }",
    ],
    [
      "logit prices",
      "set S = 1..3 agent F[f in S] { var p >= 1 revenue r = (p - 1) * exp(2 - p) / (1 + sum(g in S, exp(2 - F[g].p))) }",
    ],
    [
      "strong effects of rivals",
      "agent A { var x cost c = x^2 + 9 * x * B.y - x } agent B { var y cost c = y^2 + 9 * y * A.x - y }",
    ],
    [
      "firms with several plants in many markets",
      `set S = 1..3 set P = 1..3 set K = 1..80 index f, g in S index p in P index k in K
       agent F[f] { var q[p, k] >= 0 revenue r[k] = (100 + k - sum(g, p, F[g].q[p, k])) * sum(p, q[p, k])
         cost c[p, k] = q[p, k]^2 constraint cap[p]: sum(k, q[p, k]) <= 400 }`,
    ],
  ])("is not given for %s", async (_, text) => {
    expect((await warnings(text)).codes).toEqual([]);
  });
});

describe("local-maximum", () => {
  it.each([
    [
      // Where all is returned, 198 = 4·sell, so sell costs 99. Buying 45.5 and returning none would earn 45.5².
      `flow sell from A to F flow back from F to B agent A { cost c = sell^2 } agent B { cost c = back^2 }
       agent F { revenue u = 190 * sell - sell^2 + 8 * back + back^2 constraint k: back <= sell }`,
      "gain 2070 by moving",
    ],
    [
      "set S = 1..2 agent P[f in S] { var e >= 0, start 7 revenue r = 10 * e^3 / sum(g in S, P[g].e^3) cost c = e }",
      "gain 2.5 by moving P.e[1] from 7.5 to 0.",
    ],
  ])("is given where only a large move pays: %s", async (text, move) => {
    const { codes, first } = await warnings(text);
    expect(codes).toEqual(["local-maximum"]);
    expect(first.message).toContain(move);
  });
});
