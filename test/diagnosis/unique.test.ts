import { readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { formatMessage } from "@clsc/dsl";
import { LIBRARY } from "@clsc/models";
import { describe, expect, it } from "vitest";
import { PUBLISHED } from "../problems/answers.ts";
import { IN_UNITS } from "../robustness/testing/units.ts";
import { aboutModel, diagnosed } from "./testing/solve.ts";

const partsOf = ({ message }) =>
  [/unique: (.*) can move/, /too: (.*?)\. /].map((pattern) => message.match(pattern)?.[1]);

describe("not-unique", () => {
  it.each([undefined, ["total_shipped", "ship.price"]])("is one calm line where %j is unique", async (only) => {
    const { messages } = await diagnosed('extends "xu-cao-2016"', { only });
    expect(messages).toMatchObject([{ severity: "warning", code: "not-unique", calm: true }]);
    expect(formatMessage(messages[0])).toMatch(
      /^note \[not-unique\]: .* unique\. Only ship, sell and back can move.*$/,
    );
  });

  it("is a full warning where a flow was asked for", async () => {
    const { first } = await diagnosed('extends "xu-cao-2016"', { only: ["total_shipped", "back"] });
    expect([first.code, first.calm]).toEqual(["not-unique", undefined]);
  });

  it.each([{}, { method: "paper" }, { method: "interior" }])(
    "names the paper's flows and nothing else, with %o",
    async (options) => {
      const { codes, first } = await diagnosed('extends "xu-cao-2016" report one = ship["m1", "r1", "p1"]', options);
      expect(codes).toEqual(["not-unique"]);
      expect(partsOf(first)).toEqual(["ship (all 8 elements), sell (all 8 elements) and back (all 8 elements)", "one"]);
      expect(first.message).toContain("the same: the other reports, the flows' prices and the profits");
    },
  );

  it.each([
    [
      "a tie",
      "agent F { var x >= 0 var y >= 0 var z >= 0 cost c = x + y + 2 * z constraint d: x + y + z >= 4 } report a = F.x report b = F.x + F.y",
      "F.x and F.y",
      "a",
    ],
    [
      "a tie in odd units",
      "agent F { var x >= 0 var y >= 0 cost c = 1e-6 * x + 1e3 * y constraint d: x + 1e9 * y >= 4e10 }",
      "F.x and F.y",
      undefined,
    ],
    [
      "a repeated constraint",
      "agent F { var q revenue r = 10 * q - q^2 constraint a: q <= 2 constraint b: 2 * q <= 4 }",
      "F.a.dual and F.b.dual",
      undefined,
    ],
    [
      "prices with no numeraire",
      `var p >= 0, start 1 var w >= 0, start 1 report ratio = p / w report level = p + w
       condition a: 1 >= (p + 2 * w) / (2 * p) complements p condition b: 2 >= (p + 2 * w) / (2 * w) complements w`,
      "p and w",
      "level",
    ],
    [
      "a curve",
      "agent A { var x start 1 var y start 2 cost c = (x^2 + y^2 - 4)^2 } report r = A.x^2 + A.y^2 report s = A.x",
      "A.x and A.y",
      "s",
    ],
    [
      "the price of no trade",
      `var p >= 0 agent F { var q >= 0 cost c = (10 - p) * q + q^2 } agent C { var d >= 0 cost c = (p - 5) * d + d^2 }
       condition m: F.q >= C.d complements p`,
      "p",
      undefined,
    ],
  ])("is given for %s", async (_, text, moving, following) => {
    const { codes, first } = await diagnosed(text);
    expect(codes).toEqual(["not-unique"]);
    expect(partsOf(first)).toEqual([moving, following]);
  });

  it.each([
    ["a near tie", "agent F { var x >= 0 var y >= 0 cost c = x + 1.00001 * y constraint d: x + y >= 4 }"],
    ["a bound that holds with no force", "agent F { var x >= 0 cost c = x^2 }"],
    ["a singular root", "var x condition c: (x - 1)^3 == 0 complements x"],
    ["two separate roots", "var x condition c: x^2 == 4 complements x"],
    ["no variables", "report r = 1"],
    [
      "a path that decays beside a constant",
      `set T = 1..120 index t in T var x[t] var p[t] var i[t] >= 0
       condition a[t]: x[t] == x[t + 1] - (i[t] - p[t + 1] - (0.01 - 0.03 * 0.8^(t - 1))) complements x[t]
       condition b[t]: p[t] == 0.99 * p[t + 1] + 0.1 * x[t] complements p[t]
       condition c[t]: i[t] >= 0.01 + 1.5 * p[t] + 0.125 * x[t] complements i[t]`,
    ],
    [
      "an idle loop of pipes, fed from a reference node",
      `set N = 1..4 set K = 1..5 index n in N index k in K
       param tail[k] = [1, 1, 2, 3, 4] param head[k] = [2, 2, 3, 4, 2] param drag[k] = [0.2, 0.8, 0.3, 0.5, 0.4]
       var f[k] var p[n] >= (if n == 1 then 70 else 0), <= (if n == 1 then 70 else inf)
       condition drop[k]: drag[k] * f[k] * abs(f[k]) == p[tail[k]]^2 - p[head[k]]^2 complements f[k]
       condition node[n]: sum(k where head[k] == n, f[k]) - sum(k where tail[k] == n, f[k]) - (if n == 2 then 100 else 0) complements p[n]`,
    ],
  ])("is not given for %s", async (_, text) => {
    expect((await diagnosed(text)).codes).toEqual([]);
  });
});

describe("on a grid of roads that are nearly empty", () => {
  // Times rise strictly with traffic, so the loads are unique. Two kinds of driver can swap routes all the same.
  const grid = (size, kinds) => `set N = 1..${size} set C = 1..${kinds} index i, j in N index c in C
    let east[i, j where j < ${size}] = sum(c, D[c].e[i, j]) let south[i, j where i < ${size}] = sum(c, D[c].s[i, j])
    function time(load) = 1 + 0.15 * (load / 100)^4
    agent D[c] {
      var e[i, j where j < ${size}] >= 0 var s[i, j where i < ${size}] >= 0
      cost t[i, j] = given(time(east[i, j])) * e[i, j] + given(time(south[i, j])) * s[i, j]
      constraint k[i, j where i + j < ${2 * size}]: e[i, j] + s[i, j] - e[i, j - 1] - s[i - 1, j] == (if i + j == 2 then 100 else 0)
    }
    report load[i, j] = east[i, j]`;
  const claims = async (text) => (await diagnosed(text)).messages.filter(({ code }) => code === "not-unique");

  it("calls no load loose", async () => {
    expect(await claims(grid(40, 1))).toEqual([]);
  });

  it("still finds the true ties", async () => {
    const [{ calm, message }] = await claims(grid(16, 2));
    expect([calm, message]).toEqual([true, expect.stringContaining("Only D.e and D.s can move")]);
  });
});

describe("a sound model gets no other warning", () => {
  const read = (file) => readFileSync(new URL(`../problems/${file}.clsc`, import.meta.url), "utf8");

  it.each(PUBLISHED)("$file $set", async ({ file, set, answers }) => {
    const model = await compileText(read(file), { set, files: { "mathiesen.clsc": read("mathiesen") } });
    const { warnings } = await model.solve();
    const isLoose = set?.numeraire === 0 || Object.values(answers[0]).flat().some(Number.isNaN);
    expect(aboutModel(warnings).map(({ code }) => code)).toEqual(isLoose ? ["not-unique"] : []);
  });

  it.each(LIBRARY)("$name", async ({ name }) => {
    const { solution, codes } = await diagnosed(`extends "${name}"`);
    expect(solution.status).toBe("solved");
    expect(codes.filter((code) => code !== "not-unique")).toEqual([]);
  });
});

it.each(Object.keys(IN_UNITS))("the warnings on %s do not depend on its units", async (name) => {
  const model = await compileText(IN_UNITS[name][0]);
  const said = async (Q, M) =>
    aboutModel((await model.solve({ set: { Q, M } })).warnings)
      // The tolerance is in the model's units, so in large ones only rounding is left.
      .filter(({ code }) => code !== "rounding-limit")
      .map(({ message }) => message);
  const plain = await said(1, 1);
  for (const [Q, M] of [
    [1e10, 1e-6],
    [1e10, 1e9],
    [1, 1e-6],
    [1e-3, 1e9],
  ])
    expect.soft(await said(Q, M), `${Q}, ${M}`).toEqual(plain);
});
