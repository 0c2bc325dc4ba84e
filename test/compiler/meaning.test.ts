import { compileText } from "@clsc/analysis";
import { describe, expect, it } from "vitest";

// Every expected value here is worked out by hand.

async function solved(text: string, options = {}) {
  const solution = await (await compileText(text, options)).solve({ backend: "float64" });
  expect(solution.status).toBe("solved");
  return solution;
}

async function expectValues(text: string, expected: Record<string, number>, options = {}) {
  const solution = await solved(text, options);
  for (const [name, value] of Object.entries(expected)) expect(solution.value(name), name).toBeCloseTo(value, 6);
}

const rowsOf = async (text: string, options = {}) => (await solved(text, options)).table("r").rows;

describe("data", () => {
  it("orders elements by their binders, and tuples as they are listed", async () => {
    const head =
      'set N = {b, "Saint-Étienne", 3} set L(N, N) = {(3, b), (b, 3), (b, b)} param w[(i, j) in L] = [10, 20, 30]';
    expect(await rowsOf(`${head} report r[(i, j) in L where i != j] = w[i, j]`)).toEqual([
      [3, "b", 10],
      ["b", 3, 20],
    ]);
    expect(await rowsOf(`${head} report r[i in N, j in N where (i, j) in L] = w[i, j] + ord(i)`)).toEqual([
      ["b", "b", 31],
      ["b", 3, 21],
      [3, "b", 13],
    ]);
  });

  it("divides exactly, and takes only the chosen branch", async () => {
    const text =
      "set T = 1..4 index t in T param p[t] = 49 * t report r[t] = floor(p[t] / 49) + (if t > 1 then p[t - 1] else 0)";
    expect(await rowsOf(text)).toEqual([
      [1, 1],
      [2, 51],
      [3, 101],
      [4, 151],
    ]);
  });

  it("reads 0 off the end of a let, and the default off the end of a parameter", async () => {
    const text =
      "set T = 1..2 index t in T let a[t] = t param p[t] = [5, 6] default 100 report r[t] = a[t - 1] + p[t + 1]";
    expect(await rowsOf(text)).toEqual([
      [1, 6],
      [2, 101],
    ]);
  });

  it("gives an agent's list to each agent, or one item to each", async () => {
    const text =
      "set F = {f, g} set T = 1..3 agent A[i in F] { param own = [1, 2] param same[t in T] = [10, 20, 30] } report r[i in F] = A[i].own + A[i].same[2]";
    expect(await rowsOf(text)).toEqual([
      ["f", 21],
      ["g", 22],
    ]);
  });

  it("takes a list for all members or for those that a where leaves", async () => {
    const text =
      "set T = 1..3 index t in T param a[t where t != 2] = [1, 2, 3] param b[t where t != 2] = [10, 30] report r[t where t != 2] = a[t] + b[t]";
    expect(await rowsOf(text)).toEqual([
      [1, 11],
      [3, 33],
    ]);
  });

  it("has empty sums of 0 and empty products of 1", () =>
    expectValues(
      "set E = 1..0 set T = 1..5 report s = sum(e in E, 3) + card(E) report p = prod(e in E, 3) * prod(t in T, t)",
      { s: 0, p: 120 },
    ));

  it("reads files, with defaults for what they leave out", async () => {
    const files = { "d/t.csv": "from;to;n\r\na;b;1,5\r\nb;c;2\r\n", "d/n.csv": "node\nc\nb\na\n" };
    const text =
      'set N from "n.csv" (node) index i, j in N param n[i, j] from "t.csv" (from, to, n) default 0 report r[i] = sum(j, n[i, j])';
    expect(await rowsOf(text, { files, path: "d/m.clsc" })).toEqual([
      ["c", 0],
      ["b", 2],
      ["a", 1.5],
    ]);
  });
});

