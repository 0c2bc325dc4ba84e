import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { parse } from "@clsc/dsl";
import { describe, expect, it } from "vitest";
import { loadFromDisk } from "../packages/cli/src/disk.ts";
import { folderWith, PROGRAM, ROOT, start } from "./testing/cli.ts";

// Runs every example in the manual, each page in an empty folder. docs/architecture.md gives the conventions.

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

function expectInOrder(output: string, lines: string[], where: string) {
  const text = squeezed(output);
  let at = 0;
  for (const piece of lines.flatMap((line) => line.split("…")).map(squeezed)) {
    const found = text.indexOf(piece, at);
    expect(found, `${where}: "${piece}" is not in\n${output}`).toBeGreaterThanOrEqual(0);
    at = found + piece.length;
  }
}

async function runSession(body: string, folder: string, where: string) {
  const entries = body
    .replaceAll("\\\n", " ")
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => entry.trimEnd().split("\n"));
  for (const [at, [command, ...expected]] of entries.entries()) {
    if (command === "echo $?") continue;
    const path = `${join(folder, "node_modules/.bin")}${delimiter}${process.env.PATH}`;
    const { status, stdout } = await start("sh", ["-c", `exec 2>&1; ${command}`], folder, { PATH: path }).finished;
    expectInOrder(stdout, expected, `${where}: ${command}`);
    const [next, stated] = entries[at + 1] ?? [];
    expect(status, `${where}: ${command}\n${stdout}`).toBe(next === "echo $?" ? Number(stated) : 0);
  }
}

async function runExample(language: string, option: string, body: string, folder: string, where: string) {
  const write = (name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), body);
    return join(folder, name);
  };
  if (option.startsWith("file=")) write(option.slice("file=".length));
  else if (language === "console") await runSession(body, folder, where);
  else if (language === "clsc" && option === "fragment")
    expect(
      parse({ path: where, text: body }).diagnostics.map(({ message }) => message),
      where,
    ).toEqual([]);
  else if (language === "clsc") await expect(loadFromDisk(write("example.clsc")), where).resolves.toBeDefined();
  else if (language === "js") {
    const { status, stdout, stderr } = await start(process.execPath, [write("example.mjs")], folder).finished;
    expect(status, `${where}\n${stderr}`).toBe(0);
    expectInOrder(
      stdout,
      [...body.matchAll(/\/\/ prints: (.*)/g)].map(([, text]) => text),
      where,
    );
  } else expect(["sh", "text", "lua", "json", "math"], `${where}: a block must say what it holds`).toContain(language);
}

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");

  it("links only to files that exist", () => {
    const targets = [...text.replace(/^```[\s\S]*?^```/gm, "").matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g)].map(
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  if (!/^```/m.test(text)) return;
  it("shows what its examples give", async () => {
    const folder = folderWith();
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules/clsc"));
    mkdirSync(join(folder, "node_modules/.bin"));
    symlinkSync(PROGRAM, join(folder, "node_modules/.bin/clsc"));
    for (const { 1: language, 2: option, 3: body, index } of text.matchAll(/^```(\w*) *(.*)\n([\s\S]*?)^```/gm)) {
      await runExample(language, option, body, folder, `${page}:${text.slice(0, index).split("\n").length}`);
    }
  });
});
