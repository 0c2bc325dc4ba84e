import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { inherited, type Policy } from "./testing/closed-loop.ts";
import { sum } from "./testing/complementarity.ts";
import { fiveTier, profitOf } from "./testing/five-tier.ts";

// docs.test.ts checks that clsc prints the tutorial's figures. This checks that they are right.

const TUTORIAL = readFileSync(new URL("../../docs/tutorial.md", import.meta.url), "utf8").replace(/ +/g, " ");

/** A figure as the tutorial cuts it short. */
const cut = (value: number, digits = 6) => `${value.toFixed(9).slice(0, digits + (value < 0 ? 2 : 1))}…`;

function manufacturersProfit(policy: Policy) {
  const x = fiveTier(policy);
  const beta = [0.6, policy.beta ?? 0.7];
  const rent = (i: number, l: number) =>
    [3, 2][l] * x("virgin", i, l) ** 2 + [2.5, 1.5][l] * (beta[l] * x("collected", i, l)) ** 2;
  const fixedCost = 7;
  return sum(2, (i) => sum(2, (l) => rent(i, l) - fixedCost));
}

it("is right about four tiers", () => {
  const x = fiveTier({}, false);
  expect(TUTORIAL).toContain(`total_shipped ${cut(inherited(x).total_shipped)}`);
  expect(TUTORIAL).toContain(`material_price[p2] ${cut(x("material", 1))}`);
});

it.each([0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9])("is right about a take-back rate of %f", (alpha) => {
  const x = fiveTier({ alpha });
  const recovered = [0, 1].map((l) => sum(2, (c) => x("sorted", c, l)));
  const row = [...recovered, manufacturersProfit({ alpha }), profitOf(x, "sorted", [0.2, 0.4])];
  expect(TUTORIAL).toContain(`${alpha} solved ${row.map((value) => cut(value)).join(" ")}`);
});

it("puts the threshold at the share that is taken back without a law", () => {
  const x = fiveTier({ alpha: 0 });
  expect(TUTORIAL).toContain(`alpha[p2] = ${cut(x("collected", 0, 1) / x("sold", 0, 1), 8)}`);
});

it("gives the derivatives that differences give", () => {
  const base = { alpha: 0.6, beta: 0.7, rho: 700 };
  const slope = (name: keyof Policy) => {
    const step = 1e-4 * base[name];
    const [above, below] = [step, -step].map((move) => manufacturersProfit({ ...base, [name]: base[name] + move }));
    return (above - below) / (2 * step);
  };
  expect(TUTORIAL).toContain(`alpha[p2] 0.6 ${cut(slope("alpha"))}`);
  expect(TUTORIAL).toContain(`beta[m1,p2] 0.7 ${cut(slope("beta") / 2)}`);
  expect(TUTORIAL).toContain(`rho[p2] 700 ${cut(slope("rho"))}`);
});

it("is right that a better yield makes up for a higher rate", () => {
  const after = manufacturersProfit({ alpha: 0.61, beta: 0.716 });
  expect(TUTORIAL).toContain(`manufacturer_profit ${cut(after)}`);
  expect(Math.abs(after / manufacturersProfit({ alpha: 0.6 }) - 1)).toBeLessThan(0.001);
});
