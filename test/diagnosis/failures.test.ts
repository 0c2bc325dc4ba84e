import { describe, expect, it } from "vitest";
import { diagnosed, marked } from "./testing/solve.ts";

async function failure(text, code, options = {}) {
  const { solution, codes, first } = await diagnosed(text, options);
  expect(solution.status).not.toBe("solved");
  expect(codes).toEqual([code]);
  return first;
}

describe("unbounded profit", () => {
  it("names the one agent and variable, and what a unit earns", async () => {
    const error = await failure(
      `set F = {a, b, c} param s[f in F] = [1, 0, 2]
       agent Firm[f in F] { var ads >= 0 var q >= 0 revenue r = 5 * q + ads cost c = 2 * q + s[f] * q^2 + ads^2 }`,
      "unbounded",
    );
    expect(error.message).toMatch(/^The profit of Firm\[b\] has no maximum.* Firm.q\[b\] grows.* adds 3\.$/);
    expect([error, ...error.related].map(marked)).toEqual(["q", "Firm"]);
  });

  it.each([
    ["agent A { var x >= 0 revenue u = log(1 + x) }", /A.x grows/],
    ["agent A { var x >= 0 revenue u = 1 - exp(-x) }", /A.x grows/],
    ["agent A { var x >= 0 var y >= 0 revenue u = y constraint k: y <= sqrt(1 + x) }", /A.[xy] grows/],
    ["agent A { var q var w revenue r = 10 * q cost c = q^2 + 3 * w }", /A.w falls/],
    ["agent A { var q >= 0 revenue r = 100 * q^(-2) * q cost c = q }", /A.q nears 0/],
    [
      `flow ship from Maker to Shop agent Maker { var make >= 0 cost c = 2 * make constraint s: ship <= make }
       agent Shop { var sell >= 0 revenue r = 5 * sell constraint s: sell <= ship }`,
      /(?=.*ship)(?=.*Maker.make)(?=.*Shop.sell)/,
    ],
  ])("is found in %s", async (text, pattern) => {
    expect((await failure(text, "unbounded")).message).toMatch(pattern);
  });

  it.each([
    [
      "a budget that bounds everything",
      `set T = 1..300 index t in T agent H { var c[t] >= 0 var w[t] >= 0 revenue u[t] = 0.8^t * log(c[t])
       constraint b[t]: c[t] + w[t] <= w[t - 1] + (if t == 1 then 100 else 0) }`,
    ],
    [
      "a distant limit",
      "agent A { var x >= 0 var y >= 0 revenue r = x + y - (y - 1)^2 constraint k: exp(x / 1e12) <= 2 + y }",
    ],
    ["a faint cost", "agent A { var x >= 0 revenue r = x + log(1 + x) cost c = (x / 1e11)^4 }"],
  ])("is not claimed under %s, however the solve ends", async (_, text) => {
    for (const options of [{}, { maxIterations: 2 }])
      expect((await diagnosed(text, options)).codes).not.toContain("unbounded");
  });

  it("is not claimed of rivals who each have a best reply", async () => {
    const text =
      "agent A { var x >= 0 cost c = (x - 2 * B.y - 1)^2 } agent B { var y >= 0 cost c = (y - 2 * A.x - 1)^2 }";
    expect((await failure(text, "runaway")).message).toContain("A.x and B.y");
  });
});

describe("a price or dual that runs away", () => {
  it.each([
    [
      "var p >= 0 agent F { var q >= 0 revenue r = p * q cost c = q^2 } condition m: F.q >= 10 + 2 * p complements p",
      /^p runs away.* m\./,
    ],
    ["var p >= 0 condition m: 0 >= 100 * exp(-p / 10) complements p", /^p runs away/],
    ["agent C { var x >= 0 revenue u = sqrt(x) constraint none: x <= 0 }", /C.none.dual/],
  ])("is found in %s", async (text, pattern) => {
    expect((await failure(text, "runaway")).message).toMatch(pattern);
  });
});

