import { describe, expect, it } from "vitest";
import { textOf } from "../diagnostics/source.ts";
import { check, expectMarked } from "./testing/marked.ts";

const PRELUDE = `set A = {a1, a2} set T = 1..3 set L(T, T) = {(1, 2)}
index i, h in A index t, u in T
param cost_rate[i] = [1, 2] param d[t] = t
agent F[i] { var x >= 0 cost k[t] = x^2 constraint cap: x <= 1 } agent G {}
flow s[i] from F[i] to G
`;

describe("a sound model", () => {
  it.each([
    "let y[t] = d[t - 1] + d[mod(t, 3) + 1] + d[2] + t",
    'let y = sum(i, h where i != h and not i == "a1", cost_rate[i]) + prod(p in A, ord(p) / card(A))',
    "let y[(t, u) in L] = sum(v in T where (t, v) in L, d[v])",
    "function f(j) = cost_rate[j] * ord(j) + sum(h where h != j, cost_rate[h]) let y[i] = f(i)",
    "function f(t) = 1 + t + g() function g() = inf let y[t] = f(t)",
    "report r[i] = s[i].price + F[i].profit + F[i].cap.dual + F[i].k + F[i].k[1]",
    "extend F[i] { report margin = profit / x  cost d = d[1] * x }",
    "set Some(A) = {a1} index m in Some let y[m] = cost_rate[m]",
    "var fixed >= 1, <= 1",
  ])("%s", (text) => expectMarked(PRELUDE + text));

  it("means the same backwards", async () => {
    const lines = `${PRELUDE}let y = z\nlet z = F["a1"].x`.split("\n");
    const { model } = await expectMarked(lines.toReversed().join("\n"));
    expect(model.definitions.map(({ name }) => name).sort()).toEqual(["F.k", "y", "z"]);
  });
});

describe("a mistake has its place, its cause and its likely fix", () => {
  it.each([
    ["let y[i] = ⟦cost_rat⟧[i]", "Did you mean 'cost_rate'?"],
    ["param μ = 1 let y = ⟦\u00b5⟧", "Did you mean 'μ'?"],
    ["let y[t] = cost_rate[⟦t⟧]", "ranges over T, but subscript 1 of 'cost_rate' must be in A"],
    ["let y = cost_rate[-⟦zz⟧]", "Unknown name"],
    ["let y = cost_rate[⟦i⟧]", "sum(i, ...)"],
    ["let y = cost_rate[⟦a1⟧]", 'write "a1"'],
    ['let y = cost_rate[⟦"a3"⟧] + d[⟦4⟧] + d[⟦1.5⟧]', "not in the set A"],
    ["let y[t] = cost_rate[⟦t + 1⟧]", "labels of A"],
    ["let y[i] = ⟦cost_rate⟧", "takes 1 subscript"],
    ["let y[i] = 2 * ⟦i⟧", "ord(i)"],
    ["let y[i] = sum(⟦i⟧, 1)", "already bound"],
    ["let y[t] = sum((⟦t⟧, u) in L, 1)", "where (t, u) in L"],
    ["let y = sum(⟦A⟧, 1)", "'i in A'"],
    ["let y = max(i, ⟦0⟧, cost_rate[i])", "takes binders and then one formula"],
    ["let y = ⟦ln⟧(⟦zz⟧)", "'log'"],
    ["let y = ⟦Sum⟧(i, cost_rate[i])", "'sum'"],
    ["let y = ⟦e⟧^2", "exp(x)"],
    ["let y = ⟦exp(1, 2)⟧", "takes 1 argument"],
    ["let y = ⟦x⟧", "F[i].x"],
    ["let y[i] = F[i].⟦xx⟧", "Did you mean 'x'?"],
    ["extend F[i] { cost more = ⟦x[i]⟧ }", "leave out the agent's own subscripts"],
    ["extend F[i] { cost more = ⟦s[i].price⟧ }", "only after the solve"],
    ["extend F[i] { var ⟦profit⟧ }", "own profit"],
    ["extend G { let profit = 1 } report r = G.⟦profit⟧", "not its member"],
    ["param p[i] = ⟦s[i]⟧", "only data"],
    ["param y[i] = if ⟦s[i]⟧ > 0 then 1 else 0", "only data"],
    ["let y = sum(i where ⟦s[i]⟧ > 0, 1)", "To test a variable use 'if'"],
    ["let y[i] = floor(⟦s[i]⟧)", "only data"],
    ["let y = sum(t where ⟦d[t]⟧, 1)", "A condition is needed"],
    ["constraint c[i]: ⟦s[i] < 1⟧", "no strict"],
    ["cost ⟦c⟧ = 1", "must belong to an agent"],
    ["param ⟦d⟧ = 1", "already declared"],
    ["set B = {b, ⟦b⟧}", "listed twice"],
    ["set B = {⟦(a, b)⟧}", "name their sets"],
    ["index j in ⟦B⟧ param p[j] = 1 let y = sum(j, p[j])", "Unknown set"],
    ["flow f from ⟦H⟧ to G", "not an agent"],
    ["var ⟦p⟧ >= 0", "No condition determines"],
    ["condition c[i]: 1 complements ⟦s[i]⟧", "already decided"],
    ["param ⟦a⟧ = b param b = a let c = a", "a → b → a"],
    ["function f(v) = g(v) function g(v) = ⟦f(v)⟧ let y = f(1)", "f → g → f"],
    ["function unused(v) = ⟦w⟧", "Unknown name"],
    ["let y[i] = ⟦F⟧.x[i]", "before the dot"],
    ["let y[i] = cost_rate[⟦i⟧ - 1]", "ord(i)"],
    ["let y = card(⟦i⟧)", "Its set is A"],
    ["extend F[i] { var y[⟦i⟧] }", "members of its own"],
    ["param u = 0.2 let y[u] = ⟦u⟧ * d[u - 1]", "is the index here"],
    ["function ⟦exp⟧(v) = v", "built-in"],
  ])("%s", (text, phrase) => expectMarked(PRELUDE + text, [phrase]));
});

