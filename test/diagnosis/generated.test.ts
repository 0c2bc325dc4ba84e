import fc from "fast-check";
import { expect, it } from "vitest";
import { boxRows, canImprove, dot, linear, NAMES, vertices } from "./testing/oracles.ts";
import { diagnosed } from "./testing/solve.ts";

const RUNS = 40;
const whole = (least, most) => fc.integer({ min: least, max: most });
const triple = (each) => fc.array(each, { minLength: 3, maxLength: 3 });
const rowsOf = (minLength, maxLength) =>
  fc.array(fc.record({ a: triple(whole(-2, 2)), b: whole(-4, 3) }), { minLength, maxLength });
const samples = (arbitrary) => fc.sample(arbitrary, { seed: 4, numRuns: RUNS, unbiased: true });

const UPPER = 4;
const modelOf = (cost, rows) => `agent A {
  ${NAMES.map((name) => `var ${name} >= 0, <= ${UPPER}`).join(" ")}
  cost c = ${cost}
  ${rows.map(({ a, b }, at) => `constraint k${at}: ${linear(a)} >= ${b}`).join("\n")}
}`;
const usable = (rows) => rows.filter(({ a }) => a.some((entry) => entry !== 0));
const isFeasible = (rows) => vertices([...rows, ...boxRows(UPPER)]).length > 0;

it("names constraints that conflict, and none that the conflict can do without", async () => {
  let seen = 0;
  for (const rows of samples(rowsOf(5, 8))
    .map(usable)
    .filter((each) => !isFeasible(each))) {
    const text = modelOf("x^2 + y^2 + z^2", rows);
    const { first } = await diagnosed(text, { maxIterations: 20 });
    expect(first.code, text).toBe("infeasible");
    const named = rows.filter((_, at) => first.message.split(" cannot ")[0].includes(`A.k${at}`));
    expect(isFeasible(named), text).toBe(false);
    for (const row of named) expect(isFeasible(named.filter((other) => other !== row)), text).toBe(true);
    seen++;
  }
  expect(seen).toBeGreaterThan(10);
});

it("names just the variables that differ between the optimal vertices of a linear programme", async () => {
  const seen = new Set();
  for (const [prices, drawn] of samples(fc.tuple(triple(whole(-1, 2)), rowsOf(1, 3)))) {
    const rows = usable(drawn);
    if (!isFeasible(rows)) continue;
    const corners = vertices([...rows, ...boxRows(UPPER)]);
    const least = Math.min(...corners.map((corner) => dot(prices, corner)));
    const best = corners.filter((corner) => dot(prices, corner) < least + 1e-9);
    const loose = NAMES.filter((_, at) => best.some((corner) => Math.abs(corner[at] - best[0][at]) > 1e-9));
    const text = modelOf(linear(prices), [...rows, { a: [1, 1, 1], b: -1 }]);
    const { solution, messages } = await diagnosed(text);
    const moving = messages.find(({ code }) => code === "not-unique")?.message ?? "";
    expect(solution.status, text).toBe("solved");
    expect(
      NAMES.filter((name) => moving.includes(`A.${name}`)),
      text,
    ).toEqual(loose);
    seen.add(loose.length > 0);
  }
  expect(seen.size).toBe(2);
});

it("goes on from a stationary point of a quadratic until no short step improves on it", async () => {
  const seen = new Set();
  const problems = fc.tuple(
    triple(triple(whole(-2, 2))),
    triple(whole(0, 2)),
    triple(whole(0, 1)),
    fc.array(triple(whole(-1, 1)), { maxLength: 2 }),
  );
  for (const [square, point, pressures, normals] of samples(problems)) {
    // The point is stationary by construction. The first constraint has a dual of 1, and the second holds with none.
    const rows = usable(normals.map((a) => ({ a, b: dot(a, point) })));
    const slopes = point.map((value, at) => (value === 0 ? pressures[at] : 0) + (rows[0]?.a[at] ?? 0));
    const gaps = NAMES.map((name, at) => `(${name} - ${point[at]})`);
    const terms = gaps.flatMap((gap, i) => gaps.map((other, j) => `(${square[i][j]}) * ${gap} * ${other}`));
    const cost = (v) => {
      const gap = v.map((value, at) => value - point[at]);
      return (
        dot(slopes, gap) +
        dot(
          gap,
          square.map((row) => dot(row, gap)),
        )
      );
    };
    const text = modelOf(`${linear(slopes)} + ${terms.join(" + ")}`, [...rows, { a: [1, 1, 1], b: -1 }]).replaceAll(
      /var (\w) >= 0, <= \d/g,
      (declaration, name) => `${declaration}, start ${point[NAMES.indexOf(name)]}`,
    );
    const { solution, codes } = await diagnosed(text);
    const isSaddle = (at) => canImprove(cost, [...rows, ...boxRows(UPPER)], at);
    const found = NAMES.map((name) => solution.value(`A.${name}`));
    expect
      .soft([solution.status, isSaddle(found), codes.join().includes("maximum")], text)
      .toEqual(["solved", false, false]);
    seen.add(isSaddle(point));
  }
  expect(seen.size).toBe(2);
});

it("finds nothing loose among the decisions of a strictly convex problem, however degenerate and in any units", async () => {
  const problems = fc.tuple(triple(whole(0, 1)), fc.array(triple(whole(-1, 1)), { maxLength: 4 }), whole(-6, 9));
  for (const [point, normals, power] of samples(problems)) {
    const rows = usable(normals.map((a) => ({ a, b: dot(a, point) })));
    const [x, y, z] = NAMES.map((name, at) => `(${name} - ${point[at]})`);
    const text = modelOf(`1e${power} * ((${x} + ${y})^2 + (${y} - ${z})^2 + ${z}^2)`, rows);
    const { solution, messages } = await diagnosed(text);
    expect.soft(solution.status, text).toBe("solved");
    const claims = messages.filter(({ code }) => code !== "rounding-limit");
    expect.soft(claims.map(({ message }) => message).join(), text).not.toMatch(/A\.[xyz]|maximum/);
  }
});