describe("overrides", () => {
  const text = `param n = 2 set T = 1..n index t in T param a[t] = t param b[t] = 10 * a[t]
    agent A[t] { param k = 1 var x cost c = (x - k * b[t])^2 } report r = sum(t, A[t].x) report big = sum(t where a[t] > 1.5, 1)`;

  it("are followed by sets, tests and formulas, and hold for one solve only", async () => {
    const model = await compileText(text);
    const totals = async (set) => {
      const solution = await model.solve({ set, backend: "float64" });
      return [solution.value("r"), solution.value("big")].map((value) => Number(value.toFixed(6)));
    };
    expect(await totals({ n: 3 })).toEqual([60, 2]);
    expect(await totals({ "a[1]": 4 })).toEqual([60, 2]);
    expect(await totals({ "b[*]": 1, "b[2]": 5 })).toEqual([6, 1]);
    expect(await totals({ "A[2].k": 2, "A.k[1]": 3 })).toEqual([70, 1]);
    expect(await totals({})).toEqual([30, 1]);
  });

  it("compile again only when the shape may change", async () => {
    const model = await compileText(text);
    const systemUnder = async (set) => (await model.solve({ set, backend: "float64" })).attempt.system;
    const first = await systemUnder({});
    expect((await systemUnder({ "b[1]": 7 })) === first).toBe(true);
    expect((await systemUnder({ n: 3 })) === first).toBe(false);
  });

  it("reach elements that have only their default", async () => {
    const files = { "p.csv": "t,p\n1,5\n" };
    const model = await compileText(
      'set T = 1..3 param p[t in T] from "p.csv" (t, p) default 0 report r = sum(t in T, p[t])',
      { files },
    );
    for (const [set, total] of [
      [{ "p[3]": 2 }, 7],
      [{}, 5],
      [{ "p[*]": 1 }, 3],
    ] as const) {
      expect((await model.solve({ set, backend: "float64" })).value("r")).toBe(total);
    }
  });

  it("leave earlier solutions and later solves alone, even when they are refused", async () => {
    const model = await compileText("param top = 2 agent A { var x >= 1, <= top revenue r = x }");
    const [first, refused, last] = await Promise.allSettled(
      [3, 0, 5].map((top) => model.solve({ set: { top }, backend: "float64" })),
    );
    expect(refused.reason.message).toContain("crossed");
    expect([first, last].map(({ value }) => value.value("A.x"))).toEqual([3, 5]);
  });
});

describe("agents", () => {
  const market = (revenue: string) => `set F = 1..2 index f, h in F let price = 10 - sum(h, Firm[h].q)
    agent Firm[f] { var q >= 0 revenue sales = ${revenue} cost making = q^2 / 2 }`;

  it("are Cournot firms, or price takers under given", async () => {
    await expectValues(market("price * q"), { "Firm.q[1]": 2.5, "Firm.profit[2]": 9.375 });
    await expectValues(market("given(price) * q"), { "Firm.q[1]": 10 / 3 });
  });

  it("trade at the seller's marginal cost, with shared constraints on the seller's side", async () => {
    const text = `flow q from S to B  param cap = inf  constraint quota: q <= cap
      agent S { cost c = q^2 / 2 } agent B { revenue u = 10 * q - q^2 / 2 }`;
    await expectValues(text, { q: 5, "q.price": 5, "S.profit": 12.5, "B.profit": 12.5, "quota.dual": 0 });
    await expectValues(
      text,
      { q: 3, "q.price": 7, "S.profit": 16.5, "B.profit": 4.5, "quota.dual": 4 },
      { set: { cap: 3 } },
    );
  });

  it("count a trade with themselves once", () =>
    expectValues(
      "set N = 1..1 flow q[i in N, j in N] from A[i] to A[j] var p agent A[i in N] { cost c = q[i, i]^2 } constraint least: q[1, 1] >= 2 condition z: p == 0 complements p",
      { "least.dual": 4 },
    ));

  it("have duals that are gains from loosening, or from raising an equation's right side", () =>
    expectValues(
      "agent A { var x var y var z cost c = x^2 + y^2 + z^2 constraint a: x >= 1 constraint b: y == 2 constraint d: 3 == z }",
      { "A.a.dual": 2, "A.b.dual": -4, "A.d.dual": 6 },
    ));

  it("differentiate through a long chain of lets that each use the last twice", async () => {
    const lets = Array.from({ length: 60 }, (_, at) => `let a${at + 1} = (a${at}^2 + a${at}) / (a${at} + 1)`);
    await expectValues(`agent A { var x >= 0 let a0 = x ${lets.join("\n")} cost c = (a60 - 3)^2 }`, { "A.x": 3 });
  });

  it("differentiate through a chain of lags", async () => {
    const lets = Array.from({ length: 12 }, (_, at) => `let a${at + 1}[t] = (a${at}[t] + a${at}[t - 1]) / 2`);
    const text = `set T = 1..13 index t in T agent A { var x[t] let a0[t] = x[t] ${lets.join("\n")} cost c[t] = x[t]^2 / 2 revenue r = 4096 * a12[13] }`;
    await expectValues(text, { "A.x[13]": 1, "A.x[12]": 12, "A.x[7]": 924 });
  });

  it("drop the condition of a fixed element", () =>
    expectValues(
      "set T = 0..1 var p[t in T] >= (if t == 0 then 1 else -inf), <= (if t == 0 then 1 else inf) condition c[t in T]: p[t] == 2 * t / t complements p[t]",
      { "p[0]": 1, "p[1]": 2 },
    ));
});

