import { compileText } from "@clsc/analysis";
import { Solver } from "@clsc/solver";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const QUICKLY = { backend: "float64", checks: "none", maxIterations: 300 };
const power = (least, most) => fc.integer({ min: least, max: most }).map((exponent) => 10 ** exponent);
const whole = (most) => fc.integer({ min: -most, max: most });

function linearProblem(rows, q, bounds) {
  const n = q.length;
  return {
    lower: Float64Array.from(bounds, ([lower]) => lower),
    upper: Float64Array.from(bounds, ([, upper]) => upper),
    pattern: {
      rowStart: Int32Array.from({ length: n + 1 }, (_, row) => n * row),
      columns: Int32Array.from({ length: n * n }, (_, at) => at % n),
    },
    evaluate: (x, f) => f.set(rows.map((row, i) => row.reduce((sum, entry, j) => sum + entry * x[j], q[i]))),
    jacobian: (_, entries) => entries.set(rows.flat()),
  };
}

/** The residual in whole numbers of 2⁻²⁰⁰, so that no rounding can hide a violation. */
function exactResidual(rows, q, bounds, x) {
  const exact = (value) => BigInt(Math.round(value * 2 ** 200));
  const misses = rows.map((row, i) => {
    const f = Number(row.reduce((sum, entry, j) => sum + BigInt(entry) * exact(x[j]), exact(q[i]))) / 2 ** 200;
    return Math.min(Math.abs(f), f > 0 ? x[i] - bounds[i][0] : bounds[i][1] - x[i]);
  });
  return Math.max(...misses);
}

test("every linear problem that is called solved is, in exact arithmetic", () => {
  const bound = fc.constantFrom([0, Infinity], [0, Infinity], [-Infinity, Infinity], [-1, 2]);
  const problems = fc.integer({ min: 2, max: 6 }).chain((n) => {
    const vector = (item) => fc.array(item, { minLength: n, maxLength: n });
    return fc.tuple(vector(vector(whole(2))), vector(whole(3)), vector(bound), fc.boolean(), fc.option(power(0, 15)));
  });
  const count = { solved: 0, unsolved: 0 };
  fc.assert(
    fc.property(problems, ([matrix, q, bounds, isSingular, start]) => {
      // Two opposed rows give a ray of solutions, or of points that nearly are.
      const rows = isSingular
        ? matrix.with(
            0,
            matrix[1].map((entry) => -entry),
          )
        : matrix;
      const { status, x, accuracy } = new Solver(linearProblem(rows, q, bounds)).solve({
        start: new Float64Array(q.length).fill(start ?? Number.NaN),
        maxIterations: 400,
      });
      count[status === "solved" ? "solved" : "unsolved"]++;
      if (status !== "solved") return;
      expect(accuracy).toBe("tolerance");
      expect(exactResidual(rows, q, bounds, x)).toBeLessThan(2e-8);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(Math.min(count.solved, count.unsolved)).toBeGreaterThan(50);
});

// Each falls towards 0 as u grows. So `gap − it` has the root given here if gap > 0, and no root otherwise.
const FADING = {
  "exp(-u)": (gap) => -Math.log(gap),
  "1 / (1 + u)^2": (gap) => gap ** -0.5 - 1,
  "1 - tanh(u)": (gap) => Math.atanh(1 - gap),
  "1 - exp(u) / (1 + exp(u))": (gap) => Math.log(1 / gap - 1),
  "sqrt(u^2 + 1) - u": (gap) => (1 / gap - gap) / 2,
};

test.each(Object.entries(FADING))("%s is met at its root, and never in the limit", async (formula, root) => {
  const model = await compileText(`param gap = 0  param unit = 1  param size = 1
    var x >= 0  var y >= 0  let u = x / unit
    condition fading: size * gap >= size * (${formula}) complements x
    condition following: y >= 2 * x complements y`);
  const cases = fc.tuple(
    fc.option(power(-4, -1), { nil: 0, freq: 2 }),
    power(-3, 6),
    power(-6, 6),
    fc.option(power(0, 9), { nil: undefined }),
  );
  await fc.assert(
    fc.asyncProperty(cases, async ([gap, unit, size, start]) => {
      const solution = await model.solve({
        ...QUICKLY,
        maxIterations: gap > 0 ? 5000 : 300,
        set: { gap, unit, size },
        start,
      });
      expect(solution.status === "solved").toBe(gap > 0);
      if (gap > 0) expect(solution.value("x") / unit / root(gap)).toBeCloseTo(1, 4);
    }),
    { seed: 2, numRuns: 16 },
  );
});

describe("a failure says why a point was refused", () => {
  test.each([
    ["var x  condition c: tanh(x) == 1 complements x", "x had only faded"],
    ["var a  var b  condition c: 1 + a == b complements a  condition d: a == b complements b", "grown huge", 1e15],
    [
      "var x  var y  condition a: x - y == 1e-12 complements x  condition b: x - y == 2e-12 complements y",
      "grown huge",
      1,
    ],
    ["var x >= 1e12  condition c: -sin(x) >= 1.000001 complements x", "x was so steep"],
  ])("%s", async (text, reason, start) => {
    const { errors } = await (await compileText(text)).solve({ ...QUICKLY, start });
    expect(errors[0].message).toContain(reason);
  });
});

test("a limit along a ray is refused among 12,000 variables too", async () => {
  const model = await compileText(`set I = 1..3  index i, j in I  set K = 1..12000  index k in K
    var y[k] >= 0  condition plain[k]: y[k] >= 1 + sin(k) / 2 complements y[k]
    agent Cartel { var p[i] >= 0, start 1e10  revenue r = sum(i, (p[i] - 1) * p[i]^-3) / sum(j, p[j]^-2) }`);
  expect((await model.solve({ ...QUICKLY, maxIterations: 30, only: [] })).status).not.toBe("solved");
});

test("an answer that only rounding keeps from the tolerance says so", async () => {
  const model = await compileText("param size = 1  var x >= 0  condition c: size * x^2 >= 2 * size complements x");
  expect((await model.solve()).toJSON()).toMatchObject({ accuracy: "tolerance", warnings: [] });
  const rough = await model.solve({ set: { size: 1e12 } });
  expect(rough.toJSON()).toMatchObject({
    status: "solved",
    accuracy: "rounding",
    warnings: [{ code: "rounding-limit" }],
  });
  expect(rough.value("x")).toBeCloseTo(Math.SQRT2, 14);
});

test("a steep condition is not left while float64 could still meet it better", async () => {
  const model = await compileText(`var q >= 0, <= 80  var p >= 0
    condition supply: 40 - 3 * log(1 - q / 80) - p complements q  condition market: q >= 210 - p complements p`);
  const solution = await model.solve(QUICKLY);
  expect(Math.log(1 - solution.value("q") / 80)).toBeCloseTo((40 - 130) / 3, 1);
});

test("a root a hundred-millionth from a pole is not refused", async () => {
  const model = await compileText("var y >= 0  condition c: 500 / (500 - y) >= 7e7 complements y");
  const solution = await model.solve({ ...QUICKLY, maxIterations: 1000 });
  expect((500 - solution.value("y")) * 7e7).toBeCloseTo(500, 3);
});
