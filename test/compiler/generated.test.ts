import { BACKENDS } from "@clsc/dsl";
import { expect, it } from "vitest";
import { conditionsAt, expectJacobians, randomPoint, systemOf } from "./testing/differences.ts";
import { generatedModel } from "./testing/generate.ts";
import { expectedConditions } from "./testing/lagrangians.ts";

/** CLSC_SEEDS=2000 tries many more. */
const SEEDS = Array.from({ length: Number(process.env.CLSC_SEEDS ?? 30) }, (_, seed) => seed);

it.each(SEEDS)("derives each agent's conditions, and their Jacobian, for generated model %i", async (seed) => {
  const text = generatedModel(seed);
  const system = await systemOf(text);
  const x = randomPoint(system, seed);
  const f = conditionsAt(system, x);
  for (const [place, expected] of expectedConditions(system, x).entries()) {
    const gap = Math.abs(f[place] - expected) / Math.max(1, Math.abs(expected));
    expect(gap, `${system.unknowns.name(place)} is ${f[place]}, not ${expected}, in\n${text}`).toBeLessThan(3e-5);
  }
  await expectJacobians(system, x, seed % 3 === 0 ? BACKENDS : ["float64"], text);
});