it("refuses a file that declares nothing", async () => {
  expect((await check("# to do\n")).diagnostics.map(({ code }) => code)).toEqual(["empty"]);
});

it("points to the override that no longer fits a use in the extended file", async () => {
  const base = "set S = 1..2 index i in S param p[i] = 1 let y = sum(i, ⟦p[i]⟧)";
  const { diagnostics } = await expectMarked('extends "base" override param p = 2', ["takes 0"], { base });
  expect(diagnostics[0].related?.map(({ span }) => span.file.path)).toEqual(["main"]);
});

it("keeps in the model only what depends on no mistake", async () => {
  const { model } = await check("param good = 1 param bad = zz let a = good let b = bad");
  expect([...model.parameters, ...model.definitions].map(({ name }) => name)).toEqual(["good", "a"]);
});

it("ties each name to its own declaration or binder", async () => {
  const text = "set S = 1..2 index i in S agent F[i] { var x } extend F[m in S] { cost c = m * x }";
  const { uses } = await check(text);
  const definitionAt = (at: number): number | undefined => uses.find(({ span }) => span.start === at)?.definition.start;
  expect(definitionAt(text.indexOf("m * x"))).toBe(text.indexOf("m in S"));
  expect(definitionAt(text.lastIndexOf("x"))).toBe(text.indexOf("x }"));
  expect(uses.every(({ span, definition }) => textOf(span) === textOf(definition))).toBe(true);
});

describe("size", () => {
  const lines = (count: number, line: (at: number) => string): string =>
    Array.from({ length: count }, (_, at) => line(at)).join("\n");

  it("refuses a chain of lets that is too deep, once", async () => {
    const { diagnostics } = await check(`let a0 = 1\n${lines(1000, (at) => `let a${at + 1} = a${at} + 1`)}`);
    expect(diagnostics.map(({ code }) => code)).toEqual(["limit"]);
  });

  it("refuses functions that double at each step, once", async () => {
    const { diagnostics } = await check(
      `function f0(x) = x\n${lines(60, (at) => `function f${at + 1}(x) = f${at}(x * x)+f${at}(x)`)}`,
    );
    expect(diagnostics.map(({ code }) => code)).toEqual(["limit"]);
  });

  it("gives a bounded list of mistakes", async () => {
    expect((await check(lines(300, (at) => `let a${at} = b${at}`))).diagnostics).toHaveLength(200);
  });
});
