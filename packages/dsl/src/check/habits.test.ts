import { expect, it } from "vitest";
import { check } from "./testing/marked.ts";

const MARKET = `set S = {a} index i in S
flow back from A to B
agent B { revenue r = back }
agent A {
  var x[i] >= 0
  cost c = back^2
  constraint cap: back <= 1
`;

it.each([
  ["report z = back.l", "leave out '.l'"],
  ['report z = x["a"].L', "leave out '.L'"],
  ["report z = back.m", "A bound has no dual"],
  ["report z = back.up", "Name the bound"],
  ["report z = back.prize", "Did you mean 'price'?"],
  ["report z = back.volume", "'back' alone is its volume"],
  ["report z = cap.m", "Write .dual"],
  ["report z = cap.l", "Name its side"],
  ["back.up = 5", "Bounds follow the name"],
  ["constraint sum(i, x[i]) <= 5", "A constraint needs a name"],
  ['constraint x["a"] <= 5', "A constraint needs a name"],
  ["constraint 2 * back <= 5", "A constraint needs a name"],
  ["constraint limit(i): x[i] <= 5", "square brackets"],
  ["cost sum(i, x[i])", "A cost needs a name"],
  ["revenue 3 * back", "A revenue needs a name"],
  ["profit = 3 * back", "'cost NAME = ...'"],
  ["objective = back", "'cost NAME = ...'"],
  ["* a remark", "A comment starts with '#'"],
  ["* remark", "A comment starts with '#'"],
  ["  * what the firm pays", "A comment starts with '#'"],
  ["*** costs ***", "A comment starts with '#'"],
  ["cost d = 2\n    * bakc", "Did you mean 'back'?"],
])("%s", async (line, fix) => {
  const { diagnostics } = await check(`${MARKET}${line}\n}`);
  expect(diagnostics.find(({ severity }) => severity === "error")?.fix).toContain(fix);
});
