import { expect, it } from "vitest";
import { complete } from "./completion.ts";
import { open } from "./testing/open.ts";

const base = `set Plants = {north, "Le Havre"} set Goods = 1..2 index i in Plants index l in Goods
param rate[l] = 1 var price >= 0 condition clear: price complements price
flow ship[i] from Maker[i] to Shop
agent Maker[i] { var make[l] constraint cap: 1 >= 0 } agent Shop { var hidden }`;

async function offered(text: string): Promise<string[]> {
  const { analysis, offset } = await open(`extends "base"\n${text}`, { base });
  return complete(analysis, offset, ["river-basin"]).suggestions.map(({ label }) => label);
}

it.each([
  ["report r = Maker[i].‸", ["make", "cap", "profit"]],
  ["report r = Maker[i].m‸\nparam after = 1", ["make", "cap", "profit"]],
  ["report r = 1 + Maker[mod(i, 2)].cap.‸", ["dual"]],
  ["report r = sum(i, ship[i].‸)", ["price"]],
  ["index j in ‸", ["Plants", "Goods"]],
  ["let n = card(‸", ["Plants", "Goods"]],
  ["flow f from ‸", ["Maker", "Shop"]],
  ["flow f from Shop to M‸", ["Maker", "Shop"]],
  ["condition c: 1 complements ‸", ["price"]],
  ["extend ‸", ["Maker", "Shop"]],
  ["extend Maker[i] {\n  remove ‸\n}", ["make", "cap"]],
  ["override param ‸", ["rate"]],
  ["param p[‸", ["i", "l", "in", "where"]],
  ['report r = ship["‸', ['"north"', '"Le Havre"']],
  ['report r = ship["‸"]', ['"north"', '"Le Havre"']],
  ['extends "‸', ['"river-basin"']],
  ["param ‸", []],
  ["param p = 1 # r‸", []],
  ["param p = 1.‸", []],
])("%j offers just %j", async (text, expected) => expect(await offered(text)).toEqual(expected));

it.each([
  ["‸", ["param", "agent"], ["cost", "rate"]],
  ["agent A {}\nre‸", ["report"], ["revenue"]],
  ["agent A {\n  var x\n  co‸\n}", ["cost", "constraint"], ["condition", "x"]],
  ["agent A { ‸}", ["cost"], ["agent"]],
  ["extend Maker[i] {\n  cost c = 2 * ‸\n}", ["make", "rate", "ship", "exp", "given"], ["hidden", "cost", "Plants"]],
  ["extend Maker[i] { cost c = 2 * ‸ }", ["make"], ["hidden"]],
  ["agent A {\n  var own\n  cost c = sum(p in Plants, o‸", ["own", "p"], ["make"]],
  ["let a =\nlet b = 1 +\n  ‸", ["a", "rate"], ["make", "param"]],
  ["let y = sum(p in Plants, 1) + sum((u, v) in L, ‸", ["u", "v"], ["p"]],
  ["function f(t, u) = ‸", ["t", "u"], []],
])("%j offers %j and not %j", async (text, wanted, unwanted) => {
  const labels = await offered(text);
  expect(labels).toEqual(expect.arrayContaining(wanted));
  expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
});

it("offers first the letter that fits the subscript", async () => {
  expect((await offered("let y[i, l] = rate[‸"))[0]).toBe("l");
});

it("offers the letter that a max binds, and takes no argument for one", async () => {
  expect((await offered("report r = max(g in Goods, rate[‸"))[0]).toBe("g");
  expect(await offered("report r = max(unknown, ‸")).not.toContain("unknown");
});
