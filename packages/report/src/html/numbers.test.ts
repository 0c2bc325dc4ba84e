import { expect, it } from "vitest";
import { alignedTo, asGiven, significant, toldApart } from "./numbers.ts";

it("writes a number by itself", () => {
  expect(
    [1077.84783, 1200, -0.5, 12345678912, 1e-9, 1.5e20, 999999.99, -0, 1 / 0, 0 / 0].map((x) => significant(x)),
  ).toEqual(["1,077.85", "1,200", "−0.5", "12,345,678,912", "1e−9", "1.5e20", "1,000,000", "0", "∞", "undefined"]);
});

it("lines numbers up, and hides rounding but no small value", () => {
  expect([962.954, 5, 0.00123, -3e-12].map(alignedTo(962.954))).toEqual(["962.954", "5.000", "0.00123", "0"]);
  expect([2e-8, 5e-9].map(alignedTo(2e-8))).toEqual(["2e−8", "5e−9"]);
});

it("keeps the digits of data, and tells near thresholds apart", () => {
  expect([1234.5678, 1 / 3].map(asGiven)).toEqual(["1,234.5678", "0.333333"]);
  expect(toldApart([1 / 3, 0.43118451, 0.43118459])).toEqual(["0.333333", "0.4311845", "0.4311846"]);
});
