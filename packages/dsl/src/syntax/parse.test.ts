import { describe, expect, it } from "vitest";
import { expectMarked } from "../check/testing/marked.ts";
import { formatModel } from "../format/format.ts";
import { LIMITS } from "../limits.ts";
import { FILE_KEYWORDS } from "./file-clauses.ts";
import { parse, parseWithLexemes } from "./parse.ts";
import { DECLARATION_KEYWORDS, INNER_KEYWORDS } from "./tokens.ts";
import type { Expression } from "./tree.ts";

function bracketed(expression: Expression): string {
  switch (expression.kind) {
    case "number":
      return String(expression.value);
    case "string":
      return `'${expression.text}'`;
    case "path":
      return expression.steps.map(({ name }) => name.text).join(".");
    case "negate":
    case "not":
      return `(${expression.kind} ${bracketed(expression.operand)})`;
    case "power":
      return `(${bracketed(expression.base)} ^ ${bracketed(expression.exponent)})`;
    case "compare":
      return `(${bracketed(expression.left)} ${expression.operator} ${bracketed(expression.right)})`;
    case "chain":
      return `(${expression.operands.map((each, at) => `${at ? `${expression.operators[at - 1]} ` : ""}${bracketed(each)}`).join(" ")})`;
    case "if":
      return `(if ${[expression.test, expression.yes, expression.no].map(bracketed).join(" ")})`;
    default:
      return expression.kind;
  }
}

describe("expressions", () => {
  it.each([
    ["-x^2", "(negate (x ^ 2))"],
    ["a^b^c", "(a ^ (b ^ c))"],
    ["a^-b * c", "((a ^ (negate b)) * c)"],
    ["a - b / c * d + e", "(a - (b / c * d) + e)"],
    ["not a < b and c == d or e > f", "(((not (a < b)) and (c == d)) or (e > f))"],
    ["if a > b then 1 else if c > d then 2 else 3 + 4", "(if (a > b) 1 (if (c > d) 2 (3 + 4)))"],
    ["1e3 + .5 + 2. + 1.5E−1", "(1000 + 0.5 + 2 + 0.15)"],
    ["a\u00a0−\u202fb × c – d ≤ e", "((a - (b * c) - d) <= e)"],
    ["a ≥ b or a ≠ b", "((a >= b) or (a != b))"],
    ['“a” + „b“ + “c" + "d\\"e" + "C:\\data"', `('a' + 'b' + 'c' + 'd"e' + 'C:\\data')`],
    ["β₁ * 价格 * e\u0301 * 𝛼", "(β₁ * 价格 * é * 𝛼)"],
  ])("reads %s", (text, expected) => {
    const { declarations, diagnostics } = parse({ path: "m", text: `let y = ${text}` });
    expect(diagnostics).toEqual([]);
    expect(declarations.map((each) => "body" in each && bracketed(each.body))).toEqual([expected]);
  });
});

it.each(["\v", "\u2028", "\u2029"])("ends a comment at the line break %j", (end) => {
  const text = `param a = 1 # one${end}+ 2 # two${end}param b = 3`;
  for (const each of [text, formatModel({ path: "m", text }).text]) {
    const { declarations } = parse({ path: "m", text: each });
    expect(declarations).toMatchObject([{ value: { kind: "chain" } }, { name: { text: "b" } }]);
  }
});

describe("keywords as names", () => {
  it.each([...DECLARATION_KEYWORDS, ...INNER_KEYWORDS, ...FILE_KEYWORDS])(
    "takes %s as any kind of name",
    async (word) => {
      const models = [
        "param W = 1\nlet a = W\nlet b = 2 * W - W^W + exp(W)\nlet c = if W > 1 then W else W\nlet d = if not W == W then 1 else 0",
        "set W = {W}\nindex i in W\nparam p[i] = card(W)",
        "set S = 1..2\nindex W, j in S\nparam p[W, j where W != j] = W\nlet y = sum(j, W where W != j, p[W, j])",
        "agent W {\n var W >= 0, start 1\n cost c = W^2\n constraint W: W <= 1\n}\nreport r = W.W + W.W.dual",
        "agent A {}\nagent B {}\nflow W from A to B\nreport r = W.price",
        "var W >= 0\ncondition W: W >= 1 complements W\nparam after = 1",
      ];
      for (const model of models) await expectMarked(model.replaceAll("W", word));
    },
  );

  it("tells the keyword from the name", () => {
    const { lexemes } = parseWithLexemes({ path: "m", text: "flow flow from from to to ≤ 1 # why" });
    expect(lexemes.map(({ kind, symbol }) => symbol || kind).join(" ")).toBe(
      "flow name from name to name <= number comment",
    );
  });
});

