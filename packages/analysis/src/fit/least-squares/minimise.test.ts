import fc from "fast-check";
import { expect, it } from "vitest";
import { dot } from "../../local/dot.ts";
import { minimise } from "./minimise.ts";
import { combined } from "./vectors.ts";

const entries = (length: number) =>
  fc
    .array(fc.integer({ min: -9, max: 9 }), { minLength: length, maxLength: length })
    .map((all) => Float64Array.from(all));

it("meets the conditions of a bounded linear problem, whatever its rank and units", async () => {
  const matrices = fc.array(entries(4), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(matrices, entries(4), entries(6), async (plain, offset, powers) => {
    const units = Float64Array.from(plain, (_, at) => 10 ** powers[at]);
    const columns = plain.map((column, at) => column.map((value) => value / units[at]));
    const [lower, upper] = [units.map((unit, at) => -unit * (at % 2)), units.map((unit) => 0.5 * unit)];
    const evaluate = async (x: Float64Array) => ({ x, residuals: combined(offset, columns, x) });
    const problem = { lower, upper, precision: 1e-11, evaluate, jacobian: async () => columns };
    const { point, ending } = await minimise(problem, await evaluate(units.map(() => 0)), { maxTrials: 500 });
    expect(ending).toBe("least");
    for (const [at, x] of point.x.entries()) {
      const slope = dot(plain[at], point.residuals);
      expect([x >= lower[at], x <= upper[at]]).toEqual([true, true]);
      expect([slope < 1e-5 || x === lower[at], slope > -1e-5 || x === upper[at]]).toEqual([true, true]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
