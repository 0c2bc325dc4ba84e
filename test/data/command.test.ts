import { compileText } from "@clsc/analysis";
import { expect, it } from "vitest";
import { clsc, folderWith } from "../testing/cli.ts";

it("check --data shows what was read, as JSON and beside a model's mistakes", async () => {
  const model = (labels) =>
    `set P = {${labels}}  param p[i in P] from "d.csv" (plant, t) default 0  report r[i in P] = p[i]`;
  const folder = folderWith({
    "d.csv": "Plants\n\nplant;t\na;1,5\nb;..\nc;2\nGrand Total;3,5\nSource: ours\n",
    "m.clsc": model("a, b, c"),
    "wrong.clsc": model("a, b"),
  });
  const [sound, wrong] = await Promise.all([
    clsc(["check", "m.clsc", "--data", "--json"], folder),
    clsc(["check", "wrong.clsc", "--data"], folder),
  ]);
  const [{ leftOut, ...reading }] = JSON.parse(sound.stdout).data;
  const dialect = { encoding: "utf-8", separator: ";", decimal: "," };
  expect(reading).toEqual({
    name: "p",
    file: "d.csv",
    entries: 2,
    range: "A3:B7",
    headings: ["plant", "t"],
    ...dialect,
  });
  expect(leftOut.map(({ places, reason }) => `${places}: ${reason}`).sort()).toEqual([
    "1: above the table",
    "5: no value, so the default holds",
    "7: a total",
    "8: a note below the table",
  ]);
  expect(wrong).toMatchObject({ status: 2, stdout: expect.stringContaining('"A3:B7"') });
});

it("a file too large to hold has the hash of its bytes, and follows a swept parameter", async () => {
  const padding = "x".repeat(1600);
  const rows = Array.from(
    { length: 20_000 },
    (_, n) => `g${n % 1000},${2001 + Math.floor(n / 1000)},${n},${padding}\n`,
  );
  const data = `geo,period,v,note\n${rows.join("")}`;
  const text = `param year = 2001  set G from "d.csv" (geo)
    param v[g in G] from "d.csv" (geo, v) where period == year  report total = sum(g in G, v[g])`;
  const args = ["sweep", "m.clsc", "--vary", "year=2003,2020", "--only", "total", "--backend", "float64", "--json"];
  const sweep = JSON.parse((await clsc(args, folderWith({ "d.csv": data, "m.clsc": text }))).stdout);
  expect(sweep.points.map(({ values }) => values.total)).toEqual([2, 19].map((k) => 1e6 * k + (999 * 1000) / 2));
  expect(sweep.model.hash).toBe((await compileText(text, { files: { "d.csv": data } })).hash);
}, 60_000);
