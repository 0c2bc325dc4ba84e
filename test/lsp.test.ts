import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { LIBRARY } from "@clsc/models";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import type * as lsp from "vscode-languageserver";
import { folderWith } from "./testing/cli.ts";
import { Editor } from "./testing/lsp-client.ts";

const BASE = [
  "set Firms = {a, b}",
  "index f in Firms",
  'param 𝛼 = 1 param unit[f] "cost per *unit*" = [1, 2]',
  "agent Firm[f] {",
  "  var output >= 0",
  "  cost making = unit[f] * output + output^2",
  "}",
].join("\r\n");

const folder = folderWith({
  "my base é.clsc": BASE,
  "child.clsc": 'extends "my base é.clsc"\nreport total = sum(f, unit[f] * Firm[f].output)\n',
  "far/closed.clsc": 'extends "../my base é.clsc"\nparam taken = 1\noverride param unit[f] = 3\n',
});
const [base, child] = ["my base é.clsc", "child.clsc"];
const editor = new Editor(folder);
const places = (locations: lsp.Location[]): string[] =>
  locations.map(({ uri, range }) => `${basename(fileURLToPath(uri))}:${range.start.line + 1}`).sort();

beforeAll(async () => {
  await editor.start({ textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } });
  expect(await editor.open(child)).toEqual([]);
});
afterAll(async () => expect(await editor.stop()).toBe(0));

describe("diagnostics", () => {
  it("follow the typing", async () => {
    const [mistake] = await editor.replace(child, "output", "outptu");
    expect(mistake).toMatchObject({ range: editor.range(child, "outptu"), severity: 1 });
    expect(mistake.message).toContain("Did you mean 'output'?");
    expect(await editor.replace(child, "outptu", "output")).toEqual([]);
  });

  it("include what small data show", async () => {
    const [mistake] = await editor.open("short.clsc", "set S = 1..3 param p[i in S] = [1, 2]");
    expect(mistake).toMatchObject({ code: "list-length", range: editor.range("short.clsc", "[1, 2]") });
  });

  it("follow an unsaved base, and the disk again once it is closed", async () => {
    await Promise.all([editor.open(base), editor.diagnostics(child)]);
    const inChild = editor.diagnostics(child);
    const [own] = await editor.replace(base, "[1, 2]", "[1, oops]");
    expect(own.range).toEqual(editor.range(base, "oops"));
    expect(await inChild).toMatchObject([
      {
        range: editor.range(child, `"${base}"`),
        relatedInformation: [{ location: { uri: editor.uri(base), range: own.range } }],
      },
    ]);
    editor.close(base);
    expect(await editor.diagnostics(child)).toEqual([]);
  });

  it("follow a base that appears on disk", async () => {
    expect(await editor.open("early.clsc", 'extends "late.clsc" let y = x')).toHaveLength(1);
    writeFileSync(join(folder, "late.clsc"), "param x = 1");
    editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uri("late.clsc"), type: 1 }] });
    expect(await editor.diagnostics("early.clsc")).toEqual([]);
  });
});

it("completes, and outlines, a half-typed file that has never been saved", async () => {
  const name = "untitled:Untitled-1";
  await editor.open(name, `extends "${base}"\nagent Shop {\n  var own\n  cost c = Firm["a"].\n`);
  const items = await editor.ask<lsp.CompletionItem[]>("completion", name, '"a"].');
  expect(items.map(({ label }) => label)).toEqual(["output", "making", "profit"]);
  expect(await editor.ask("documentSymbol", name)).toMatchObject([
    { name: base },
    { name: "Shop", children: [{ name: "own", selectionRange: editor.range(name, "own") }, { name: "c" }] },
  ]);
  editor.close(name);
});

it("goes to a definition in another file, and to the file itself", async () => {
  const unit = { uri: editor.uri(base), range: editor.range(base, "unit") };
  expect(await editor.ask("definition", child, "f, un")).toEqual(unit);
  expect(await editor.ask("definition", child, '"my')).toMatchObject({ uri: editor.uri(base) });
});

it("finds references in files that are not open", async () => {
  const found = await editor.ask<lsp.Location[]>("references", child, "f, un", {
    context: { includeDeclaration: true },
  });
  expect(places(found)).toEqual(["child.clsc:2", "closed.clsc:3", `${base}:3`, `${base}:6`]);
});

it("renames across files, unless the name is taken in any of them", async () => {
  const { changes = {} } = await editor.ask<lsp.WorkspaceEdit>("rename", child, "f, un", { newName: "rate" });
  const edited = Object.entries(changes).flatMap(([uri, edits]) => edits.map(({ range }) => ({ uri, range })));
  expect(places(edited)).toEqual(["child.clsc:2", "closed.clsc:3", `${base}:3`, `${base}:6`]);
  await expect(editor.ask("rename", child, "f, un", { newName: "taken" })).rejects.toThrow("closed.clsc");
  await expect(editor.ask("prepareRename", child, "su")).rejects.toThrow("Only a name");
});

it("shows a name's description as text, and its sets", async () => {
  const { contents } = await editor.ask<{ contents: lsp.MarkupContent }>("hover", child, "f, un");
  expect(contents.value).toContain("cost per \\*unit\\*\n\nFor f in Firms.");
});

it("formats and colours", async () => {
  await editor.open("loose.clsc", "param  cost=1");
  expect(await editor.ask("formatting", "loose.clsc", "", { options: {} })).toEqual([
    { range: editor.range("loose.clsc", "param  cost=1"), newText: "param cost = 1\n" },
  ]);
  const { data } = await editor.ask<lsp.SemanticTokens>("semanticTokens/full", "loose.clsc");
  expect(data.filter((_, at) => at % 5 === 2)).toEqual(["param", "cost", "=", "1"].map(({ length }) => length));
});

it("expands no set, and so explains a library model that is too large to compile", async () => {
  const text = 'extends "national-network"\noverride param markets = 5e6\nreport r = sum(i, j, l, ship[i, j, l])';
  expect(await editor.open("huge.clsc", text)).toEqual([]);
  const { contents } = await editor.ask<{ contents: lsp.MarkupContent }>("hover", "huge.clsc", "l, ship");
  for (const term of ["haul[i, j]", "Retailer[j].stock[l].dual"]) expect(contents.value).toContain(term);

  const { uri, range } = await editor.ask<lsp.Location>("definition", "huge.clsc", "l, ship");
  const shown = readFileSync(fileURLToPath(uri), "utf8");
  expect(shown).toBe(LIBRARY.find(({ name }) => name === "national-network")?.text);
  expect(shown.split("\n")[range.start.line]).toMatch(/^flow ship/);
  await expect(editor.ask("rename", "huge.clsc", "l, ship", { newName: "x" })).rejects.toThrow("library");
});

it("keeps the protocol's order, and lists symbols flat for an editor without trees", async () => {
  const plain = new Editor(folder);
  const symbols = () => plain.request("textDocument/documentSymbol", { textDocument: { uri: plain.uri(base) } });
  await expect(symbols()).rejects.toMatchObject({ code: -32002 });
  await plain.start();
  await expect(plain.start()).rejects.toMatchObject({ code: -32600 });
  await plain.open(base);
  expect(await symbols()).toContainEqual({
    name: "output",
    kind: 13,
    containerName: "Firm",
    location: { uri: plain.uri(base), range: plain.range(base, "var output >= 0") },
  });
  expect(await plain.stop(() => expect(symbols()).rejects.toMatchObject({ code: -32600 }))).toBe(0);
});