it("takes a description on every declaration", async () => {
  const { model } = await expectMarked(`set S "s" = 1..2 index i "i" in S param p[i] "p" = 1 function f(t) "f" = t
    agent A[i] "a" { var x "x" >= 0 cost c "c" = x^2 constraint k "k": x <= 1 } agent B {}
    flow s[i] "flow" from A[i] to B var v "v" condition d "d": v complements v report r "r" = v`);
  const all = Object.values(model).flat();
  expect(all.flatMap(({ description }) => description ?? []).join(" ")).toBe("s p x flow v k c r a k d");
});

describe("a mistake has its place and its likely fix", () => {
  it.each([
    ["param x = 1 let y = 2⟦x⟧", "write '2 * x'"],
    ["param x = 1 let y = (x + 1)⟦(⟧x + 2)", "'*' may be missing"],
    ["param x = 1 let y = exp(2⟦x⟧)", "write '2 * x'"],
    ["param y = 2*⟦*⟧3", "'^'"],
    ["param y = 1⟦,⟧5", "decimal point"],
    ["param y = 1 ⟦000⟧", "1250000.5"],
    ["param y = ⟦1e400⟧", "too large"],
    ["param y = 5⟦%⟧", "fraction"],
    ["param y = 2 * ⟦[⟧1 + 2]", "round brackets"],
    ["param y = 2⟦²⟧", "x^2"],
    ["param y = 1⟦\u00ad⟧", "U+00AD"],
    ["param y = (1 + ⟦2⟧", "Close the '(' of line 1, column 11"],
    ["param y = if 1 > 0 then ⟦2⟧", "else"],
    ['param y = 1 ⟦"unit"⟧', "description follows"],
    ['param y ⟦"unit = 1⟧', "Close the quotation"],
    ["param ⟦y⟧", "unfinished"],
    ["param unit ⟦cost⟧ = 1", "'_'"],
    ["param y⟦(⟧i) = 1", "square brackets"],
    ["⟦parm⟧ y = 1 let z = 2", "Did you mean 'param'?"],
    ["⟦/⟧/ a note", "'#'"],
    ["set S = 1⟦...⟧5", "two dots"],
    ["set S = {New ⟦York⟧}", "quotes"],
    ["set S = {⟦1.5⟧}", 'Write "1.5"'],
    ["let y = sum(c⟦[⟧i] for i in S)", "A sum is written"],
    ["let y = sum(i where i ⟦=⟧ 1, 2)", "'=='"],
    ["var x ⟦>⟧ 0", ">= LOW"],
    ["var x >= 0, ⟦>=⟧ 1", "given twice"],
    ["constraint k: 0 <= x ⟦<=⟧ 3", "two constraints"],
    ["condition k: 1 >= ⟦0⟧", "complements VARIABLE"],
    ["var x >= 0 ⟦and⟧ <= 1", "<= HIGH"],
    ["var x >= 0, ⟦x⟧ <= 1", "<= HIGH"],
    ["var x >= 0, start ⟦=⟧ 1", "start VALUE"],
    ["var x >= 0, ⟦binary⟧", "continuous"],
    ["param y = 5 ⟦kg⟧", "unit belongs"],
    ["param y = [a⟦:⟧ 1]", "only the values"],
    ["param y = if 1 < 2 ⟦<⟧ 3 then 1 else 0", "joined by 'and'"],
    ["param y = if 1 > 2 then 1 ⟦elif⟧ 2 > 1 then 2 else 3", "'else if'"],
    ["constraint k: 1 ⟦=⟧< 2", "'<=' or '>='"],
    ["constraint k: x[i] <= 2 ⟦for⟧ i in S", "NAME[i, j]"],
    ["constraint k: forall ⟦i⟧: x[i] <= 2", "NAME[i, j]"],
    ["constraint k[i]: exp(x[i]) <= 2 ⟦where⟧ i > 1", "inside the declaration's brackets"],
    ["constraint k[i] ⟦where⟧ i > 1: x[i] <= 2", "inside the declaration's brackets"],
    ["let y = sum(i, c[i] ⟦where⟧ i > 1)", "A sum is written"],
    ["flow s⟦:⟧ A -> B", "from SELLER to BUYER"],
    ["index i ⟦=⟧ S", "in SET"],
    ["set S = {i ⟦in⟧ T where i > 1}", "by a rule"],
    ["set S = 1..9 ⟦by⟧ 2", "steps of 1"],
    ["⟦const⟧ y = 1", "'param'"],
    ["⟦y⟧ = 1", "Say what it is"],
    ["override ⟦y⟧ = 1", "override param"],
    ['extend ⟦"base"⟧', "with an 's'"],
    ["extends ⟦Firm⟧[i] {}", "with no 's'"],
    ["param capa\u200b⟦city⟧ = 1", "invisible"],
    ["⟦{⟧\\rtf1\\ansi\n\\f0 param y = 1\\\n}", "rich text"],
    ["⟦P⟧K\u0003\u0004\u0014\nword/document.xml", "a document"],
    ["⟦<⟧!DOCTYPE html>\n<html>", "a web page"],
    ["extends ⟦base⟧\nlet y = inherited", "double quotes"],
  ])("%s", (text, phrase) => expectMarked(text, [phrase]));
});

