import { expect, it } from "vitest";
import { diagnosed, marked } from "./testing/solve.ts";

const kinkIn = async (text, options = {}) =>
  (await diagnosed(text, options)).messages.find(({ code }) => code === "kink");

it("warns where the solution sits on a kink", async () => {
  const { solution, first } = await diagnosed("agent F { var q start 4 cost c = 5 * abs(q - 4) + (q - 4)^2 }");
  expect([solution.status, first.code, marked(first)]).toEqual(["solved", "kink", "abs(q - 4)"]);
});

// Each best choice is on the kink, where the slope jumps over 0.
it.each([
  ["agent F { var q >= 0 revenue r = 3 * q cost c = 5 * abs(q - 4) }", "F.q", 4],
  ["agent F { var q >= 0 revenue r = 10 * q cost c = q^2 + 20 * max(q - 3, 0) }", "F.q", 3],
  [
    "set L = {a, b} index l in L param d[l] = [10, 3] agent F { var q[l] >= 0 revenue r[l] = 10 * min(q[l], d[l]) cost c[l] = q[l]^2 }",
    "F.q[b]",
    3,
  ],
  ["agent F { var k >= 0 var l >= 0 revenue r = 10 * min(k, 2 * l, 3) cost c = k^2 + l^2 }", "F.l", 1.5],
  ["agent F { var x >= 0 revenue r = 0.5 * x cost c = max(x - 3, 0) }", "F.x", 3],
  ["flow s from A to B agent A { cost c = s^2 } agent B { revenue r = 30 * min(s, 4) }", "s", 4],
  [
    "agent F { var k >= 0 var l >= 0 var q >= 0 revenue r = 12 * q cost c = k^2 + 2 * l^2 constraint t: q <= min(k, l) }",
    "F.q",
    2,
  ],
])("gives a smooth form that solves as it is written: %s", async (text, name, best) => {
  const kink = await kinkIn(text);
  const [advice, ...lines] = kink.fix.split("\n");
  const rewritten = text
    .replace(marked(kink), advice.match(/variable, (.*), in its place/)[1])
    .replace(/}$/, `${lines.join("\n")} }`);
  const { solution, codes } = await diagnosed(rewritten);
  expect(codes).toEqual([]);
  expect(solution.value(name)).toBeCloseTo(best, 7);
});

it("offers no constraints for a kink that bends the wrong way", async () => {
  const { codes, messages } = await diagnosed("agent F { var q cost c = q^2 - abs(q) }", { start: 0 });
  expect(codes).toEqual(["not-a-maximum", "kink"]);
  expect(messages[1].fix).toContain("sqrt(q^2 + 1e-6)");
});

it.each([
  ["away from the solution", "agent F { var q >= 0 revenue r = 4 * q cost c = q^2 + 5 * max(0, q - 10) }"],
  ["that is squared", "agent F { var q >= 0 revenue r = 4 * q cost c = q^2 + 5 * max(0, q - 2)^2 }"],
  ["in a rival's decision", "agent A { var x cost c = (x - 1)^2 } agent B { var y cost c = (y - abs(A.x - 1))^2 }"],
  ["that is taken as given", "agent A { var x >= 0 cost c = (x - 1)^2 + given(abs(x - 1)) * x }"],
  ["in data", "param a = 0 agent A { var x cost c = (x - abs(a))^2 }"],
  ["in a report", "agent A { var x cost c = (x - 1)^2 } report r = abs(A.x - 1)"],
])("says nothing of a kink %s", async (_, text) => {
  expect((await diagnosed(text)).codes).toEqual([]);
});
