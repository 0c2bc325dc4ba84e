import { compileText } from "@clsc/analysis";
import { describe, expect, test } from "vitest";
import { AT_BOUNDS, AWKWARD, WITHOUT_SOLUTION } from "./testing/small-models.ts";
import { errorOf } from "./testing/solving.ts";

describe.each([
  ["at a bound", AT_BOUNDS, "wasm"],
  ["awkward", AWKWARD, "float64"],
])("%s", (_, cases, backend) => {
  test.each(cases)("%s", async (text, expected) => {
    const model = await compileText(text);
    for (const start of [undefined, 0, 1, 1000]) {
      const solution = await model.solve({ start, backend, checks: "none" });
      expect(solution.status, `from ${start}`).toBe("solved");
      expect(errorOf(solution, expected), `from ${start}`).toBeLessThan(1e-6);
      for (const name of solution.names) expect(solution.table(name).rows.flat(), name).not.toContain(null);
    }
  });
});

test.each(WITHOUT_SOLUTION)("is not called solved: %s", async (text) => {
  const model = await compileText(text);
  for (const options of [
    {},
    { backend: "wasm" },
    { start: 1e12 },
    { method: "interior" },
    { method: "paper", tolerance: 1e-8 },
  ]) {
    const { status } = await model.solve({ backend: "float64", ...options, checks: "none" });
    expect(status, JSON.stringify(options)).not.toBe("solved");
  }
});
