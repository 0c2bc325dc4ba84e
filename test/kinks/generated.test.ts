import { compileText } from "@clsc/analysis";
import { expect, it } from "vitest";
import { randomNumbers } from "../../packages/analysis/src/local/random.ts";
import { FAMILIES } from "./testing/families.ts";

it.each(Object.entries(FAMILIES))("solves random %s as an independent method does", async (_, family) => {
  const random = randomNumbers(1);
  for (let count = 0; count < 20; count++) {
    const { text, values } = family(random);
    const solution = await (await compileText(text)).solve({ backend: "float64" });
    expect(solution.status, text).toBe("solved");
    for (const [name, value] of Object.entries(values)) expect(solution.value(name), text).toBeCloseTo(value, 5);
  }
});
