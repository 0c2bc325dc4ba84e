import { readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { LIBRARY } from "@clsc/models";
import { describe, expect, it } from "vitest";
import { PUBLISHED } from "../problems/answers.ts";
import { IN_UNITS } from "../robustness/testing/units.ts";
import { diagnosed } from "./testing/solve.ts";

const partsOf = ({ message }) =>
  [/unique: (.*) can move/, /too: (.*?)\. /].map((pattern) => message.match(pattern)?.[1]);

describe("not-unique", () => {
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
      "agent A { var x start 1 var y start 2 cost c = (x^2 + y^2 - 4)^2 } report r = A.x^2 + A.y^2",
      "A.x and A.y",
      undefined,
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
  ])("is not given for %s", async (_, text) => {
    expect((await diagnosed(text)).codes).toEqual([]);
  });
});

describe("a sound model gets no other warning", () => {
  const read = (file) => readFileSync(new URL(`../problems/${file}.clsc`, import.meta.url), "utf8");

  it.each(PUBLISHED)("$file $set", async ({ file, set, answers }) => {
    const model = await compileText(read(file), { set, files: { "mathiesen.clsc": read("mathiesen") } });
    const { warnings } = await model.solve();
    const isLoose = set?.numeraire === 0 || Object.values(answers[0]).flat().some(Number.isNaN);
    expect(warnings.map(({ code }) => code)).toEqual(isLoose ? ["not-unique"] : []);
  });

  it.each(LIBRARY)("$name", async ({ name }) => {
    const { solution, codes } = await diagnosed(`extends "${name}"`);
    expect(solution.status).toBe("solved");
    expect(codes.filter((code) => code !== "not-unique")).toEqual([]);
  });
});

it.each(Object.keys(IN_UNITS))("the warnings on %s do not depend on its units", async (name) => {
  const model = await compileText(IN_UNITS[name][0]);
  const said = async (Q, M) => (await model.solve({ set: { Q, M } })).warnings.map(({ message }) => message);
  const plain = await said(1, 1);
  for (const [Q, M] of [
    [1e10, 1e-6],
    [1e10, 1e9],
    [1, 1e-6],
    [1e-3, 1e9],
  ])
    expect.soft(await said(Q, M), `${Q}, ${M}`).toEqual(plain);
});
