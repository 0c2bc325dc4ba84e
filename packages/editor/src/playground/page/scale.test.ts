import fc from "fast-check";
import { expect, it } from "vitest";
import { scaleFor, sweepAlong } from "./scale.ts";

it("gives a share the range 0 to 1, and a set's size whole numbers", () => {
  expect(scaleFor(0.3, false)).toEqual({ from: 0, to: 1, step: 0.01 });
  expect(scaleFor(600, false)).toEqual({ from: 0, to: 2000, step: 10 });
  expect(scaleFor(-0.002, false)).toEqual({ from: -0.005, to: 0, step: 0.00001 });
  expect(scaleFor(40, true)).toEqual({ from: 1, to: 100, step: 1 });
  expect(scaleFor(Infinity, false)).toEqual({ from: 0, to: 1, step: 0.01 });
});

it("holds any value within its slider, and sweeps that in a few steps", () => {
  const sizes = fc.double({ min: 1e-100, max: 1e100, noNaN: true });
  const holds = fc.property(sizes, fc.constantFrom(-1, 0, 1), fc.boolean(), (size, sign, isStructural) => {
    const value = sign * size;
    const { from, to, step } = sweepAlong(scaleFor(value, isStructural));
    return from <= value && value <= to && (to - from) / step >= 4 && (to - from) / step <= 25.001;
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
