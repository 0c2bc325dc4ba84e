import { describe, expect, it } from "vitest";
import { diagnosed, marked } from "./testing/solve.ts";

// Every shortfall here is worked out by hand.

async function conflict(text) {
  const { solution, codes, first } = await diagnosed(text);
  expect(solution.status).not.toBe("solved");
  expect(codes).toEqual(["infeasible"]);
  return { ...first, marks: [first, ...(first.related ?? [])].map(marked) };
}

describe("a linear conflict", () => {
  it("names the one element at fault, with the line of each constraint", async () => {
    const { message, marks, place } = await conflict(`set F = {a, b, c}
      param cap[f in F] = [10, 5, 10] param quota[f in F] = [4, 8, 4]
      agent Firm[f in F] { var q >= 0 cost c = q^2
        constraint capacity: q <= cap[f]
        constraint licence: q <= 100
        constraint contract: q >= quota[f] }`);
    expect(message).toContain("Firm.capacity[b] and Firm.contract[b] cannot both hold");
    expect(message).toMatch(/at least 3\.$/);
    expect([marks, place.line]).toEqual([["capacity", "contract"], 4]);
  });

  it.each([
    [
      "bounds",
      "agent A { var q >= 0, <= 5 cost c = q^2 constraint k: q >= 8 }",
      /A.k cannot hold, given A.q <= 5.*least 3\./,
    ],
    [
      "a fixed variable",
      "agent A { var x >= 2, <= 2 var y >= 0 cost c = y constraint k: x + y <= 1 }",
      /A.x >= 2 and A.y >= 0/,
    ],
    [
      "equations",
      `agent A { var x var y var z cost c = x^2 + y^2 + z^2
        constraint a: x + y == 1 constraint b: y + z == 1 constraint c: x - z == 1 constraint d: x + y + z <= 9 }`,
      /: A.a, A.b and A.c cannot all hold/,
    ],
    [
      "a condition",
      `set F = 1..3 var p >= 0 agent Firm[f in F] { var q >= 0, <= 10 revenue r = p * q cost c = q^2 }
       condition clear: sum(f in F, Firm[f].q) >= 50 complements p`,
      /clear cannot hold, given Firm.q <= 10.*least 20\./,
    ],
    [
      "supply and demand across flows",
      `set P = 1..2 set M = 1..3 index i in P index j in M flow x[i, j] from Plant[i] to Market[j]
       agent Plant[i] { cost haul[j] = (i + j) * x[i, j] constraint supply: sum(j, x[i, j]) <= 425 }
       agent Market[j] { constraint demand: sum(i, x[i, j]) >= 300 }`,
      /Plant.supply \(both elements\) and Market.demand \(all 3 elements\).*least 50\./,
    ],
    [
      "the periods before a peak",
      `set T = 1..12 index t in T agent A { var make[t] >= 0, <= 12 var stock[t] >= 0 cost c[t] = make[t]^2 + stock[t]
        constraint b[t]: stock[t] == stock[t - 1] + make[t] - (if t == 3 then 50 else 8) }`,
      /: A.b\[1\], A.b\[2\] and A.b\[3\] cannot.*least 30\./,
    ],
    [
      "a gap of one in a million",
      "agent A { var x cost c = x^2 constraint a: x <= 100 constraint b: x >= 100.0001 }",
      /least 0.0001\./,
    ],
    [
      "mixed units",
      "agent A { var x cost c = 1e-6 * x constraint a: 1e-9 * x <= 10 constraint b: x >= 2e10 }",
      /A.a is missed by at least 10\./,
    ],
  ])("is found in %s", async (_, text, pattern) => {
    expect((await conflict(text)).message).toMatch(pattern);
  });

  it("is found through the lets of the paper's model, and says that there are more", async () => {
    const { message } = await conflict(`extends "xu-cao-2016"
      extend Manufacturer[i] { constraint must[l]: sold[l] >= 100 constraint most[l]: collected[l] <= 25 }`);
    expect(message).toMatch(/take_back\[(m\d),p2\], Manufacturer.must\[\1,p2\] and Manufacturer.most\[\1,p2\] cannot/);
    expect(message).toContain("further conflict");
    expect(message).not.toContain("p1");
  });
});

describe("a nonlinear conflict", () => {
  it.each([
    [
      "agent A { var x var y cost c = x constraint disc: x^2 + y^2 <= 1 constraint far: x <= 50 constraint line: x + y >= 3 }",
      ["disc", "line"],
    ],
    [
      "agent A { var k >= 0, <= 4 var l >= 0, <= 9 cost c = k + l constraint out: sqrt(k) * sqrt(l) >= 10 }",
      ["out", "k", "l"],
    ],
    ["var x condition root: x^2 + 1 == 0 complements x", ["root"]],
  ])("is named, but not called proven: %s", async (text, expected) => {
    const { message, marks } = await conflict(text);
    expect(marks).toEqual(expected);
    expect(message).toContain("not a proof");
  });

  it("is not claimed where a kink stalls a feasible model", async () => {
    const { codes } = await diagnosed(
      "agent A { var x cost c = 3 * abs(x - 5) + x constraint ring: x^2 >= 4 constraint top: x^2 <= 81 constraint side: x >= -1 }",
    );
    expect(codes).not.toContain("infeasible");
  });
});

it("stops a large solve once its constraints are proved to conflict", async () => {
  const { solution, first } = await diagnosed(
    `set S = 1..80 index i, j in S
     agent P { var x[i, j] >= 0 cost c[i, j] = (5 + sin(i * j)) * x[i, j] + 0.01 * x[i, j]^2
       constraint supply[i]: sum(j, x[i, j]) <= 100 constraint demand[j]: sum(i, x[i, j]) >= 101 }`,
    { backend: "float64" },
  );
  expect([solution.status, first.code]).toEqual(["diverged", "infeasible"]);
  expect(first.message).toContain("missed by at least 80.");
  expect(solution.iterations).toBeLessThan(40);
});

it("proves a conflict that runs through the shared sums of a large network", async () => {
  const { first } = await diagnosed('extends "national-network" constraint quota: sum(i, j, l, ship[i, j, l]) >= 1e6', {
    backend: "float64",
    set: { plants: 10, stores: 40, markets: 30, products: 4 },
  });
  expect(first.message).toMatch(/^There is no feasible point: Manufacturer.line \(all 10 elements\) and quota cannot/);
});
