import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { clsc, folderWith, PROGRAM, start } from "../testing/cli.ts";

const POINTS = 5000;
const FILES = {
  "m.clsc": `set S from "k.csv" (s) index i in S param k[i] from "k.csv" (s, k) param t = 0 param u = 0
    var x >= 0 condition e: x - t + sum(i, k[i]) + u complements x`,
  "k.csv": "s,k\na,2.5\n",
};

const sweep = (out: string, ...more: string[]) => [
  "sweep",
  "m.clsc",
  "--vary",
  `t=1:${POINTS}:1`,
  "--out",
  out,
  ...more,
];
const textOf = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");
const linesOf = (folder: string, name: string) =>
  existsSync(join(folder, name)) ? textOf(folder, name).trimEnd().split("\n") : [];

/** Sends the signal once a file has some rows. */
async function stopped(folder: string, args: string[], watched: string, signal: NodeJS.Signals) {
  const { child, finished } = start(process.execPath, [PROGRAM, ...args], folder);
  await vi.waitUntil(() => linesOf(folder, watched).length > 10, { timeout: 60_000, interval: 5 });
  child.kill(signal);
  return finished;
}

it("goes on after a kill with no row lost, doubled or solved again, and refuses if anything has changed", async () => {
  const folder = folderWith(FILES);
  await stopped(folder, sweep("r.csv", "--jobs", "1"), "r.csv", "SIGKILL");
  const [head, first, ...rest] = linesOf(folder, "r.csv.journal");
  expect(rest.length).toBeLessThan(POINTS - 1);
  // A row that is marked shows that it was kept. The last is cut short, as by a crash in mid-write.
  const journal = [head, first.replace('"x":0', '"x":-7'), ...rest, '{"point":{"index":79'].join("\n");
  writeFileSync(join(folder, "r.csv.journal"), journal);

  const refuses = async (args: string[], words: string) => {
    const { status, stderr } = await clsc(args, folder);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
    expect(textOf(folder, "r.csv.journal")).toBe(journal);
  };
  await refuses(sweep("r.csv"), "Add --resume");
  await refuses(sweep("r.csv", "--resume", "--set", "u=1"), "--set is not the same");
  await refuses(sweep("r.csv", "--resume").with(3, "t=1:9:1"), "--vary is not the same");
  for (const [name, more] of [
    ["k.csv", "b,1\n"],
    ["m.clsc", " report r = x"],
  ]) {
    appendFileSync(join(folder, name), more);
    await refuses(sweep("r.csv", "--resume"), "the model or its data have changed");
    writeFileSync(join(folder, name), FILES[name]);
  }

  const { status, stdout } = await clsc(sweep("r.csv", "--resume", "--jobs", "2"), folder);
  expect([status, stdout]).toEqual([0, expect.stringContaining("t = 2.5  x leaves its lower bound")]);
  const rows = linesOf(folder, "r.csv")
    .slice(1)
    .map((line) => line.split(","));
  expect(rows.map(([t]) => Number(t))).toEqual(Array.from({ length: POINTS }, (_, at) => at + 1));
  expect(
    rows.filter(([t, , x]) => Math.abs(Number(x) - Math.max(0, Number(t) - 2.5)) > 1e-6).map((row) => row[2]),
  ).toEqual(["-7"]);
  expect(readdirSync(folder).sort()).toEqual(["k.csv", "m.clsc", "r.csv"]);

  appendFileSync(join(folder, "k.csv"), "b,1\n");
  expect((await clsc(sweep("r.csv", "--resume"), folder)).status).toBe(2);
});

it("stops at Ctrl-C with an earlier result untouched, and does nothing again once it has finished", async () => {
  const folder = folderWith({ ...FILES, "r.json": "earlier" });
  const { status, stderr } = await stopped(folder, sweep("r.json", "--jobs", "2"), "r.json.journal", "SIGINT");
  expect([status, stderr, textOf(folder, "r.json")]).toEqual([130, expect.stringContaining("--resume"), "earlier"]);

  await clsc(sweep("r.json", "--resume"), folder);
  const finished = textOf(folder, "r.json");
  expect(JSON.parse(finished).points).toHaveLength(POINTS);
  expect((await clsc(sweep("r.json", "--resume"), folder)).stderr).toContain("5,000 of 5,000 points done");
  expect(textOf(folder, "r.json")).toBe(finished);
});

it("reads a journal of format 1, and refuses a later one or another file", async () => {
  const folder = folderWith({ "m.clsc": "param t = 0 var x condition e: x == t complements x" });
  const args = ["sweep", "m.clsc", "--vary", "t=1,2", "--json"];
  const { model } = JSON.parse((await clsc(args, folder)).stdout);
  const journal = (format: number) =>
    `{"kind":"clsc sweep journal","format":${format},"isGrowing":false,"version":"0.1.0","model":${JSON.stringify(model)},"overrides":{},"options":{"method":"newton","backend":"float64","tolerance":1e-8,"only":["x"],"thresholds":"auto"},"parameters":[{"name":"t","values":[1,2]}],"warnings":[]}
{"point":{"index":0,"at":{"t":1},"status":"solved","iterations":1,"residual":0,"values":{"x":-7}}}\n`;
  const resumed = async (text: string) => {
    writeFileSync(join(folder, "r.json.journal"), text);
    return clsc([...args, "--out", "r.json", "--resume"], folder);
  };
  expect((await resumed(journal(2))).stderr).toContain("has format 2");
  expect((await resumed("my notes\n")).stderr).toContain("is not the journal of a sweep");
  const { points } = JSON.parse((await resumed(journal(1))).stdout);
  expect(points.map(({ values }) => values.x)).toEqual([-7, expect.closeTo(2, 7)]);
});
