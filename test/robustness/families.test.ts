import { readdirSync, readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";

const folder = new URL("families/", import.meta.url);
const files = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
);

test.each(Object.keys(files).filter((name) => name !== "chance.clsc"))("%s solves with any seed", async (name) => {
  const model = await compileText(files[name], { files });
  for (let seed = 0; seed < 12; seed++) {
    const solution = await model.solve({ set: { seed }, backend: seed === 0 ? "wasm" : "float64", checks: "none" });
    expect(solution.status, `seed ${seed}`).toBe("solved");
    expect(Math.abs(solution.value("flaw")), `seed ${seed}`).toBeLessThan(1e-6);
  }
});

test("float32 error in terms that cancel does not mislead the scales", async () => {
  const model = await compileText(files["american-put.clsc"], { files, set: { seed: 400 } });
  expect(await model.solve({ backend: "wasm", checks: "none" })).toMatchObject({
    status: "solved",
    finishedBy: "newton",
  });
});
