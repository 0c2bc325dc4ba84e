import { BOTH, closedLoop, type Policy } from "./closed-loop.ts";
import { type Read, sum } from "./complementarity.ts";

export function fiveTier(policy: Policy, hasCentres = true): Read {
  return closedLoop({
    ...policy,
    onVirgin: (x, _, l) => x("material", l),
    onCollected: (x, _, l) => (hasCentres ? x("fee", l) : 0),
    state: (x, pair) => {
      for (const l of BOTH) {
        for (const s of BOTH) pair([0.4, 0.6][s] * x("mined", s, l) + [20, 10][s] - x("material", l), "mined", s, l);
        for (const c of BOTH) pair([0.4, 0.8][c] * x("sorted", c, l) + [8, 4][c] - x("fee", l), "sorted", c, l);
        pair(
          sum(2, (at) => x("mined", at, l) - x("virgin", at, l)),
          "material",
          l,
        );
        pair(
          sum(2, (at) => x("sorted", at, l) - x("collected", at, l)),
          "fee",
          l,
        );
      }
    },
  });
}

/** A price taker with the cost a q² + b q makes a profit of a q². */
export function profitOf(x: Read, quantity: string, squares: number[]): number {
  return sum(2, (at) => sum(2, (l) => squares[at] * x(quantity, at, l) ** 2));
}