describe("after a mistake", () => {
  it.each(["\n", "\r\n", "\r"])("the others are reported too, and none twice, with line end %j", (end) =>
    expectMarked(
      [
        "param a = 1 ⟦+⟧ # half typed",
        "param b ⟦=⟧",
        "param c = [1, ⟦2⟧",
        "⟦parm⟧ d = 4",
        "⟦e⟧ = 5",
        "agent F {",
        "  var x >= 0⟦;⟧",
        "  cost k = 2⟦x⟧",
        "  let m ⟦=⟧",
        "}",
        "report r = a + b + c + d + e + F.x + F.k + F.m + ⟦nothing⟧",
      ].join(end),
    ),
  );

  it.each([
    "agent F ⟦{⟧\n  var x\n  cost k = x^2\nparam p = 1\nreport r = F.k + p",
    "agent F ⟦{⟧ var x\ncost k = x^2\nagent G {}",
    "⟦agent F⟧\n  var x\n  cost k = x^2\n}\nreport r = F.k",
    "agent F { var x }⟦}⟧\nreport r = F.x",
    "agent F[i ⟦{⟧\n  var x\n  cost k = x\n}\nreport r = F.x + ⟦q⟧",
    "⟦agnet⟧ F {\n  var x\n  cost k = x\n}\nreport r = F.x",
    "agent F {}\nextend F[⟦{⟧\n  var x\n}\nreport r = F.x",
  ])("an agent's braces are made sense of: %j", (text) => expectMarked(text));

  it("a file that is no model gives a bounded list", () => {
    const { diagnostics, partial } = parse({ path: "m", text: "param = 1\nparam a b\n".repeat(5000) });
    expect([diagnostics.length, partial]).toEqual([101, true]);
  });
});

describe("size", () => {
  it.each([
    ["(", ")"],
    ["-", ""],
    ["2^", ""],
    ["[", "]"],
    ["not ", ""],
    ["x[", "]"],
    ["if 1 > 0 then 1 else ", ""],
  ])("refuses 20,000 levels of %s", (open, close) => {
    const { diagnostics } = parse({ path: "m", text: `param y = ${open.repeat(20_000)}1${close.repeat(20_000)}` });
    expect(diagnostics.map(({ code }) => code)).toEqual(["limit"]);
  });

  it("takes a very long formula, list, name and text", async () => {
    const many = (separator: string): string => Array(30_000).fill("1").join(separator);
    await expectMarked(`param a = ${many(" + ")} set S = 1..30000 param b[i in S] = [${many(", ")}]`);
    await expectMarked(`param ${"n".repeat(200_000)} "${"d".repeat(200_000)}" = 1`);
  });

  it("refuses a file past the limit", () => {
    expect(parse({ path: "m", text: " ".repeat(LIMITS.fileSize + 1) }).diagnostics[0].code).toBe("limit");
  });
});