describe("an undefined expression", () => {
  it.each([
    [
      "set F = {a, b} param m[f in F] = [1, 9] agent Firm[f in F] { var q >= 4, <= 6 revenue r = sqrt(q - m[f]) cost c = q }",
      "sqrt(q - m[f])",
      /at f = b: it is the square root of -\d.*\(Firm.q\[b\] = \d.*, m\[b\] = 9\)/,
    ],
    [
      "set F = {a, b} param cap[f in F] = [10, 0] agent Firm[f in F] { var q >= 0 revenue r = 5 / q cost c = q^2 / cap[f] }",
      "cap[f]",
      /is 0 at f = b, so the division/,
    ],
    ["let room = F.q - 5 agent F { var q >= 0, <= 3 revenue r = log(room) cost c = q }", "log(room)", /logarithm of -/],
    [
      "set G = {a, b} param lo[g in G] = [1, 0] var p[g in G] >= lo[g], <= lo[g] var y function u(t) = 2 * log(t) condition c: y == sum(g in G, u(p[g])) complements y",
      "log(t)",
      /at g = b: it is the logarithm of 0 \(p\[b\] = 0\)/,
    ],
    ["param e = 1.5 agent F { var q >= 0, <= 2 cost k = (q - 3)^e }", "(q - 3)^e", /fractional power of -/],
    [
      "set T = 1..4 index t in T agent A { var x[t] >= 1 cost c[t] = (x[t] / x[t - 1] - 1.1)^2 }",
      "x[t - 1]",
      /at t = 1.*does not exist/,
    ],
    ["var x >= 1000 condition c: exp(x) >= 5 complements x", "exp(x)", /too large/],
    ["var x >= 0 condition c: 1 / x >= 0 complements x", "x", /x is pushed down to 0.*division/],
    ["var x >= 0, <= 20 condition c: sqrt(x - 5) + 1 complements x", "sqrt(x - 5)", /x is pushed down to 5/],
  ])("is found in %s", async (text, culprit, pattern) => {
    const error = await failure(text, "undefined");
    expect(marked(error)).toBe(culprit);
    expect(error.message).toMatch(pattern);
  });

  it("is blamed on the start where the method cannot leave it", async () => {
    const error = await failure("var p >= 0 condition m: 5 >= 10 / p complements p", "undefined", {
      method: "paper",
      start: 0,
    });
    expect(error.fix).toContain("default method");
  });

  it("is traced in a report at a sound equilibrium", async () => {
    const { solution, first } = await diagnosed("agent F { var q >= 0 cost c = 2 * q } report mean = F.c / F.q");
    expect([solution.status, first.code, marked(first)]).toEqual(["solved", "undefined-result", "F.q"]);
  });
});

describe("any other failure", () => {
  it("gives the worst conditions in order, and not those that hold", async () => {
    const text =
      "var a var b var c condition A: a == 0 complements a condition B: b == 3 complements b condition C: c == 1 complements c";
    const error = await failure(text, "iteration-limit", { method: "projection", start: 1, maxIterations: 0 });
    expect([error, ...error.related].map(marked)).toEqual(["A", "B"]);
    expect(error.related[0].message).toBe("B is missed by 2, with b at 1.");
  });

  it.each([
    [{ maxIterations: 1 }, "iteration-limit", /do find an equilibrium.*--max-iterations/],
    [{ method: "projection", maxIterations: 5 }, "iteration-limit", /do find an equilibrium/],
    [{ timeLimit: 0 }, "time-limit", /--time-limit/],
  ])("blames %o, not a sound model", async (options, code, pattern) => {
    expect((await failure('extends "xu-cao-2016"', code, options)).fix).toMatch(pattern);
  });

  it("names a variable whose condition has faded", async () => {
    const { solution, first } = await diagnosed("var x condition c: exp(-x) == 0 complements x");
    expect(solution.status).not.toBe("solved");
    expect(marked(first)).toBe("c");
  });

  it("looks for no cause under checks: none", async () => {
    const { solution, codes } = await diagnosed("agent A { var q >= 0 revenue r = q }", { checks: "none" });
    expect(codes).toEqual([solution.status]);
  });
});
