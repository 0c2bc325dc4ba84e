import { expect, it } from "vitest";
import { diagnosed, marked } from "../diagnosis/testing/solve.ts";

const buyer = (benefit, cost) => `agent U { var q >= 0 revenue r = ${benefit} * q - q^2 / 2 cost c = ${cost} }`;
const discount = (from) => buyer(100, `if q >= ${from} then 9 * q else 10 * q`);

it.each([
  // Buying 8 earns 32 before the charge.
  ["a fixed charge that is worth paying", buyer(10, "if q > 0 then 31.9 + 2 * q else 0"), { "U.q": 8 }],
  ["one that is not", buyer(10, "if q > 0 then 32.1 + 2 * q else 0"), { "U.q": 0, "U.profit": 0 }],
  ["one written with ==", buyer(10, "(if q == 0 then 0 else 40) + 2 * q"), { "U.q": 0 }],
  // The discount is worth stretching for up to 91 + √181.
  [
    "a discount that is just worth reaching",
    discount(104.4),
    { "U.q": 104.4, "U.profit": 91 * 104.4 - 104.4 ** 2 / 2 },
  ],
  ["one that is just too far", discount(104.5), { "U.q": 90 }],
  ["one that is passed", discount(50), { "U.q": 91 }],
  [
    "a notch in a tax",
    "agent U { var q >= 0 revenue r = 20 * q cost c = q^2 + (if q <= 8 then 0 else 30) }",
    { "U.q": 8 },
  ],
  [
    "a discount on a total",
    `agent U { var x >= 0 var y >= 0 revenue r = 50 * x + 60 * y - (x^2 + y^2) / 2
      cost c = (if x + y - 100 >= 0 then 9 else 10) * (x + y) }`,
    { "U.x": 45, "U.y": 55 },
  ],
  [
    "a rebate on a trade",
    `flow q from S to B agent S { cost c = q^2 / 20 }
     agent B { revenue r = 100 * q - q^2 / 2 + (if q >= 100 then 100 else 0) }`,
    { q: 100, "q.price": 10 },
  ],
  [
    "a choice of plants",
    `set P = 1..4 index p in P param F[p] = [100, 60, 30, 45] param c[p] = [1, 2, 4, 3] param cap[p] = [50, 30, 20, 25]
     agent U { var q[p] >= 0, <= cap[p] cost k[p] = c[p] * q[p] + (if q[p] > 0 then F[p] else 0)
       constraint d: sum(p, q[p]) >= 55 }`,
    { "U.q[1]": 50, "U.q[3]": 5, "U.profit": -200 },
  ],
  ["a revenue that stops", "agent U { var q >= 0 revenue r = if q <= 10 then 5 * q else 0 }", { "U.q": 10 }],
  ["a surcharge on every unit", buyer(21, "(if q > 10 then 15 else 10) * q"), { "U.q": 10 }],
  [
    "a peak that Newton's first step leaves",
    `agent U { var x >= 0 var y >= 0 revenue r = 16 * x - x^2 / 8 + 29 * y - y^2 / 2 constraint room: x + y <= 40.5
      cost c = if x < 12 then 4 * x else 43 + 34 * (x - 12)
      cost d = if y < 10 then 12 * y else if y < 13 then 18 * y - 70 else if y <= 22 then 17 + 9 * y else 191 + 2 * y }`,
    { "U.x": 12, "U.y": 20 },
  ],
  [
    "a surcharge in each of several periods",
    `set T = 1..12 index t in T agent U { var q[t] >= 0 revenue r[t] = (15 + 1.5 * t) * q[t] - q[t]^2 / 2
      let unit[t] = if q[t] > 10 then 15 else 10 cost c[t] = unit[t] * q[t] }`,
    { "U.q[2]": 8, "U.q[5]": 10, "U.q[12]": 10 },
  ],
  ["a valley", "agent F { var q cost c = q^2 - abs(q) + 0.01 * q }", { "F.q": -0.505 }],
  [
    "a valley in each of many periods",
    `set T = 1..80 index t in T agent U { var q[t] >= 0 revenue r[t] = (20 + t / 10) * q[t] - q[t]^2 / 2
      cost c[t] = min(10 * q[t], 5 * q[t] + 100.1) }`,
    { "U.q[75]": 17.5, "U.q[76]": 22.6 },
  ],
  [
    "a condition beside its jump",
    "var p >= 0 condition m: (if p > 10 then 40 else 20) >= 60 - p complements p",
    { p: 20 },
  ],
])("finds the true best with %s", async (_, text, values) => {
  const { solution, codes } = await diagnosed(text);
  expect([solution.status, codes]).toEqual(["solved", []]);
  for (const [name, value] of Object.entries(values)) expect(solution.value(name), name).toBeCloseTo(value, 6);
});

it.each([
  ["the best is never reached", buyer(100, "⟦if q > 100 then 9 * q else 10 * q⟧")],
  ["a condition steps over 0", "var p >= 0 condition m: (⟦if p > 10 then 100 else 20⟧) >= 60 - p complements p"],
  [
    "too many are linked",
    `set P = 1..14 index p in P agent U { var q[p] >= 0 cost k[p] = q[p]^2 + (⟦if q[p] > 0 then p else 0⟧)
      constraint d: sum(p, q[p]) >= 10 }`,
  ],
])("names the jump where %s", async (_, text) => {
  const { solution, messages } = await diagnosed(text.replace(/[⟦⟧]/g, ""));
  expect(solution.status).not.toBe("solved");
  expect(marked(messages.find(({ code }) => code === "jump"))).toBe(text.match(/⟦(.*)⟧/)[1]);
});
