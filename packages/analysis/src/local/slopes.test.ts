import { describe, expect, it } from "vitest";
import { compileText } from "../load/load.ts";
import { Slopes } from "./slopes.ts";

async function slopesOf(text: string) {
  const model = await compileText(text);
  const { attempt, x } = await model.solve({ checks: "none" });
  const named = (name: string) => model.results.find((result) => result.name === name).quantity;
  const slopes = new Slopes(model.solverOf(attempt.system), attempt.system, x);
  const term = (name: string, element = 0) => ({ quantity: named(name), element });
  return {
    forward: (by: string, of: string, element = 0) => slopes.forward([term(by, element)], [named(of)]),
    both: (by: string, of: string, element = 0) => [
      slopes.forward([term(by, element)], [named(of)]).values[0][0],
      slopes.adjoint([term(of)]).by(named(by))[element],
    ],
    adjoint: (of: string) => slopes.adjoint([term(of)]),
  };
}

const twice = (value: number) => [expect.closeTo(value, 9), expect.closeTo(value, 9)];

describe("derivatives at an equilibrium", () => {
  it("follow dependent data, bounds and fixed variables", async () => {
    // Firm 1 is at its capacity k = 2·size, so q2 = (a − c2 − k − lead) / 2, and the total is half of a − c2 + k + lead.
    const { both } = await slopesOf(`
      set F = 1..2  index i, j in F
      param a = 100  param c[i] = [10, 20]  param size = 5  param k[i] = if i == 1 then 2 * size else inf
      var lead >= 4, <= 4
      condition idle: lead complements lead
      agent Firm[i] { var q >= 0, <= k[i]  revenue r = (a - lead - sum(j, Firm[j].q) - c[i]) * q }
      report total = lead + sum(i, Firm[i].q)`);
    expect(both("a", "total")).toEqual(twice(0.5));
    expect(both("c", "total", 0)).toEqual(twice(0));
    expect(both("c", "total", 1)).toEqual(twice(-0.5));
    expect(both("size", "total")).toEqual(twice(1));
    expect(both("lead", "total")).toEqual(twice(0.5));
  });

  it("hold for a unique result among many equilibria, and say what does not", async () => {
    const { both, forward, adjoint } = await slopesOf(`
      param need = 4  param w = 1
      agent F { var x >= 0  var y >= 0  cost c = x + w * y + (x + y)^2  constraint d: x + y >= need }`);
    expect(both("need", "F.profit")).toEqual(twice(-9));
    expect([forward("need", "F.profit").isSmooth, forward("w", "F.profit").isSmooth]).toEqual([true, false]);
    expect([adjoint("F.profit").isUnique, adjoint("F.x").isUnique]).toEqual([true, false]);
  });
});
