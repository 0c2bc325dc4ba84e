import { compileText, ModelError } from "@clsc/analysis";
import fc from "fast-check";
import { expect, it } from "vitest";
import { mutatedModel, SOUND_MODELS } from "./testing/mutations.ts";

/** "compiled", or the code of the first mistake. Any other ending fails the test. */
async function outcomeOf(text: string): Promise<string> {
  try {
    const model = await compileText(text);
    const { outputs } = model.systemFor([]);
    await model.exclusively(async () => model.results.map(({ quantity }) => outputs.compile(quantity)));
    return "compiled";
  } catch (thrown) {
    if (!(thrown instanceof ModelError)) throw thrown;
    for (const { place, message, fix } of thrown.messages) {
      expect(place, message).toBeDefined();
      expect(place?.column, message).toBeLessThanOrEqual(Math.max(1, place?.source.length ?? 0));
      expect(`${message} ${fix ?? ""}`).not.toMatch(/undefined|\[object|''/);
    }
    return thrown.messages.find(({ severity }) => severity === "error")?.code ?? expect.unreachable();
  }
}

it("the models that are mutated are sound", async () => {
  for (const text of SOUND_MODELS) expect(await outcomeOf(text)).toBe("compiled");
});

it("a mutated model compiles, or is refused with a place for each mistake", async () => {
  const outcomes: string[] = [];
  await fc.assert(
    fc.asyncProperty(mutatedModel, async (text) => void outcomes.push(await outcomeOf(text))),
    { seed: 1, numRuns: 400 },
  );
  expect(outcomes.filter((outcome) => outcome === "compiled").length).toBeGreaterThan(50);
  expect(new Set(outcomes).size).toBeGreaterThan(12);
});

it("any text at all gives a model or a located mistake", () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({
        unit: fc.oneof(
          fc.string({ unit: "binary", maxLength: 1 }),
          fc.constantFrom(...'{}[]()"\n=', "agent ", "param ", "a "),
        ),
      }),
      async (text) => {
        await outcomeOf(text);
      },
    ),
    { seed: 1, numRuns: 300 },
  ));
