import { readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { expect, it, vi } from "vitest";

vi.setConfig({ testTimeout: 120_000 });
const game = (name, set = {}) => compileText(readFileSync(new URL(`${name}.clsc`, import.meta.url), "utf8"), { set });

it("locates a leader's jump to its other peak", async () => {
  const model = await game("maker-against-remanufacturer", { unit: 0.2, gamma: 0.8, most_fee: 0 });
  const { thresholds } = await model.sweep({ vary: { rival_unit: [0.1, 0.15] } });
  expect(thresholds).toMatchObject([
    { at: expect.closeTo(0.113511934, 7), message: expect.stringContaining("Original.first jumps") },
  ]);
});

it("locates where split chains overtake merged ones", async () => {
  const { thresholds } = await (await game("two-chains")).sweep({
    vary: { theta: [0.6, 0.7, 0.8], "merged[*]": [0, 1] },
  });
  const changes = [{ name: "earned with merged[*]=0", change: "overtakes", other: "earned with merged[*]=1" }];
  expect(thresholds).toMatchObject([{ parameter: "theta", at: expect.closeTo(0.7078090515, 8), changes }]);
});

it("differentiates through four stages", async () => {
  const model = await game("hierarchy", { "turn[5]": 4 });
  expect((await model.sensitivity({ of: "Firm.q[3]" })).derivative("size").value).toBeCloseTo(1 / 8, 9);
});

it("differentiates along the kink on which a leader sits", async () => {
  // The follower's rate is just 1, so that wholesale = 245 − 4 · effort / 225.
  const slopes = await (await game("retailer-collects", { effort: 5000 })).sensitivity({ of: "Maker.wholesale" });
  expect(slopes.derivative("effort").value).toBeCloseTo(-4 / 225, 10);
});

it("reports the search, with the answer on the leader's curve", async () => {
  const [{ name, gain, decisions }] = (await (await game("tolls", { slope: 1 })).solve()).toJSON().search.movers;
  expect([name, gain]).toEqual(["Owner", expect.closeTo(0, 9)]);
  for (const [toll, revenue] of decisions[0].curve) expect(revenue).toBeCloseTo(toll * Math.max(0, (13 - toll) / 2), 8);
  expect(decisions[0].curve).toContainEqual([expect.closeTo(6.5, 8), expect.closeTo(21.125, 8)]);
});

it("stops when it is told to, and can be used again", async () => {
  const model = await game("four-tiers");
  const stop = new AbortController();
  expect((await model.solve({ signal: stop.signal, onIteration: () => stop.abort() })).status).toBe("interrupted");
  expect((await model.solve({ timeLimit: 0 })).status).toBe("time-limit");
  expect((await model.solve()).value("Government.tax")).toBeCloseTo(50, 6);
});
