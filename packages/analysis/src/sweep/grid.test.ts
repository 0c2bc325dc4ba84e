import { expect, it } from "vitest";
import { Grid, valuesOf } from "./grid.ts";

const range = (from: number, to: number, step: number) => valuesOf("p", { from, to, step });

it("steps in exact decimals, in either direction", () => {
  expect(range(-0.3, 0.3, 0.1)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(range(1, 0, -0.4)).toEqual([1, 0.6, 0.2]);
  expect(range(1e-9, 3e-9, 1e-9)).toEqual([1e-9, 2e-9, 3e-9]);
  expect(range(5, 5, 1)).toEqual([5]);
});

it("ends at the end when the step is no decimal", () => {
  const values = range(0.3, 0.95, 0.65 / 9999);
  expect([values.length, values.at(-1)]).toEqual([10_000, 0.95]);
  expect(range(0, 1, 1 / 3).at(-1)).toBe(1);
});

it.each([
  [0, 1, 0, "step of 0"],
  [1, 0, 0.1, "would be -0.1"],
  [0, Infinity, 1, "finite"],
  [0, 1, 1e-12, "may have 1,000,000 points"],
  [0, 1e300, 1e-300, "may have 1,000,000 points"],
])("refuses %d:%d:%d", (from, to, step, words) => {
  expect(() => range(from, to, step)).toThrow(words);
});

it("solves a list that is in no order from its lowest value", () => {
  const grid = new Grid([{ name: "p", values: [5, 1, 3] }]);
  expect([0, 1, 2].map((position) => [grid.indexAt(position), ...grid.valuesAt(position)])).toEqual([
    [1, 1],
    [2, 3],
    [0, 5],
  ]);
});

it("gives each point to one shard, even if there are more shards than points", () => {
  const grid = new Grid([{ name: "p", values: range(1, 7, 1) }]);
  for (const of of [1, 2, 3, 7, 10]) {
    const stretches = Array.from({ length: of }, (_, at) => grid.stretchOf({ part: at + 1, of }));
    expect([...stretches.map(({ first }) => first), 7]).toEqual([0, ...stretches.map(({ end }) => end)]);
  }
});
