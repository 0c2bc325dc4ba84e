import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { clsc, folderWith } from "../testing/cli.ts";

const ALPHA = ["sweep", "xu-cao-2016", "--vary", "alpha[p2]=0.3:0.95:0.05"];
const PROFIT = ["sensitivity", "xu-cao-2016", "--of", "manufacturer_profit"];

it("gives the same rows and thresholds from three threads as from one", async () => {
  const runs = await Promise.all(["1", "3"].map((jobs) => clsc([...ALPHA, "--json", "--jobs", jobs])));
  for (const { status, stdout, stderr } of runs) {
    const { points, thresholds } = JSON.parse(stdout);
    expect([status, stderr.includes("thread")]).toEqual([0, false]);
    expect(points.map(({ index }) => index)).toEqual([...Array(14).keys()]);
    expect(points[9].values.manufacturer_profit).toBeCloseTo(301919.905, 2);
    expect(points[13].values.manufacturer_profit).toBeCloseTo(249302.119, 2);
    expect(thresholds.map(({ at }) => at)).toEqual([expect.closeTo(0.43118455, 8)]);
  }
});

it("gives threads the model's other files and its overrides", async () => {
  const folder = folderWith({
    "in/base.clsc": 'set S from "k.csv" (s) index i in S param k[i] from "k.csv" (s, k) param a = 0 param b = 0',
    "in/k.csv": "s,k\nu,2\nv,3\n",
    "m.clsc": 'extends "in/base.clsc" var x condition e: x == a * sum(i, k[i]) + b complements x',
  });
  const { stdout, stderr } = await clsc(
    ["sweep", "m.clsc", "--vary", "a=1,2,3,4", "--set", "b=1", "--jobs", "2", "--json"],
    folder,
  );
  expect(stderr).not.toContain("thread");
  expect(JSON.parse(stdout).points.map(({ values }) => values.x)).toEqual(
    [6, 11, 16, 21].map((x) => expect.closeTo(x, 6)),
  );
});

it("prints a failed point as a row, and ends with 1", async () => {
  const folder = folderWith({ "m.clsc": "param a = 1 var x start 1 condition e: x^2 == a complements x" });
  const { status, stdout, stderr } = await clsc(["sweep", "m.clsc", "--vary", "a=4,-1,9"], folder);
  expect(status).toBe(1);
  expect(stdout).toMatch(/2 of 3 points solved[\s\S]*\n4 +solved +-?2\n-1 +[a-z-]+\n9 +solved +-?3\n/);
  expect(stderr).toContain('--set "a=-1"');
});

it.each([
  ["sweep", ALPHA],
  ["sensitivity", PROFIT],
])("%s writes the format that the ending names, and leaves nothing else", async (_, command) => {
  const folder = folderWith();
  const openings = {
    "r.csv": /^\S*(alpha|parameter|name)/,
    "r.html": /^<!doctype html>/i,
    "r.json": /^\{/,
    "r.xlsx": /^PK/,
  };
  const names = Object.keys(openings);
  const runs = await Promise.all(names.map((name) => clsc([...command, "--out", name], folder)));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(readdirSync(folder).sort()).toEqual(names);
  for (const [name, opening] of Object.entries(openings))
    expect(readFileSync(join(folder, name), "utf8")).toMatch(opening);
});

it("prints derivatives as JSON, and warnings apart", async () => {
  const { status, stdout, stderr } = await clsc([...PROFIT, "--json"]);
  const { derivatives, format } = JSON.parse(stdout);
  expect([status, format]).toEqual([0, 1]);
  expect(derivatives.find(({ parameter }) => parameter === "rho[p2]").value).toBeCloseTo(-17.998951, 6);
  expect(stderr).toContain("does not exist for shipping_square");
});

it.each([
  [["--vary", "rho[p2]=1:2"], "FROM:TO:STEP"],
  [["--vary", "rho[p2]=1,,2"], "is not a number"],
  [["--vary", "rho[p3]=1,2"], "'p3' is not in Products"],
  [["--shard", "0/4"], "K from 1 to N"],
  [["--resume"], "--resume needs --out"],
])("refuses a sweep with %j", async (args, words) => {
  const { status, stderr } = await clsc([...ALPHA, ...args]);
  expect(status).toBe(2);
  expect(stderr).toContain(words);
});
