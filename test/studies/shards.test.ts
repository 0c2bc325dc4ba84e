import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { clsc, folderWith, PROGRAM, start } from "../testing/cli.ts";

const hasParallel = spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout?.includes("GNU parallel");
const isSkipped = !hasParallel && process.env.CLSC_REQUIRE_ALL !== "1";
if (isSkipped) process.stderr.write("Skipped the shards under GNU parallel: it is not on the PATH.\n");

it.skipIf(isSkipped)("spreads a sweep under GNU parallel, with its threshold between two shards", async () => {
  expect(hasParallel, "GNU parallel is on the PATH").toBe(true);
  const folder = folderWith();
  const sweep = ["sweep", "xu-cao-2016", "--vary", "alpha[p2]=0.3:0.85:0.05"];
  const job = [process.execPath, PROGRAM, ...sweep, "--shard", "{}/4", "--out", "part-{}.json", "--resume"];
  const args = ["--quote", "--jobs", "2", ...job, ":::", "1", "2", "3", "4"];
  expect((await start("parallel", args, folder, { PARALLEL_HOME: folder }).finished).status).toBe(0);

  const parts = [3, 1, 4, 2].map((part) => `part-${part}.json`);
  const merged = JSON.parse((await clsc(["merge", ...parts, "--json"], folder)).stdout);
  const whole = JSON.parse((await clsc([...sweep, "--json"])).stdout);
  const rowsOf = ({ points }, read) => points.map(({ index, at, values }) => [index, at, read(values.total_shipped)]);
  expect(rowsOf(merged, Number)).toEqual(rowsOf(whole, (value) => expect.closeTo(value, 5)));
  expect({ ...merged, points: [], thresholds: [] }).toEqual({ ...whole, points: [], thresholds: [] });
  // Up to the threshold the law does not bind, so the paper's base value holds at it.
  const values = expect.objectContaining({ total_shipped: expect.closeTo(1077.84783, 4) });
  expect(merged.thresholds).toEqual([{ ...whole.thresholds[0], at: expect.closeTo(0.43118455, 8), values }]);
});

it("merges shards of any format, and refuses those that are missing, unfinished or of another sweep", async () => {
  // Two sources swap at t = 3, which is the last point of the first shard.
  const folder = folderWith({
    "m.clsc":
      "param t = 0 param d = 1 agent A { var a >= 0 var b >= 0 cost c = t * a + 3 * b constraint n: a + b >= d }",
    "other.json": '{"format": 1}',
  });
  const shard = (part: string, out: string, ...more: string[]) =>
    clsc(["sweep", "m.clsc", "--vary", "t=1:6:1", "--shard", part, "--out", out, ...more], folder);
  await Promise.all([shard("1/2", "1.csv"), shard("2/2", "2.json"), shard("2/2", "d.json", "--set", "d=2")]);

  const { status, stdout } = await clsc(["merge", "2.json", "1.csv", "1.csv.journal", "--out", "all.csv"], folder);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Thresholds\n {2}t = 3 {2}A.b leaves its lower bound; A.a reaches its lower bound\n$/);
  expect(readFileSync(join(folder, "all.csv"), "utf8").match(/^\d/gm)).toEqual(["1", "2", "3", "4", "5", "6"]);

  const lines = readFileSync(join(folder, "1.csv.journal"), "utf8").split("\n");
  writeFileSync(join(folder, "cut.json.journal"), lines.slice(0, 3).join("\n"));
  const refusals = {
    "Shard 1/2 is missing": ["2.json"],
    "--set is not the same": ["1.csv", "d.json"],
    "lacks 1 of its 3 points": ["cut.json", "2.json"],
    "other.json is not a shard": ["other.json"],
    "it is an input": ["1.csv", "2.json", "--out", "2.json"],
  };
  for (const [words, args] of Object.entries(refusals)) {
    const { status, stderr } = await clsc(["merge", ...args], folder);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  }
});
