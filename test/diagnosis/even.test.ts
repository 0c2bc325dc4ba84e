import { compileText } from "@clsc/analysis";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { boxRows, dot, linear, NAMES, vertices } from "./testing/oracles.ts";
import { diagnosed } from "./testing/solve.ts";

const valuesOf = (solution, name) => solution.table(name).rows.map((row) => row.at(-1));
const close = (values) => values.map((value) => expect.closeTo(value, 7));

describe("the most even equilibrium", () => {
  it.each([{ backend: "wasm" }, { backend: "cpu" }, { backend: "float64" }, { method: "interior" }, { start: 300 }])(
    "treats the paper's identical firms and markets alike, with %o",
    async (options) => {
      const { solution } = await diagnosed('extends "xu-cao-2016"', options);
      expect(solution.residual).toBeLessThan(1e-8);
      for (const flow of ["ship", "sell", "back"]) {
        const values = valuesOf(solution, flow);
        expect(values).toEqual(close(values.map((_, at) => values[at % 2])));
      }
    },
  );

  it.each([
    ["weighs a tie", "agent F { var x >= 0 var y >= 0 cost c = x + 2 * y constraint d: x + 2 * y >= 5 }", [1, 2]],
    ["keeps to a bound", "agent F { var x >= 0, <= 1 var y >= 0 cost c = x + y constraint d: x + y >= 4 }", [1, 3]],
    [
      "keeps to a constraint that was slack",
      "agent F { var x >= 0 var y >= 0 cost c = x + y constraint d: x + y >= 4 constraint e: y - x >= 1 }",
      [1.5, 2.5],
    ],
    ["follows a curve", "agent F { var x >= 0, start 1 var y >= 0, start 3 constraint k: x * y == 4 }", [2, 2]],
    [
      "leaves an exact start as it is",
      "agent F { var x >= 0, start 1 var y >= 0, start 3 cost c = x + y constraint d: x + y >= 4 }",
      [1, 3],
    ],
  ])("%s", async (_, text, expected) => {
    const { solution } = await diagnosed(text);
    expect([solution.value("F.x"), solution.value("F.y")]).toEqual(close(expected));
  });

  it("does not let prices with no numeraire fall to 0", async () => {
    // The ratio is 2, and the point of that ray nearest to the starts is (1.2, 0.6).
    const { solution } = await diagnosed(`var p >= 0, start 1 var w >= 0, start 1
      condition a: 2 * p >= p + 2 * w complements p condition b: 4 * w >= p + 2 * w complements w`);
    expect([solution.value("p"), solution.value("w")]).toEqual(close([1.2, 0.6]));
  });

  it("is shown at each point of a sweep", async () => {
    const model = await compileText(
      "param d = 5 agent F { var x >= 0 var y >= 0 cost c = x + 2 * y constraint k: x + 2 * y >= d }",
    );
    const { points } = await model.sweep({ vary: { d: [5, 10, 20] }, only: ["F.x"] });
    expect(points.map(({ values }) => values["F.x"])).toEqual(close([1, 2, 4]));
  });

  it("is nearer to 0 than the way to any other optimal vertex of a linear programme leads", async () => {
    const triple = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
    const rowsOf = fc.array(fc.record({ a: triple(-1, 2), b: fc.integer({ min: -1, max: 5 }) }), {
      minLength: 1,
      maxLength: 3,
    });
    let seen = 0;
    for (const drawn of fc.sample(rowsOf, { seed: 7, numRuns: 30, unbiased: true })) {
      const rows = drawn.filter(({ a }) => a.some((entry) => entry !== 0));
      const corners = vertices([...rows, ...boxRows(4)]);
      if (rows.length === 0 || corners.length === 0) continue;
      const prices = rows[0].a;
      const text = `agent A { ${NAMES.map((name) => `var ${name} >= 0, <= 4`).join(" ")} cost c = ${linear(prices)}
        constraint all: x + y + z >= -1 ${rows.map(({ a, b }, at) => `constraint k${at}: ${linear(a)} >= ${b}`).join(" ")} }`;
      const { solution } = await diagnosed(text, { backend: "float64" });
      const found = NAMES.map((name) => solution.value(`A.${name}`));
      const best = corners.filter((corner) => dot(prices, corner) < dot(prices, found) + 1e-7);
      for (const corner of best) expect.soft(dot(found, corner), text).toBeGreaterThan(dot(found, found) - 1e-7);
      seen += Number(best.length > 1);
    }
    expect(seen).toBeGreaterThan(10);
  });
});
