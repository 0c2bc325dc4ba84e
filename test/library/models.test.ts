import { readdirSync } from "node:fs";
import { LIBRARY } from "@clsc/models";
import { expect, it } from "vitest";
import { range, solveByHand, sum } from "./testing/complementarity.ts";
import { expectValues, solved } from "./testing/solved.ts";

it("holds every file of the library's folder", () => {
  const files = readdirSync(new URL("../../packages/models/library", import.meta.url));
  expect(LIBRARY.map(({ name }) => `${name}.clsc`).sort()).toEqual(files.sort());
});

it.each(LIBRARY)("$name solves with no warning but that of the paper's loose flows", async ({ name, text }) => {
  const { warnings } = await solved(name);
  const isPapers = name === "xu-cao-2016" || text.includes('extends "xu-cao-2016"');
  expect(warnings.map(({ code }) => code)).toEqual(isPapers ? ["not-unique"] : []);
});

// The figures in these comments were worked out without clsc. bench/peers gives those of national-network.
it.each(LIBRARY.filter(({ text }) => text.includes("# expect")))(
  "$name gives what it expects",
  async ({ name, text }) => {
    const expected = [...text.matchAll(/^# expect (\S+) (\S+)$/gm)].map(([, result, value]) => [result, Number(value)]);
    expect(expected).not.toEqual([]);
    expectValues(await solved(name), Object.fromEntries(expected));
  },
);

it("braess takes 92 with the new road and 83 without", async () => {
  // Two travellers on each of three routes take 10·4 + 50 + 2. Three on each of two take 10·3 + 50 + 3.
  expectValues(await solved("braess"), { journey_time: 92, "traffic[1,3]": 4, "traffic[1,4]": 2, "traffic[3,4]": 2 });
  expectValues(await solved("braess", { "open[3,4]": 0 }), { journey_time: 83, "traffic[1,3]": 3, "traffic[1,4]": 3 });
});

it("cournot sets each firm's marginal cost to its marginal revenue", async () => {
  const x = solveByHand((x, pair) => {
    const total = sum(5, (f) => x("q", f));
    const price = (5000 / total) ** (1 / 1.1);
    for (const f of range(5)) {
      pair(10 - 2 * f + (x("q", f) / 5) ** (1 / (1.2 - f / 10)) - price * (1 - x("q", f) / (1.1 * total)), "q", f);
    }
  });
  expectValues(await solved("cournot"), Object.fromEntries(range(5).map((f) => [`output[${f + 1}]`, x("q", f)])));
});

it("river-basin charges every firm the same tax at a station", async () => {
  const load = [
    [3.25, 1.25, 4.125],
    [2.2915, 1.5625, 2.8125],
  ];
  const x = solveByHand((x, pair) => {
    const price = 3 - 0.01 * sum(3, (f) => x("q", f));
    for (const f of range(3)) {
      const marginal =
        [0.1, 0.12, 0.15][f] + [0.02, 0.1, 0.02][f] * x("q", f) + sum(2, (s) => load[s][f] * x("tax", s));
      pair(marginal - price + 0.01 * x("q", f), "q", f);
    }
    for (const s of range(2)) pair(100 - sum(3, (f) => load[s][f] * x("q", f)), "tax", s);
  });
  expectValues(await solved("river-basin"), {
    "output[1]": x("q", 0),
    "output[3]": x("q", 2),
    "tax[1]": x("tax", 0),
    "tax[2]": 0,
  });
});

const DEARER = { "production_linear[1]": 12, "link_square[1,1]": 1, "link_square[1,2]": 1 };

it.each([
  { example: 1, set: {}, sizes: [2, 2, 2] },
  { example: 2, set: DEARER, sizes: [2, 2, 2] },
  { example: 3, set: { ...DEARER, retailers: 3 }, sizes: [2, 3, 2] },
  { example: 4, set: { manufacturers: 3, markets: 3 }, sizes: [3, 2, 3] },
])("nagurney-dong-zhang meets the conditions of example $example", async ({ example, set, sizes: [I, J, K] }) => {
  const isDearer = example === 2 || example === 3;
  const x = solveByHand((x, pair) => {
    const q = range(I).map((i) => sum(J, (j) => x("ship", i, j)));
    const production = [5 * q[0] + q[1] + (isDearer ? 12 : 2), 5 * q[1] + q[0] + 2, q[2] + 0.5 * q[0] + 2];
    for (const j of range(J)) {
      const intake = sum(I, (i) => x("ship", i, j));
      for (const i of range(I)) {
        const link = (isDearer && i === 0 && j < 2 ? 2 : 1) * x("ship", i, j) + (i === 2 ? 2 : j === 2 ? 5 : 3.5);
        pair(production[i] + link + intake - x("retail_price", j), "ship", i, j);
      }
      for (const k of range(K)) pair(x("sell", j, k) + 5 + x("retail_price", j) - x("price", k), "sell", j, k);
      pair(intake - sum(K, (k) => x("sell", j, k)), "retail_price", j);
    }
    for (const k of range(K)) {
      pair(sum(J, (j) => x("sell", j, k)) - 1000 + 2 * x("price", k) + 1.5 * x("price", [1, 0, 0][k]), "price", k);
    }
  });
  const solution = await solved("nagurney-dong-zhang", set);
  for (const name of ["ship", "sell", "retail_price", "price"]) {
    for (const row of solution.table(name).rows as number[][]) {
      expect(row.at(-1), `${name} ${row}`).toBeCloseTo(x(name, ...row.slice(0, -1).map((label) => label - 1)), 5);
    }
  }
});

it.each([
  { periods: 8, lag: 2 },
  { periods: 6, lag: 3 },
])("multi-period meets its conditions over $periods periods with a lag of $lag", async ({ periods, lag }) => {
  const x = solveByHand((x, pair) => {
    for (const t of range(periods)) {
      const next = (name: string, i: number) => (t + 1 < periods ? x(name, i, t + 1) : 0);
      // A unit bought now can be sold back later.
      const resale = t + lag < periods ? 0.4 * x("scarcity", t + lag) : 0;
      for (const i of range(2)) {
        const now = (name: string) => x(name, i, t);
        pair(0.1 * now("sell") + now("worth") - x("price", t) - resale, "sell", i, t);
        pair([0.6, 0.8][i] * now("virgin") + [40, 45][i] + now("rent") - now("worth"), "virgin", i, t);
        pair([45, 35][i] - now("virgin"), "rent", i, t);
        pair([4, 5][i] + now("worth") - next("worth", i), "stock", i, t);
        const inflow = (t > 0 ? x("stock", i, t - 1) : 0) + now("virgin") + (t >= lag ? 0.8 * now("reused") : 0);
        pair(inflow - now("sell") - now("stock"), "worth", i, t);
        if (t < lag) continue;
        pair(0.1 * now("back") + 10 + x("scarcity", t) - now("core"), "back", i, t);
        pair([1.6, 1][i] * now("reused") + now("core") - 0.8 * now("worth"), "reused", i, t);
        pair([1, 1.5][i] + now("core") - next("core", i), "held", i, t);
        pair((t > lag ? x("held", i, t - 1) : 0) + now("back") - now("reused") - now("held"), "core", i, t);
      }
      const demand = 200 - 80 * Math.sin((Math.PI * (t + 1)) / 4) - x("price", t);
      pair(sum(2, (i) => x("sell", i, t)) - demand, "price", t);
      if (t >= lag)
        pair(
          sum(2, (i) => 0.4 * x("sell", i, t - lag) - x("back", i, t)),
          "scarcity",
          t,
        );
    }
  });
  const solution = await solved("multi-period", { periods, lag });
  for (const t of range(periods)) {
    expectValues(solution, {
      [`price[${t + 1}]`]: x("price", t),
      [`sales[${t + 1}]`]: sum(2, (i) => x("sell", i, t)),
      [`inventory[${t + 1}]`]: sum(2, (i) => x("stock", i, t)),
      [`returns[${t + 1}]`]: t < lag ? 0 : sum(2, (i) => x("back", i, t)),
    });
  }
});
