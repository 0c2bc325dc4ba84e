import { textOf } from "@clsc/dsl";
import { expect, it } from "vitest";
import { libraryText, open } from "./testing/open.ts";

const SETS = 'set S = {a, b} index i in S param n = 1000000 set Big = 1..n index k, h in Big set F from "f.csv" (f)\n';

it.each([
  [`${SETS}param p[i] = [1, 2, 3] let y = unknown`, ["list-length"]],
  [`${SETS}set L(S, S) = {(a, c)}`, ["unknown-label"]],
  [`${SETS}param p[i] = 0 / 0`, ["nan"]],
  [`${SETS}param p[k, h] = 0 / 0 param q = sum(k, h, 0 / 0) param r[f in F] = [1] let s = q`, []],
  ["agent A { var x >= 2, <= 1 cost c = x }", ["crossed-bounds"]],
  ["var p condition c: p >= 1 complements p", ["condition-form"]],
  [libraryText("xu-cao-2016"), []],
])("checks the data that are small, and only those: %#", async (text, codes) => {
  expect((await open(text)).analysis.dataDiagnostics.map(({ code }) => code)).toEqual(codes);
});

it("places a mistake in a base file at the change that caused it", async () => {
  const { analysis } = await open('extends "base" remove a', { base: "param a = 1\nlet y = a" });
  expect(analysis.diagnostics.map(({ span, message }) => [textOf(span), message])).toEqual([
    ["a", "In base, line 2: 'a' is removed, but still used here."],
  ]);
});
