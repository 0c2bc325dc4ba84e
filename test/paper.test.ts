import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { runExperiments } from "../scripts/paper/experiments.mjs";
import { ROOT, start } from "./testing/cli.ts";

// Every expected figure is from an independent NumPy solve of the paper's conditions.

let found: Awaited<ReturnType<typeof runExperiments>>;
beforeAll(async () => {
  found = await runExperiments();
});

const at = (rows, value) => rows.find((row) => row.value === value);
const falls = (values) => values.every((value, step) => step === 0 || value < values[step - 1]);

it("Table I: Algorithm 1 takes 6 to 8 iterations", () => {
  expect(found.newton.map(({ iterations }) => iterations)).toEqual([8, 8, 8, 8, 6, 6]);
});

it("Table II: the projection method takes hundreds or thousands", () => {
  const fromOne = found.projection.map(({ runs }) => runs.find((run) => run.start === 1).iterations);
  expect(fromOne).toEqual([8504, 3687, 2150, 1428, 1026, 775, 609, 492, 407, 343]);
});

it("Table III: a higher yield raises trade", () => {
  const shipped = [1018.6974, 1048.6658, 1077.8478, 1105.964, 1132.8373, 1158.3691, 1182.5184, 1205.2857];
  expect(found.beta.map((row) => row.shipped)).toEqual(shipped.map((value) => expect.closeTo(value, 3.7)));
});

it("Table IV: a higher landfill cost lowers profit", () => {
  const profits = [410659.498, 395596.671, 385765.442, 369714.411];
  expect([100, 700, 1400, 1800].map((rho) => at(found.rho, rho).profit)).toEqual(
    profits.map((value) => expect.closeTo(value, 2.7)),
  );
  expect(falls(found.rho.map(({ profit }) => profit))).toBe(true);
});

it("Table V: the take-back rate does nothing up to a threshold, and then cuts output and profit", () => {
  for (const [alpha, virgin, profit] of [
    [0.3, 480.977, 395596.671],
    [0.35, 480.977, 395596.671],
    [0.4, 480.977, 395596.671],
    [0.75, 297.9323, 301919.905],
    [0.95, 172.3342, 249302.119],
  ]) {
    expect(at(found.alpha, alpha)).toMatchObject({
      virgin: expect.closeTo(virgin, 3.7),
      profit: expect.closeTo(profit, 2.7),
    });
  }
  const binding = found.alpha.filter(({ value }) => value >= 0.4);
  expect([falls(binding.map(({ virgin }) => virgin)), falls(binding.map(({ profit }) => profit))]).toEqual([
    true,
    true,
  ]);
});

it("the manual holds the tables that the command prints", async () => {
  const { status, stdout } = await start(process.execPath, ["scripts/paper.mjs"]).finished;
  expect(status).toBe(0);
  expect(stdout).toContain("Algorithm 1 finishes 46 of the 46 runs");
  expect(readFileSync(join(ROOT, "docs/paper.md"), "utf8").replaceAll("\r\n", "\n")).toContain(stdout);
});
