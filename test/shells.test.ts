import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { clsc, folderWith, PROGRAM, start } from "./testing/cli.ts";

const TOWNS = `set Towns = {"Zürich", "北京市", "12\\" pipe, steel"}
index t in Towns
param floor = 0
param want[t] = ord(t)
var x[t] >= floor
condition meets[t]: x[t] - want[t] complements x[t]`;

const folder = folderWith({ "towns.clsc": TOWNS });
const read = (name: string): string => readFileSync(join(folder, name), "utf8");

/** As if piped into a program that has already ended. */
function unread(args: string[]) {
  const { child, finished } = start(process.execPath, [PROGRAM, ...args], folder);
  child.stdout.destroy();
  return finished;
}

describe("with nobody reading the output", () => {
  it("a failure keeps its status and its message", async () => {
    const { status, stderr } = await unread(["solve", "xu-cao-2016", "--max-iterations", "1", "--json"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("iteration")]);
  });

  it("every file is formatted", async () => {
    const names = ["a", "b", "c", "d", "e"].map((name) => `${name}.clsc`);
    for (const name of names) writeFileSync(join(folder, name), "param   a=1");
    expect((await unread(["format", "--check", ...names])).status).toBe(1);
    expect((await unread(["format", "?.clsc"])).status).toBe(0);
    expect(names.map(read)).toEqual(names.map(() => "param a = 1\n"));
  });
});

describe("from a Windows shell", () => {
  it("single quotes are dropped, also where they were split at a space", async () => {
    const args = ["solve", "towns.clsc", "--set", "'want[Zürich]", "=", "7'", "--only='x'", "--json"];
    const { values } = JSON.parse((await clsc(args, folder)).stdout);
    expect(values.x.rows[0]).toEqual(["Zürich", expect.closeTo(7, 7)]);
  });

  it("wildcards are expanded, and brackets in a name are not", async () => {
    const sweep = ["sweep", "towns.clsc", "--vary", "floor=-inf,0", "--shard"];
    for (const part of [1, 2]) await clsc([...sweep, `${part}/2`, "--out", `part[a]-${part}.json`], folder);
    expect((await clsc(["merge", "part[a]-*.json", "--out", "all.csv", "--bom"], folder)).status).toBe(0);
    expect(read("all.csv")).toMatch(/^\ufefffloor,status,x\[Zürich\].*\n-inf,solved,/);
    expect((await clsc(["merge", "none-*.json"], folder)).stderr).toContain("No file matches 'none-*.json'");
  });

  it("a CSV file has no byte-order mark unless asked, and the cure is offered", async () => {
    expect((await clsc(["solve", "towns.clsc", "--out", "x.csv"], folder)).stderr).toContain("add --bom");
    expect(read("x.csv")).toMatch(/^name,/);
  });

  it("explain writes its own file", async () => {
    await clsc(["explain", "towns.clsc", "--out", "towns.tex"], folder);
    expect(read("towns.tex")).toBe((await clsc(["explain", "towns.clsc", "--latex"], folder)).stdout);
    expect((await clsc(["explain", "towns.clsc", "--out", "towns.clsc"], folder)).status).toBe(2);
    expect(read("towns.clsc")).toBe(TOWNS);
  });
});

it("lines up labels whose characters take two columns", async () => {
  const { stdout } = await clsc(["solve", "towns.clsc"], folder);
  expect(stdout).toContain(`  x[Zürich]${" ".repeat(11)}1\n  x[北京市]${" ".repeat(11)}2\n`);
});

it("names the command or the ending that a model lacks", async () => {
  expect((await clsc(["towns.clsc"], folder)).stderr).toContain("Write 'clsc solve towns.clsc'.");
  expect((await clsc(["solve", "towns"], folder)).stderr).toContain("Did you mean 'towns.clsc'?");
});

it("sets a label that holds a quote and a comma", async () => {
  const { stdout } = await clsc(["solve", "towns.clsc", "--set", 'want["12"" pipe, steel"]=9', "--json"], folder);
  expect(JSON.parse(stdout).values.x.rows[2]).toEqual(['12" pipe, steel', expect.closeTo(9, 7)]);
});
