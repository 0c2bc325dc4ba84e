import { expect } from "vitest";
import { load, type Overrides } from "../../../packages/cli/src/index.ts";

export async function solved(name: string, set: Overrides = {}) {
  const solution = await (await load(name, { set })).solve();
  expect(solution.status).toBe("solved");
  return solution;
}

/** Compares results, named as in `price[k1,p1]`, to six digits. */
export function expectValues(solution: { value(name: string): number }, expected: Record<string, number>) {
  for (const [name, value] of Object.entries(expected)) {
    const found = solution.value(name);
    expect(Math.abs(found - value), `${name} is ${found}, not ${value}`).toBeLessThan(
      1e-6 * Math.max(1, Math.abs(value)),
    );
  }
}
