import { compileText } from "@clsc/analysis";
import fc from "fast-check";
import { expect, it } from "vitest";

// Generated games on the unit interval, against backward induction by brute force. The last mover has a clipped linear
// reply, so the earlier ones meet kinks, and their own payoffs need not be concave.

const coefficients = (count) =>
  fc.array(
    fc.integer({ min: -2000, max: 2000 }).map((n) => n / 997),
    { minLength: count, maxLength: count },
  );
const clip = (value) => Math.min(1, Math.max(0, value));

/** The best of a grid, and of ever finer grids round each of its peaks. */
function best(payoff, steps) {
  const values = Array.from({ length: steps + 1 }, (_, k) => payoff(k / steps));
  const peaks = [...values.keys()].filter((k) => !(values[k - 1] > values[k] || values[k + 1] > values[k]));
  const refined = peaks.map((k) => {
    let x = k / steps;
    for (let width = 0.5 / steps; width > 1e-9; width /= 2)
      x = [x - width, x + width].map(clip).reduce((most, each) => (payoff(each) > payoff(most) ? each : most), x);
    return x;
  });
  return refined.reduce((most, each) => (payoff(each) > payoff(most) ? each : most));
}

const names = (letter, values) => values.map((value, at) => `param ${letter}${at} = ${value}`).join("\n");
const solve = async (text) => (await compileText(text)).solve({ checks: "none" });

it("finds the best of two decisions over two followers", { timeout: 120_000 }, async () => {
  const property = fc.asyncProperty(coefficients(8), coefficients(6), async (a, c) => {
    const payoff = (u, v) => {
      const [y, z] = [clip(c[0] + c[1] * u + c[2] * v), clip(c[3] + c[4] * u + c[5] * v)];
      return (
        a[0] * u +
        a[1] * v +
        a[2] * y +
        a[3] * z +
        a[4] * u * y +
        a[5] * v * z +
        a[6] * y * z +
        a[7] * u * v -
        u * u -
        v * v
      );
    };
    const u = best(
      (u) =>
        payoff(
          u,
          best((v) => payoff(u, v), 50),
        ),
      50,
    );
    const solution = await solve(`${names("a", a)}\n${names("c", c)}
      agent L stage 1 { var u >= 0, <= 1  var v >= 0, <= 1
        revenue gain = a0*u + a1*v + a2*Y.y + a3*Z.z + a4*u*Y.y + a5*v*Z.z + a6*Y.y*Z.z + a7*u*v - u^2 - v^2 }
      agent Y { var y >= 0, <= 1  cost gap = (y - c0 - c1*L.u - c2*L.v)^2 }
      agent Z { var z >= 0  cost gap = (z - c3 - c4*L.u - c5*L.v)^2  constraint most: z <= 1 }`);
    expect(solution.status).toBe("solved");
    expect(solution.value("L.profit")).toBeCloseTo(payoff(solution.value("L.u"), solution.value("L.v")), 8);
    expect(solution.value("L.profit")).toBeGreaterThan(
      payoff(
        u,
        best((v) => payoff(u, v), 50),
      ) - 1e-7,
    );
  });
  await fc.assert(property, { seed: 14, numRuns: 15, endOnFailure: true });
});

it("finds the subgame-perfect equilibrium of three stages", { timeout: 120_000 }, async () => {
  const property = fc.asyncProperty(coefficients(5), coefficients(5), coefficients(3), async (a, b, c) => {
    const last = (x, y) => clip(c[0] + c[1] * x + c[2] * y);
    const second = (x, y) => (b[0] + b[1] * x) * y + (b[2] + b[3] * x + b[4] * y) * last(x, y) - y * y;
    const reply = (x) => best((y) => second(x, y), 100);
    const first = (x, y = reply(x)) => a[0] * x + (a[1] + a[2] * x) * y + (a[3] + a[4] * y) * last(x, y) - x * x;
    const solution = await solve(`${names("a", a)}\n${names("b", b)}\n${names("c", c)}
      agent A stage 1 { var x >= 0, <= 1  revenue gain = a0*x + (a1 + a2*x)*B.y + (a3 + a4*B.y)*C.z - x^2 }
      agent B stage 2 { var y >= 0, <= 1  revenue gain = (b0 + b1*A.x)*y + (b2 + b3*A.x + b4*y)*C.z - y^2 }
      agent C { var z >= 0, <= 1  cost gap = (z - c0 - c1*A.x - c2*B.y)^2 }`);
    expect(solution.status).toBe("solved");
    const [x, y] = [solution.value("A.x"), solution.value("B.y")];
    expect(second(x, y)).toBeGreaterThan(second(x, reply(x)) - 1e-8);
    expect(first(x, y)).toBeGreaterThan(first(best(first, 100)) - 1e-6);
  });
  await fc.assert(property, { seed: 14, numRuns: 15, endOnFailure: true });
});
