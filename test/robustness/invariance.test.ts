import { compileText } from "@clsc/analysis";
import { LIBRARY } from "@clsc/models";
import { expect, test } from "vitest";
import { seeded } from "../compiler/testing/random.ts";
import { errorOf } from "./testing/solving.ts";
import { IN_UNITS } from "./testing/units.ts";

test.each(Object.entries(IN_UNITS))("%s has one answer in any units", async (_, [text, expected]) => {
  const model = await compileText(text);
  for (const Q of [1e-6, 1, 1e5, 1e10]) {
    for (const M of [1e-6, 1, 1e9]) {
      for (const start of [undefined, 0, 1]) {
        const solution = await model.solve({ set: { Q, M }, start, checks: "none" });
        expect(solution.status, `Q ${Q}, M ${M}, from ${start}`).toBe("solved");
        expect(errorOf(solution, expected), `Q ${Q}, M ${M}, from ${start}`).toBeLessThan(1e-7);
      }
    }
  }
});

/** Shuffles the declarations, inside agents too, and turns about half of the inequalities round. */
function rewritten(text, random) {
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item)
      .join("\n");
  const turned = text
    .replaceAll(/#.*/g, "")
    .replaceAll(/([=:])\n +/g, "$1 ")
    .replaceAll(
      /^( *(?:constraint|condition) [^:]*:)(.*)([<>])=(.*?)( complements .*)?$/gm,
      (all, head, a, sign, b, tail = "") =>
        random() < 0.5 ? all : `${head} ${b} ${sign === "<" ? ">" : "<"}= ${a}${tail}`,
    );
  const declarations = turned.match(/^agent [^}]*}|^\w.*/gm);
  return shuffled(
    declarations.map((one) => one.replace(/{\n([^}]*)}/, (_, body) => `{\n${shuffled(body.split("\n"))}\n}`)),
  );
}

test.each([1, 2, 3, 4, 5, 6])("the order of declarations and the way round do not matter (seed %i)", async (seed) => {
  const { text } = LIBRARY.find(({ name }) => name === "xu-cao-2016");
  const model = await compileText(rewritten(text, seeded(seed)));
  const solution = await model.solve({ set: { "alpha[p2]": 0.75 }, checks: "none" });
  expect(solution.status).toBe("solved");
  expect(solution.value("manufacturer_profit")).toBeCloseTo(301919.905, 2);
  expect(solution.value("virgin_total", "p2")).toBeCloseTo(297.9323, 3);
  expect(solution.value("Manufacturer.take_back.dual", "m1", "p2")).toBeGreaterThan(0);
});
