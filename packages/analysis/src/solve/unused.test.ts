import { expect, it } from "vitest";
import { compileText } from "../load/load.ts";

const MARKET = "param want = 2  var x >= 0  condition c: x >= want complements x  report r = x\n";
const unused = ({ warnings }) =>
  warnings.filter(({ code }) => code === "unused-parameter").map(({ message }) => message);

it("names a parameter that nothing uses, at the end of its chain", async () => {
  const model = await compileText(`${MARKET} param rate = 1  param tax = 2 * rate`);
  expect(unused(model)).toEqual(["Nothing uses the parameter 'tax'."]);
  expect(unused(await model.solve())).toEqual(unused(model));
  expect(unused(await model.solve({ only: ["tax"], set: { rate: 3 } }))).toEqual([]);
  expect(unused(await model.sweep({ vary: { rate: [1, 2] } }))).toEqual([
    expect.stringMatching(/^'rate' is varied, but it is used only by 'tax', which nothing uses\./),
  ]);
});

it.each([
  "param n = 2  set S = 1..n",
  "param top = 2  param twice = 2 * top  var y >= 0, <= twice  condition d: y - 1 complements y",
  "param first = 2  var y, start first  condition d: y == 1 complements y",
  "param k = 2  function f(t) = k * t  report s = f(x)",
  "set S = 1..3  param last = 2  report s[i in S where i <= last] = x",
  "param k = 2  agent A { param own = k  var y  cost c = (y - own)^2 }",
])("counts a use in %s", async (text) => expect(unused(await compileText(MARKET + text))).toEqual([]));

it("is silent about an extended model's parameter until it is changed", async () => {
  const text = 'extends "base.clsc"  override condition c: x >= 5 complements x';
  const model = await compileText(text, { files: { "base.clsc": MARKET } });
  expect(unused(model)).toEqual([]);
  expect(unused(await model.solve({ set: { want: 9 } }))).toEqual([expect.stringContaining("'want' is set, but")]);
  const overridden = await compileText(`${text}  override param want = 3`, { files: { "base.clsc": MARKET } });
  expect(unused(overridden)).toEqual(["Nothing uses the parameter 'want'."]);
});
