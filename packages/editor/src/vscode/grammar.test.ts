import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseWithLexemes } from "@clsc/dsl";
import { LIBRARY } from "@clsc/models";
import { expect, it } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { textMateGrammar } from "./grammar.ts";

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^comment/, "comment"],
  [/^string/, "string"],
  [/^constant\.numeric/, "number"],
  [/^(storage|keyword\.control)/, "keyword"],
  [/^(variable|entity|support|constant)/, "name"],
];

const SAMPLE = `extends "base" # "not a text"
override param cost "a # b" = 1.5e−3 × β₁ + from[to] + inf
set T = 1..n2
flow flow[i] from A[i] to B, <= cost, start -1
agent A { var x
  cost price = if not x2 ≥ 0 then sum(i where i != “a”, index) else -1
}`;

it("colours every word as the parser reads it, in VS Code's own engine", async () => {
  await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
  const grammar = await new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => textmate.parseRawGrammar(JSON.stringify(textMateGrammar()), "clsc.json"),
  }).loadGrammar("source.clsc");
  for (const text of [SAMPLE, ...LIBRARY.slice(0, 3).map((model) => model.text)]) {
    const coloured = text.split("\n").flatMap((line) =>
      (grammar?.tokenizeLine(line, textmate.INITIAL).tokens ?? []).flatMap(({ startIndex, endIndex, scopes }) => {
        const kind = KINDS.find(([pattern]) => pattern.test(scopes.at(-1) ?? ""))?.[1];
        return kind === undefined ? [] : [`${kind} ${line.slice(startIndex, endIndex).trim()}`];
      }),
    );
    const parsed = parseWithLexemes({ path: "m", text })
      .lexemes.filter(({ kind }) => kind !== "sign")
      .map(({ kind, text: word }) => `${["sum", "prod"].includes(word) ? "name" : kind} ${word}`);
    expect(coloured).toEqual(parsed);
  }
});
