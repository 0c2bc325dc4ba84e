import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { GrowingCsv } from "../../packages/cli/src/sweep/growing-csv.ts";
import { clsc, folderWith } from "../testing/cli.ts";
import { curve } from "./testing/studied.ts";

const DRAWS = [
  "sweep",
  "xu-cao-2016",
  "--draw",
  "rho[p2]=normal(700,50)",
  "--draw",
  "alpha[p2]=uniform(0.3,0.6)",
  "--draws",
  "25",
  "--shares",
];

it("gives the same draws from threads, and from shards of which one was resumed", async () => {
  const folder = folderWith();
  const shard = (part: number, ...more: string[]) =>
    clsc([...DRAWS, "--shard", `${part}/2`, "--out", `part-${part}.csv`, ...more], folder);
  const [whole] = await Promise.all([clsc([...DRAWS, "--jobs", "2", "--json"]), shard(1), shard(2)]);
  const journal = join(folder, "part-2.csv.journal");
  writeFileSync(journal, readFileSync(journal, "utf8").split("\n").slice(0, 20).join("\n"));
  expect((await shard(2, "--resume", "--seed", "7")).stderr).toContain("--seed is not the same");
  expect((await shard(2, "--resume")).stderr).toContain("19 of 50 points done");
  const merged = await clsc(["merge", "part-1.csv", "part-2.csv", "--json"], folder);
  const [one, other] = [whole, merged].map(({ stdout }) => JSON.parse(stdout));
  expect(other.points).toEqual(one.points);
  expect(other.summary).toEqual(one.summary);
});

it("writes a fitted model that finds its files from another folder, and none for an unfinished fit", async () => {
  const folder = folderWith({
    "in/m.clsc":
      'set S = {a, b} index i in S param k[i] from "k.csv" (s, k) param x = 1 var y condition e: y == k["a"]^3 + k["b"] * x complements y',
    "in/k.csv": "s,k\na,1\nb,5\n",
    "seen.csv": "x,y\n1,13\n2,18\n",
    "out/notes": "",
  });
  const fit = ["fit", "in/m.clsc", "--to", "seen.csv", "--estimate", "k[a]=0:", "--out", "out/f.clsc"];
  expect((await clsc([...fit, "--max-iterations", "1"], folder)).status).toBe(1);
  expect(existsSync(join(folder, "out/f.clsc"))).toBe(false);
  expect((await clsc(fit, folder)).stdout).toMatch(/k\[a\] +2 /);
  expect((await clsc(["solve", "out/f.clsc", "--set", "x=3", "--only", "y"], folder)).stdout).toMatch(/y +23\n/);
  expect((await clsc(fit.with(-1, "seen.csv"), folder)).stderr).toContain("it is an input");
});

it("goes on while its live CSV file cannot be written, and then catches up", async () => {
  const { points, ...head } = (await (await curve("a", "a = 0")).sweep({ vary: { a: [1, 2, 3] } })).toJSON();
  const later = join(folderWith(), "later");
  const csv = new GrowingCsv(join(later, "r.csv"), head, "");
  const said = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  csv.add(points.slice(0, 1));
  csv.add(points.slice(1, 2));
  expect(said.mock.calls).toEqual([[expect.stringContaining("The sweep goes on")]]);
  mkdirSync(later);
  vi.spyOn(performance, "now").mockReturnValue(performance.now() + 60_000);
  csv.add(points.slice(2));
  vi.restoreAllMocks();
  expect(readFileSync(join(later, "r.csv"), "utf8")).toMatch(/^a,status.*\n1,solved.*\n2,solved.*\n3,solved.*\n$/);
});
