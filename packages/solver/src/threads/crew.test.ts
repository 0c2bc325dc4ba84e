import { afterEach, describe, expect, it, vi } from "vitest";
import { SparseLu } from "../linear/sparse-lu.ts";
import { randomVector, solved } from "../linear/testing/checks.ts";
import { grid, network, seeded, supplyChain } from "../linear/testing/matrices.ts";
import { multiply } from "../linear/testing/reference.ts";
import { Solver } from "../solver.ts";
import { Crew } from "./crew.ts";
import * as platform from "./platform.ts";
import { sharedReals } from "./shared-arrays.ts";

const LONG = 2 ** 16;

function sharedCopy(values) {
  const copy = new Float64Array(new SharedArrayBuffer(8 * values.length));
  copy.set(values);
  return copy;
}

/** A crew of which at least one helper has been seen to work. */
async function crewOf(jobs) {
  const crew = new Crew();
  crew.begin(jobs);
  const [source, target] = [sharedCopy([7]), sharedCopy([0])];
  crew.runAside("copy", { source, target });
  if (jobs > 1) await vi.waitFor(() => expect(target[0]).toBe(7), { timeout: 30_000 });
  return crew;
}

/** x_i ≥ 0 ⟂ x_i³ + 3·x_i − x_(i−1) − sin i. */
function chain(size) {
  const rowStart = Int32Array.from({ length: size + 1 }, (_, row) => 2 * row);
  const columns = Int32Array.from({ length: 2 * size }, (_, p) => ((p >> 1) + size - (p & 1)) % size);
  return {
    lower: new Float64Array(size),
    upper: new Float64Array(size).fill(Infinity),
    pattern: { rowStart, columns },
    evaluate(x, f) {
      for (let i = 0; i < size; i++) f[i] = x[i] * x[i] * x[i] + 3 * x[i] - x[columns[2 * i + 1]] - Math.sin(i);
    },
    jacobian(x, entries) {
      for (let p = 0; p < 2 * size; p++) entries[p] = p & 1 ? -1 : 3 * x[p >> 1] ** 2 + 3;
    },
  };
}

afterEach(() => vi.restoreAllMocks());

describe("the same bits on any number of threads", () => {
  const slopes = (random) => () => 10 ** (-9 * random());
  const shapes = {
    mesh: () => grid(190),
    "supply chain": () => supplyChain([10, 40, 150, 3], seeded(1)),
    "bordered form": () =>
      network({ nodes: 300, arcs: 700, reach: 20, commodities: 36, slope: slopes(seeded(2)) }, seeded(3)),
  };

  it.each(Object.entries(shapes))("from the factors of a %s", async (_name, make) => {
    const { pattern, entries, rowScale, diagonal } = make();
    const matrix = { entries: sharedCopy(entries), rowScale: sharedCopy(rowScale), diagonal: sharedCopy(diagonal) };
    const rhs = multiply({ pattern, ...matrix }, randomVector(diagonal.length, seeded(4)), false);
    const answers = [];
    for (const jobs of [1, 3]) {
      const crew = await crewOf(jobs);
      const lu = new SparseLu(pattern, crew);
      lu.factor(matrix);
      const [plain, transposed] = [false, true].map((isTransposed) => solved(lu, rhs, isTransposed));
      crew.end();
      expect(plain.residual).toBeLessThan(1e-6);
      answers.push(Buffer.concat([plain, transposed].map(({ x }) => Buffer.from(x.buffer))));
    }
    expect(answers[1].equals(answers[0])).toBe(true);
  });

  it("from a whole solve", () => {
    const starting = vi.spyOn(platform, "startHelper");
    // A clock that races makes every pass seem long.
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
    const [alone, helped] = [1, 3].map((jobs) => new Solver(chain(50_000)).solve({ jobs }));
    expect(starting).toHaveBeenCalledTimes(2);
    expect(alone.status).toBe("solved");
    expect(Buffer.from(helped.x.buffer).equals(Buffer.from(alone.x.buffer))).toBe(true);
  });
});

describe("helpers", () => {
  it("are not started for a small problem", () => {
    const starting = vi.spyOn(platform, "startHelper");
    expect(new Solver(chain(1000)).solve({ jobs: 4 }).status).toBe("solved");
    expect(starting).not.toHaveBeenCalled();
  });

  it("are dismissed however a solve ends, and leave the solver fit for another", () => {
    const terminate = vi.fn();
    // One that never claims any work, as if it had failed to start.
    vi.spyOn(platform, "startHelper").mockReturnValue({ postMessage() {}, terminate });
    const solver = new Solver(chain(250_000));
    expect(solver.solve({ jobs: 2, maxIterations: 0 }).status).toBe("iteration-limit");
    expect(terminate).toHaveBeenCalledOnce();
    const { residual } = solver.solve({ jobs: 2, maxIterations: 1 });
    expect(residual).toBe(new Solver(chain(250_000)).solve({ maxIterations: 1 }).residual);
  });

  it("leave alone an array that they cannot reach", async () => {
    const crew = await crewOf(2);
    const target = new Float64Array(LONG);
    crew.run("copy", { source: sharedReals(LONG).fill(1), target }, LONG);
    crew.end();
    expect(target.every((value) => value === 1)).toBe(true);
  });

  it("must be a whole number", () => {
    for (const jobs of [0, 1.5, "2"]) expect(() => new Solver(chain(3)).solve({ jobs })).toThrow(/jobs must be/);
  });
});
