import { readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";

const QUICKLY = { backend: "float64", checks: "none" };
const family = (name) => readFileSync(new URL(`families/${name}.clsc`, import.meta.url), "utf8");

test.each([1, 2, 5])("the exact start %d is returned as it is", async (start) => {
  const model = await compileText(`var x >= 0  var y >= 0
    condition a: (x - 1) * (x - 2) * (x - 5) >= 0 complements x  condition b: y >= x complements y`);
  const solution = await model.solve({ ...QUICKLY, start });
  expect([solution.iterations, solution.value("x"), solution.value("y")]).toEqual([0, start, start]);
});

test("a start stays on its branch, although the multipliers have none", async () => {
  // The profit peaks where cos(2x) = 0.1, once in each period.
  const model = await compileText(
    `agent F { var x >= 0, start 7  revenue r = sin(2 * x) - 0.2 * x  constraint room: x <= 20 }`,
  );
  const solution = await model.solve(QUICKLY);
  expect(solution.value("F.x")).toBeCloseTo(2 * Math.PI + Math.acos(0.1) / 2, 8);
  expect(solution.iterations).toBeLessThanOrEqual(4);
});

test("a shock to a calibrated economy takes a handful of steps", async () => {
  const model = await compileText(family("calibrated-economy"), { files: { "chance.clsc": family("chance") } });
  for (let seed = 0; seed < 12; seed++) {
    const solution = await model.solve({ ...QUICKLY, set: { seed, "tax[*]": 0.03 } });
    expect([solution.status, solution.iterations <= 6], `seed ${seed}`).toEqual(["solved", true]);
  }
});

test("prices under logit demand come back from the tail without a long search", async () => {
  const model = await compileText(family("product-lines"), { files: { "chance.clsc": family("chance") } });
  for (let seed = 0; seed < 4; seed++) {
    expect((await model.solve({ ...QUICKLY, set: { seed }, maxIterations: 100 })).status).toBe("solved");
  }
});

test("a start is found in a narrow domain of two variables", async () => {
  const model = await compileText(`var x  var y
    condition a: sqrt(0.01 - (x - 73)^2 - (y + 12)^2) == 0.05 complements x  condition b: x + y == 61 complements y`);
  expect(Math.abs((await model.solve(QUICKLY)).value("x") - 73)).toBeCloseTo(Math.sqrt(0.00375), 7);
});

test("a large model whose constraints conflict ends in about as many steps as a solve", async () => {
  const model = await compileText(`extends "national-network"  constraint quota: sum(i, j, l, ship[i, j, l]) >= 1e6`, {
    set: { plants: 10, stores: 40, markets: 200, products: 1 },
  });
  const { status, iterations } = await model.solve({ ...QUICKLY, only: [] });
  expect([status, iterations < 25]).toEqual(["diverged", true]);
});

test("firms that stay idle do not hide an answer, even where one is about to enter", async () => {
  const model = await compileText(`param need = 15  set I = 1..3  index i in I  var price >= 0
    agent Firm[i] { var k >= 0  var l >= 0  let output = k^0.5 * l^0.5
      revenue sales = price * output  cost inputs = 4^(i - 1) * k + l  constraint plant: k <= 10 }
    condition market: sum(i, Firm[i].output) >= need complements price`);
  const start = await model.solve({ ...QUICKLY, set: { need: 19.99998 } });
  const solution = await model.solve({ ...QUICKLY, start, set: { need: 19.9999999 }, maxIterations: 400 });
  expect(solution.status).toBe("solved");
  // At its limit the first firm's marginal cost is need / 5.
  expect(solution.value("price")).toBeCloseTo(4, 6);
});
