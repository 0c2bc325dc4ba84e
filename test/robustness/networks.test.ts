import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";
import { CLOSED_LOOP, randomData, residualByHand, SHAPES, sizesOf } from "./testing/networks.ts";

test.each(SHAPES.map((shape, at) => [shape, 100 * at]))(
  "100 random networks of shape %j solve",
  async (shape, first) => {
    const model = await compileText(CLOSED_LOOP, { set: sizesOf(shape) });
    for (let seed = first; seed < first + 100; seed++) {
      const set = randomData(shape, seed);
      const solution = await model.solve({ set, checks: "none", backend: seed % 20 === 0 ? "wasm" : "float64" });
      expect(solution.status, `seed ${seed}`).toBe("solved");
      expect(residualByHand(shape, set, solution), `seed ${seed}`).toBeLessThan(2e-8);
    }
  },
);
