import { describe, expect, it } from "vitest";
import { BETA, BOTH, closedLoop, inherited } from "./testing/closed-loop.ts";
import { type Read, sum } from "./testing/complementarity.ts";
import { fiveTier, profitOf } from "./testing/five-tier.ts";
import { expectValues, solved } from "./testing/solved.ts";

// The extensions of the paper's model, each against its conditions derived by hand.

/** From an independent NumPy solve of the paper's conditions. */
const BASE_CASE = { total_shipped: 1077.84783, manufacturer_profit: 395596.6706, "price[k2,p2]": 962.954063 };

it("the conditions by hand give the paper's model when nothing is added", () => {
  expect(inherited(closedLoop({})).total_shipped).toBeCloseTo(BASE_CASE.total_shipped, 4);
});

describe("five-tier", () => {
  it.each([0.3, 0.6, 0.95])("meets its conditions at a take-back rate of %f", async (alpha) => {
    const x = fiveTier({ alpha });
    const recovered = sum(2, (c) => x("sorted", c, 1));
    expectValues(await solved("five-tier", { "alpha[p2]": alpha }), {
      ...inherited(x),
      "material_price[p1]": x("material", 0),
      "material_price[p2]": x("material", 1),
      "recovered[p2]": recovered,
      "buy_back[k1,p2]": 0.8 * recovered + 6 + x("scarcity", 1),
      supplier_profit: profitOf(x, "mined", [0.2, 0.3]),
      centre_profit: profitOf(x, "sorted", [0.2, 0.4]),
    });
  });

  it("is the paper's model where the new tiers cost nothing", async () => {
    const free = { "mining_square[*]": 0, "mining_linear[*]": 0, "sorting_square[*]": 0, "sorting_linear[*]": 0 };
    expectValues(await solved("five-tier", free), BASE_CASE);
  });
});

describe("carbon-cap", () => {
  it.each([1500, 900])("meets its conditions under a cap of %i", async (cap) => {
    const emitted = (x: Read, i: number) =>
      sum(2, (l) => [3, 2][i] * x("virgin", i, l) + 0.5 * BETA[l] * x("collected", i, l));
    const x = closedLoop({
      onVirgin: (x, i) => [3, 2][i] * x("permit"),
      onCollected: (x, _, l) => 0.5 * BETA[l] * x("permit"),
      state: (x, pair) => pair(cap - emitted(x, 0) - emitted(x, 1), "permit"),
    });
    expect(x("permit")).toBeGreaterThan(1);
    expectValues(await solved("carbon-cap", { cap }), {
      ...inherited(x),
      permit_price: x("permit"),
      "emissions[m1]": emitted(x, 0),
      "permits_bought[m2]": emitted(x, 1) - cap / 2,
    });
  });

  it("is the paper's model under a cap that does not bind", async () => {
    expectValues(await solved("carbon-cap", { cap: 5000 }), { ...BASE_CASE, permit_price: 0 });
  });

  it("moves only profit when the free permits are shared differently, as Coase has it", async () => {
    const even = await solved("carbon-cap");
    expectValues(await solved("carbon-cap", { "free_share[m1]": 1, "free_share[m2]": 0 }), {
      "emissions[m1]": even.value("emissions[m1]"),
      "Manufacturer.profit[m1]": even.value("Manufacturer.profit[m1]") + 750 * even.value("permit_price"),
    });
  });
});

describe("random-demand", () => {
  /** The integral of g(u) times the standard normal density from z up, by Simpson's rule. */
  const above = (z: number, g: (u: number) => number) => {
    const [first, steps] = [Math.min(9, Math.max(-9, z)), 600];
    const width = (9 - first) / steps;
    const term = (u: number) => (g(u) * Math.exp((-u * u) / 2)) / Math.sqrt(2 * Math.PI);
    return (width / 3) * sum(steps + 1, (at) => (at % steps === 0 ? 1 : 2 + 2 * (at % 2)) * term(first + at * width));
  };
  const VARIATION = [0.1, 0.15];
  const spread = (x: Read, j: number, l: number) => 2 + VARIATION[j] * x("mean", j, l);
  const cover = (x: Read, j: number, l: number) => (x("stock", j, l) - x("mean", j, l)) / spread(x, j, l);

  it("meets the newsvendor's conditions, with the expectations by quadrature", async () => {
    const x = closedLoop({
      wholesale: (x, l) => x("wholesale", l),
      bought: (x, l) => sum(2, (j) => x("mean", j, l)),
      state: (x, pair) => {
        for (const l of BOTH) {
          const [short, over] = [x("price", l) + [900, 1200][l], [50, 60][l]];
          for (const j of BOTH) {
            const runsOut = above(cover(x, j, l), () => 1);
            // In the state u, one more unit of the mean brings 1 + variation × u of demand.
            const unmet = above(cover(x, j, l), (u) => 1 + VARIATION[j] * u);
            pair(x("wholesale", l) + 0.5 * x("stock", j, l) + over * (1 - runsOut) - short * runsOut, "stock", j, l);
            pair(short * unmet - over * (1 - unmet) - x("price", l) - x("scarcity", l), "mean", j, l);
          }
          pair(
            sum(2, (at) => x("sold", at, l) - x("stock", at, l)),
            "wholesale",
            l,
          );
        }
      },
    });
    const solution = await solved("random-demand");
    expectValues(solution, inherited(x));
    for (const j of BOTH) {
      for (const l of BOTH) {
        const [z, at] = [cover(x, j, l), `[r${j + 1},p${l + 1}]`];
        expectValues(solution, {
          [`stocked${at}`]: x("stock", j, l),
          [`service_level${at}`]: 1 - above(z, () => 1),
          [`expected_shortage${at}`]: spread(x, j, l) * above(z, (u) => u - z),
          [`expected_surplus${at}`]: spread(x, j, l) * above(-z, (u) => u + z),
        });
      }
    }
  });
});
