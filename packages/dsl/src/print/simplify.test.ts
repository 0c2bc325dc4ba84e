import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Definition, Model } from "../model/model.ts";
import { explanationJson } from "./explain-json.ts";
import { explain } from "./pairs.ts";
import { simplify } from "./simplify.ts";
import { AWKWARD, derived, library, RandomPoint } from "./testing/evaluate.ts";
import { printExpression } from "./text.ts";

const DECLARATIONS = `
  set S = 1..4
  index i in S
  param a = 1  param b = 1  param c[i] = 1
  agent A { var x  var y  var z[i] }
  let x = A.x  let y = A.y  let z[i] = A.z[i]
  let ratio = (x - a) / y  let lifted = (b / x)^a  let raised = x^a
`;

const report = (model: Model, name: string) => model.definitions.find((each) => each.name === name) as Definition;

async function formula(text: string) {
  return report((await derived(`${DECLARATIONS} report r[i] = ${text}`)).model, "r");
}

function expectClose(actual: number, expected: number, what: string) {
  expect(Math.abs(actual - expected), what).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(expected)));
}

describe("simplify", () => {
  it.each([
    ["a - a * b", "a * (1 - b)"],
    ["x * a + 2 * x + x * a", "(2 * a + 2) * x"],
    ["-a + x - (y - b)", "x + b - a - y"],
    ["2 * x / (2 * a)", "x / a"],
    ["3 * 0.15 * x", "0.45 * x"],
    ["x * 2 / 3", "2 * x / 3"],
    ["x^-2 * a", "a / x^2"],
    ["x * x^-0.5", "sqrt(x)"],
    ["(x^2)^0.5", "sqrt(x^2)"],
    ["(0.1 + 0.2) * x - 0.3 * x", "0"],
    ["a * (1 + x) + a * x", "a * (1 + 2 * x)"],
    ["given(a + x) * y", "y * (a + x)"],
    ["sum(j in S, -2 * a * z[j])", "-2 * a * sum(j in S, z[j])"],
    ["sum(j in S, x)", "card(S) * x"],
    ["y + (if not (i < 2 or i == 4) then -x else 0)", "y - (if i >= 2 and i != 4 then x else 0)"],
    ["a * (1 + 1 / a) * x / (1 + a)", "x"],
    ["x + (if i == (if i == 1 then 2 else 1) then y else 0)", "x"],
    ["if i == (if i == 1 then 2 else 3) then y else 0", "if i == (if i == 1 then 2 else 3) then y else 0"],
    ["sin(ratio) * (x - a) / y^2", "ratio * sin(ratio) / y"],
    ["lifted + a * (b / x)^(a - 1) * b / x^2", "lifted + a * lifted / x"],
    ["raised + a * x^(a - 1)", "raised + a * x^(a - 1)"],
    ["z[i + 1 - 2]", "z[i - 1]"],
  ])("writes %s as %s", async (text, simplest) => {
    expect(printExpression(simplify((await formula(text)).body))).toBe(simplest);
  });

  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom(
        "a",
        "b",
        "x",
        "y",
        "c[i]",
        "z[i]",
        "z[i + 1]",
        "i",
        "1",
        "2",
        "0.3",
        "ratio",
        "(x - a)",
        "(1 / y)",
        "(1 / a)",
      ),
      ...["+", "-", "*", "+", "*"].map((sign) =>
        fc.tuple(tie("expression"), tie("expression")).map(([p, q]) => `(${p} ${sign} ${q})`),
      ),
      fc.tuple(tie("expression"), tie("expression")).map(([p, q]) => `(${p} / (2 * a + ${q}^2))`),
      fc
        .tuple(tie("expression"), fc.constantFrom("-1", "0.5", "-1.5", "a", "(1 - b)"))
        .map(([p, q]) => `((x + abs(${p}))^${q})`),
      fc.tuple(tie("expression"), tie("expression")).map(([p, q]) => `(if i > 2 then ${p} else ${q})`),
      fc
        .tuple(tie("expression"), fc.constantFrom("(-#)", "(#^2)", "sin(#)", "(if i != 1 then # else 0)"))
        .map(([p, form]) => form.replace("#", p)),
    ),
  }));

  it("keeps the value of random formulas, also through their text", async () => {
    const sum = fc.tuple(expression, expression).map(([p, q]) => `${p} - sum(j in S, ${q} * z[j])`);
    await fc.assert(
      fc.asyncProperty(sum, async (text) => {
        const original = await formula(text);
        const point = new RandomPoint(7);
        for (const printed of [original.body, simplify(original.body)].map(printExpression)) {
          const reread = await formula(printed);
          const values = [original, reread].map((each) => point.scopes(each).map((at) => point.value(each.body, at)));
          for (const [at, value] of values[0].entries()) expectClose(values[1][at], value, printed);
        }
      }),
      { seed: 1, numRuns: 80 },
    );
  });
});

describe("an explained condition, read back from its text", () => {
  const SLOPES = "function sign(x) = x / abs(x)  function step(x) = (1 + sign(x)) / 2";
  const models = {
    awkward: AWKWARD,
    ...Object.fromEntries(
      [
        "xu-cao-2016",
        "national-network",
        "river-basin",
        "cournot",
        "nagurney-dong-zhang",
        "multi-period",
        "braess",
      ].map((name) => [name, library(name)]),
    ),
  };

  it.each(Object.entries(models))("has the derived value at random points in %s", async (_, text) => {
    const { model, derivation } = await derived(text);
    const explanation = explain(derivation);
    const json = explanationJson(explanation);
    const lines = [
      ...explanation.pairs.map(({ variable, family }, at) => ({
        family,
        raw: family.kind === "condition" ? family.body : derivation.conditions.get(variable),
        binders: json.conditions[at].for,
        printed: json.conditions[at].condition,
      })),
      ...model.variables
        .flatMap(({ price }) => price ?? [])
        .map((price, at) => ({
          family: price,
          raw: price.body,
          binders: json.prices[at].for,
          printed: json.prices[at].formula,
        })),
    ].filter(({ printed }) => printed !== null);
    const reports = lines.map(
      ({ binders, printed }, at) => `report line${at}${binders && `[${binders}]`} = ${printed}`,
    );
    const weights = json.conditions
      .filter(({ role }) => role === "auxiliary")
      .map((line) => `var ${line.name}${line.for && `[${line.for}]`} >= 0, <= 1`);
    const reread = (await derived([text, SLOPES, ...weights, ...reports].join("\n"))).model;

    expect(lines.length).toBeGreaterThan(0);
    for (const point of [1, 2, 3].map((seed) => new RandomPoint(seed))) {
      for (const [at, { family, raw, printed }] of lines.entries()) {
        const line = report(reread, `line${at}`);
        const values = point.scopes(line).map((scope) => point.value(line.body, scope));
        const expected = point.scopes(family).map((scope) => point.value(raw, scope));
        expect(values).toHaveLength(expected.length);
        for (const [element, value] of values.entries()) expectClose(value, expected[element], printed);
      }
    }
  });
});