describe("an infinite limit", () => {
  const head = "set A = {x, y} index a in A param cap[a] = [2, inf]";
  const firm = (limit: string) => `${head} agent F { var w[a] cost c[a] = (w[a] - 5)^2 ${limit} }`;

  it("does not bind through a let or a sum", async () => {
    const spare = "let spare[a] = cap[a] - w[a] constraint k[a]: spare[a] >= 0";
    await expectValues(firm(spare), { "F.w[x]": 2, "F.w[y]": 5, "F.k.dual[x]": 6, "F.k.dual[y]": 0 });
    await expectValues(firm("constraint k: sum(a, w[a] - cap[a]) <= 0"), { "F.w[x]": 5, "F.k.dual": 0 });
  });

  it("holds a condition's variable at its bound, until it is finite again", async () => {
    const model = await compileText(`${head} var p[a] >= 1 var u[a] <= 20
      condition c[a]: cap[a] >= 10 - p[a] complements p[a]  condition d[a]: u[a] - cap[a] complements u[a]`);
    const at = async (set = {}) => {
      const solution = await model.solve({ backend: "float64", set });
      return ["p[x]", "p[y]", "u[x]", "u[y]"].map((name) => Number(solution.value(name).toFixed(6)));
    };
    expect(await at()).toEqual([8, 1, 2, 20]);
    expect(await at({ "cap[y]": 3 })).toEqual([8, 7, 2, 3]);
  });
});

describe("size", () => {
  const entries = async (text: string) => {
    const model = await compileText(text);
    return model.systemFor([]).pattern.columns.length;
  };

  it.each(["sum(h, Firm[h].q)", "(q + sum(h where h != f, Firm[h].q))", "sum(h, (1 + 0 * f) * Firm[h].q)"])(
    "is linear for a market of many firms with %s",
    async (total) => {
      const text = `set F = 1..20000 index f, h in F agent Firm[f] { var q >= 0 revenue r = (20002 - ${total}) * q cost c = q }`;
      expect(await entries(text)).toBeLessThan(6 * 20000);
      await expectValues(text, { "Firm.q[77]": 1 });
    },
  );

  it.each([
    "sum(b, x[n, b]) - sum(a, x[a, n])",
    "sum(b, x[n, b] - x[b, n])",
    "sum((a, b) in Arcs where a == n, x[a, b]) - sum((a, b) in Arcs where b == n, x[a, b])",
    "sum(b where (n, b) in Arcs or (b, n) in Arcs, x[n, b] - x[b, n])",
    "sum((a, b) in Arcs, if a == n then x[a, b] else 0) - sum(a where mod(a, 10000) + 1 == n, x[a, n])",
  ])("is linear in the arcs for %s", async (balance) => {
    const arcs = Array.from({ length: 10000 }, (_, at) => `(${at + 1}, ${((at + 1) % 10000) + 1})`);
    const text = `set N = 1..10000 index a, b, n in N set Arcs(N, N) = {${arcs}}
      agent A { var x[(a, b) in Arcs] cost c = sum(a, b, x[a, b]^2) cost each[a, b] = x[a, b] constraint k[n]: ${balance} == 0 }`;
    expect(await entries(text)).toBe(5 * 10000);
  });
});

describe("a logarithm in an objective", () => {
  it.each([0, 3, 50])("keeps the answer inside its domain, from %d", async (start) => {
    const model = await compileText("agent F { var q >= 0 revenue r = log(q - 5) cost c = q }");
    expect((await model.solve({ start })).value("F.q")).toBeCloseTo(6, 6);
  });
});
