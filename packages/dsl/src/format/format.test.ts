import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse, parseWithLexemes } from "../syntax/parse.ts";
import { formatModel } from "./format.ts";
import { LINE_WIDTH } from "./wrap.ts";

const format = (text: string): string => formatModel({ path: "m", text }).text;
const library = new URL("../../../models/library/", import.meta.url);
const libraryModel = (name: string): string => readFileSync(new URL(name, library), "utf8");

const AWKWARD = `extends "base" set S(A,B) "d" = {(a,-1),("b c",2),} set R = 1. .. .5 set Q = -1..n-1 set E = {}
index from,to "ends" in S param p[(a,b) in S where a != b and not (a,b) in S] from "f.csv" sheet "s" (from,"t o",v) default -1
param m[i,j] = [[1,-2],[+3,4*5],[]] param only default 0 function f(t,u) "d" = -t^-u - -1 function g() = 1
override agent agent[i] "d" { var cost >= -inf,<= 2 start -1 remove x cost if = if cost - 1 > 0 then -cost else (cost) - 1
constraint k[j] "d": sum(h,(a,b) in S where h<j,prod(l,x[h-1]))≤−2×max(1,2) } extend B {} flow flow[i] from A[i] to to,<= 1
condition c: -a.b[1].dual >= 0 complements p["x"] report 价格 = ${Array(14).fill("long_name[i] * f(a_b, c)").join(" - ")}
param wide = [${Array(3)
  .fill(`[${Array(30).fill("1.25").join(",")}]`)
  .join(",")}]`;

describe("the layout", () => {
  it("is that of the library's models", () => {
    const text = libraryModel("river-basin.clsc");
    expect(format(text.replace(/^[^#].*/gm, (line) => line.replace(/ +/g, " ").replace(/ ?([-+*=,]) ?/g, "$1")))).toBe(
      text,
    );
  });

  it.each([
    ["spaces", "let y[ i,j ]=- x [i] ^ 2+f (1,-2)*A [i] . b", "let y[i, j] = -x[i]^2 + f(1, -2) * A[i].b"],
    ["names like keywords", "let a=if cost-1>0 then-cost else(1)", "let a = if cost - 1 > 0 then -cost else (1)"],
    ["agents", "agent A{\n\n\nvar x cost c=x\n\n}agent B{\n}", "agent A {\n  var x\n  cost c = x\n}\nagent B {}"],
    ["blank lines", "\n\nparam a = 1\n\n\n\nparam b = 2\n\n", "param a = 1\n\nparam b = 2"],
    [
      "runs",
      'param a "one" = 1\nparam bcd "three" = 2\nparam 价格 = 3\nconstraint k: 1 <= 2\nconstraint long: 1 <= 2',
      'param a   "one"   = 1\nparam bcd "three" = 2\nparam 价格        = 3\nconstraint k:    1 <= 2\nconstraint long: 1 <= 2',
    ],
    [
      "comments",
      "  #top  \nlet a = 1 # x\nlet b = 100 #y\nagent A { # z\n# inner\n}\n\n# end",
      "#top\nlet a = 1    # x\nlet b = 100  #y\nagent A {    # z\n  # inner\n}\n\n# end",
    ],
    [
      "the writer's breaks",
      "let a = 1 +\n2 # two\n# three\n- 3\nlet\nb = 1",
      "let a = 1\n  + 2  # two\n  # three\n  - 3\nlet b = 1",
    ],
    ["tables", "param m = [[1,2],\n[3,4]]", "param m = [\n  [1, 2],\n  [3, 4]\n]"],
  ])("of %s", (_, text, expected) => expect(format(text)).toBe(`${expected}\n`));

  it("breaks a long line at its loosest joint", () => {
    const term = `${"a".repeat(30)} * f(b, c)`;
    expect(format(`condition k: ${term} + ${term} + ${term} >= 0 complements p`).split("\n")).toEqual([
      `condition k: ${term} + ${term}`,
      `  + ${term} >= 0 complements p`,
      "",
    ]);
    const widths = format(AWKWARD)
      .split("\n")
      .map(({ length }) => length);
    expect(Math.max(...widths)).toBeLessThanOrEqual(LINE_WIDTH);
  });
});

it.each(["\r\n", "\r"])("keeps the line end %j and a byte-order mark", (end) => {
  expect(format(`\ufeffparam a=1${end}param b=2`)).toBe(`\ufeffparam a = 1${end}param b = 2${end}`);
});

it("leaves a text with a syntax error as it is", () => {
  const { text, diagnostics } = formatModel({ path: "m", text: "param  a=2x" });
  expect([text, diagnostics.length]).toEqual(["param  a=2x", 1]);
});

it("never changes a model's meaning, its comments or its own output", () => {
  const sources = [
    AWKWARD,
    ...readdirSync(library)
      .filter((name) => name.endsWith(".clsc"))
      .slice(0, 3)
      .map(libraryModel),
  ];
  const words = sources.map((text) =>
    parseWithLexemes({ path: "m", text }).lexemes.filter(({ kind }) => kind !== "comment"),
  );
  const gap = fc.oneof(
    { weight: 12, arbitrary: fc.constant(" ") },
    { weight: 3, arbitrary: fc.constantFrom("\n", "\r\n", "\n\n\n", "\t", "\u00a0") },
    { weight: 1, arbitrary: fc.constantFrom(' # "a" {\n', "\n# b\n", "#c\n\n#d\n") },
  );
  const meaning = (text: string): string =>
    JSON.stringify(parse({ path: "m", text }), (key, value) => (key === "span" || key === "file" ? undefined : value));
  const scrambled = fc.tuple(
    fc.constantFrom(words[0], words[0], ...words),
    fc.array(gap, { minLength: 1, maxLength: 97, size: "max" }),
  );
  fc.assert(
    fc.property(scrambled, ([lexemes, gaps]) => {
      const text = `\t${lexemes.map((lexeme, at) => lexeme.text + gaps[at % gaps.length]).join("")}`;
      const once = format(text);
      expect(once).toMatch(/^\S/);
      expect(meaning(once)).toBe(meaning(text));
      expect(once.match(/#.*/g)).toEqual(text.match(/#.*/g));
      expect(once).not.toMatch(/[ \t]$/m);
      expect(format(once)).toBe(once);
    }),
    { seed: 1, numRuns: 100 },
  );
});
