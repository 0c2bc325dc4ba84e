import { readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { describe, expect, test } from "vitest";
import { errorOf } from "../robustness/testing/solving.ts";
import { PUBLISHED } from "./answers.ts";

const read = (file) => readFileSync(new URL(`${file}.clsc`, import.meta.url), "utf8");

function open(file, set, edit = (text) => text) {
  return compileText(edit(read(file)), { set, files: { "mathiesen.clsc": edit(read("mathiesen")) } });
}

const withoutStarts = (text) => text.replaceAll(/, start .*/g, "");

describe.each(["newton", "interior"])("%s", (method) => {
  test.each(PUBLISHED)(
    "solves $file $set from every start and from none",
    async ({ file, set, starts = [], answers }) => {
      const model = await open(file, set);
      const runs = [
        [model, {}],
        [await open(file, set, withoutStarts), {}],
        ...starts.map((start) => [model, typeof start === "number" ? { start } : { set: start }]),
      ];
      for (const [at, [model, options]] of runs.entries()) {
        const solution = await model.solve({ ...options, method, checks: "none" });
        expect(solution.status, `run ${at}`).toBe("solved");
        expect(solution.residual).toBeLessThanOrEqual(1e-8);
        expect(Math.min(...answers.map((answer) => errorOf(solution, answer))), `run ${at}`).toBeLessThan(1e-6);
      }
    },
  );
});

test("Harker's game with separate multipliers ends at its point or on its segment", async () => {
  for (const edit of [undefined, withoutStarts]) {
    const solution = await (await open("harker-separate", {}, edit)).solve();
    const x = solution.value("First.x");
    expect(solution.status).toBe("solved");
    expect(x > 9 - 1e-7 || Math.abs(x - 5) < 1e-7).toBe(true);
    expect(solution.value("Second.y")).toBeCloseTo(x > 8 ? 15 - x : 9, 7);
  }
});

test("each transport case solves from the answer to the one before", async () => {
  const model = await open("transmcp");
  let start = await model.solve();
  for (const { set, answers } of PUBLISHED.filter(({ file }) => file === "transmcp")) {
    start = await model.solve({ set, start });
    expect(errorOf(start, answers[0])).toBeLessThan(1e-6);
  }
});

test("the result names what finished the job", async () => {
  const model = await open("billups");
  const phases = [];
  const hard = await model.solve({ start: 0, onIteration: ({ phase }) => phases.push(phase) });
  expect([phases[0], phases.at(-1)]).toEqual(["newton", hard.finishedBy]);
  expect(hard.finishedBy).not.toBe("newton");
  expect((await model.solve({ start: 3 })).finishedBy).toBe("newton");
});
