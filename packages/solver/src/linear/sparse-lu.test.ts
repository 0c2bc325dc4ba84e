import { afterEach, describe, expect, it, vi } from "vitest";
import { Crew } from "../threads/crew.ts";
import { Arena } from "./arena.ts";
import { FactorsTooLargeError } from "./kernel.ts";
import { SparseLu } from "./sparse-lu.ts";
import { expectSmallResiduals, factored, randomVector, solved } from "./testing/checks.ts";
import {
  arrow,
  build,
  grid,
  motley,
  nearSolution,
  network,
  scattered,
  seeded,
  supplyChain,
} from "./testing/matrices.ts";
import { relativeError, solveDense } from "./testing/reference.ts";

describe("against dense elimination", () => {
  it("agrees on random matrices whose pivots lie off the diagonal", () => {
    for (let seed = 0; seed < 80; seed++) {
      const random = seeded(seed);
      const order = 1 + Math.floor(random() ** 2 * 330);
      const matrix = scattered(order, Math.floor(random() ** 3 * 40), random);
      const lu = factored(matrix);
      const rhs = randomVector(order, random);
      for (const transposed of [false, true]) {
        const error = relativeError(solved(lu, rhs, transposed).x, solveDense(matrix, rhs, transposed));
        expect(error, `seed ${seed}`).toBeLessThan(1e-8);
      }
    }
  });

  it("agrees on matrices with hubs, chains and twins", () => {
    for (let seed = 0; seed < 80; seed++) {
      const random = seeded(seed);
      const matrix = motley(1 + Math.floor(random() * 300), random);
      const rhs = randomVector(matrix.diagonal.length, random);
      const transposed = seed % 2 === 1;
      const error = relativeError(solved(factored(matrix), rhs, transposed).x, solveDense(matrix, rhs, transposed));
      expect(error, `seed ${seed}`).toBeLessThan(1e-9);
    }
    for (let seed = 0; seed < 3; seed++) expectSmallResiduals(motley(5000, seeded(seed)));
  });

  it("is not misled by rows scaled from 1e-100 to 1e100", () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seeded(seed);
      const matrix = scattered(20 + 15 * seed, 3, random);
      const rhs = randomVector(matrix.diagonal.length, random);
      const rowScale = rhs.map(() => 10 ** (200 * random() - 100));
      const scaledRhs = rhs.map((value, row) => value * rowScale[row]);
      const { x } = solved(factored({ ...matrix, rowScale }), scaledRhs);
      expect(relativeError(x, solveDense(matrix, rhs))).toBeLessThan(1e-8);
    }
  });
});

describe("shapes", () => {
  const random = seeded(7);
  const ring = { nodes: 400, arcs: 1600, reach: 30, commodities: 1 };
  const shapes = {
    grid: () => grid(60),
    arrow: () => arrow(20000),
    dense: () => scattered(300, 2000, random),
    "supply chain": () => supplyChain([5, 20, 150, 3], random),
    network: () => network({ ...ring, slope: () => 0.1 + random() }, random),
    "network with some linear costs": () => network({ ...ring, slope: () => (random() < 0.2 ? 1e-10 : 1) }, random),
    "network with linear costs": () => network({ ...ring, slope: () => 1e-10 }, random),
    commodities: () => network({ nodes: 24, arcs: 76, reach: 6, commodities: 24, slope: () => 1e-10 }, random),
  };

  it.each(Object.entries(shapes))("solves a %s, and again with new values", (_name, make) => {
    const matrix = make();
    const lu = factored(matrix);
    expectSmallResiduals(matrix, lu);
    expect(lu.factor(nearSolution(matrix, random))).toBe(true);
    expectSmallResiduals(matrix, lu);
  });

  it("solves large matrices without a useful diagonal", () => {
    expectSmallResiduals(scattered(5000, 0, random));
    expectSmallResiduals(scattered(2000, 2, random));
  });

  it("solves the empty system", () => {
    expect(solved(factored(build(0, () => {})), new Float64Array(0)).residual).toBe(0);
  });
});

describe("the order", () => {
  const flops = ({ pattern }) => new Arena(pattern, new Crew()).enter().read("flops");

  it("comes near nested dissection on a grid", () => {
    // George (1973) counts 829/84·side³ multiplications for Cholesky's method; LU takes four times as many flops.
    expect(flops(grid(100))).toBeLessThan(2 * 4 * (829 / 84) * 100 ** 3);
  });

  it("dissects a cube, and solves it", () => {
    // The plane that halves it is a dense front. Dissection costs a fixed number of those, and minimum degree ever more.
    const side = 24;
    const cube = build(side ** 3, (put) => {
      for (let point = 0; point < side ** 3; point++) {
        put(point, point, 6);
        for (const step of [1, side, side ** 2].filter((step) => Math.floor(point / step) % side > 0)) {
          put(point, point - step, -1);
          put(point - step, point, -0.9);
        }
      }
    });
    expect(flops(cube)).toBeLessThan(15 * (2 / 3) * side ** 6);
    expectSmallResiduals(cube);
  });

  it("cuts a tree of scenarios between its nodes, and solves it", () => {
    // Each scenario is a small mesh, tied point by point to its parent's. One front of two meshes for each would do.
    const [side, scenarios] = [12, 127];
    const points = side ** 2;
    const tree = build(points * scenarios, (put) => {
      for (let at = 0; at < points * scenarios; at++) {
        const [scenario, point] = [Math.floor(at / points), at % points];
        const earlier = [point % side > 0 && at - 1, point >= side && at - side];
        put(at, at, 8);
        for (const other of [...earlier, scenario > 0 && ((scenario - 1) >> 1) * points + point]) {
          if (other === false) continue;
          put(at, other, -1);
          put(other, at, -0.9);
        }
      }
    });
    expect(flops(tree)).toBeLessThan(scenarios * (2 / 3) * (2 ** 3 - 1) * points ** 3);
    expectSmallResiduals(tree);
  });

  it("leaves the hubs of a supply chain to the end, so that the work grows as the markets do", () => {
    const [few, many] = [200, 800].map((markets) => flops(supplyChain([5, 20, markets, 2], seeded(1))));
    expect(many / few).toBeLessThan(4.5);
  });
});

describe("iteration", () => {
  const tangle = (slope, random) => network({ nodes: 1600, arcs: 8000, reach: 1599, commodities: 1, slope }, random);

  afterEach(() => vi.restoreAllMocks());

  it.each([0, 6])("solves a random network with slopes over %i decades, without factoring it", (decades) => {
    const random = seeded(3);
    const factoring = vi.spyOn(Arena.prototype, "makeRoomForFactors");
    const matrix = tangle(() => 10 ** (decades * (random() - 0.5)), random);
    matrix.rowScale.set(matrix.rowScale.map(() => 0.1 + random()));
    expectSmallResiduals(matrix);
    expect(factoring).not.toHaveBeenCalled();
  });

  it("factors after all when the diagonal is of no use", () => {
    const matrix = scattered(1700, 5, seeded(4));
    matrix.diagonal.fill(1e-3);
    expect(new Arena(matrix.pattern, new Crew()).iterations).toBeGreaterThan(0);
    expectSmallResiduals(matrix);
  });
});

describe("faults", () => {
  it.each([5, 30])("refuses a zero row, a zero column, and NaN, on a grid of side %i", (side) => {
    const matrix = grid(side);
    const lu = new SparseLu(matrix.pattern);
    const { entries, rowScale, pattern } = matrix;
    expect(lu.factor({ ...matrix, rowScale: rowScale.with(7, 0) })).toBe(false);
    expect(lu.factor({ ...matrix, entries: entries.map((v, p) => (pattern.columns[p] === 7 ? 0 : v)) })).toBe(false);
    expect(lu.factor({ ...matrix, entries: entries.with(9, NaN) })).toBe(false);
    expect(solved(lu, rowScale).residual).toBe(Infinity);
    expect(lu.factor(matrix)).toBe(true);
    expect(solved(lu, rowScale.with(3, NaN)).residual).toBe(Infinity);
    expectSmallResiduals(matrix, lu);
  });

  it("never reports a small residual for an inconsistent system", () => {
    for (let seed = 0; seed < 20; seed++) {
      // Cycles of flows without cost are free to move, so the matrix is singular.
      const random = seeded(seed);
      const matrix = network(
        { nodes: 10 + 9 * seed, arcs: 30 + 27 * seed, reach: 8, commodities: 1, slope: () => 0 },
        random,
      );
      const lu = new SparseLu(matrix.pattern);
      lu.factor(matrix);
      expect(solved(lu, randomVector(matrix.diagonal.length, random)).residual).toBeGreaterThan(1e-3);
    }
  });

  it("ignores the entries of a row whose scale is 0", () => {
    const matrix = grid(4);
    matrix.entries.fill(NaN, matrix.pattern.rowStart[5], matrix.pattern.rowStart[6]);
    matrix.rowScale[5] = 0;
    matrix.diagonal[5] = 2;
    expectSmallResiduals(matrix);
  });
});

describe("memory", () => {
  it("keeps apart the factors of objects that are used in turn", () => {
    const matrices = [grid(3), arrow(40), grid(70), scattered(90, 4, seeded(2)), grid(71)];
    const solvers = matrices.map((matrix) => factored(matrix));
    for (const index of [0, 3, 2, 1, 4, 0]) expectSmallResiduals(matrices[index], solvers[index]);
  });

  it("says when a matrix is too large", () => {
    const pattern = { rowStart: Int32Array.of(0, 2 ** 30), columns: new Int32Array(0) };
    expect(() => new SparseLu(pattern)).toThrow(FactorsTooLargeError);
  });

  it("refuses factors that cannot fit once iteration stalls, with the size that the analysis found", () => {
    const random = seeded(5);
    const matrix = scattered(30_000, 4, random);
    matrix.diagonal.fill(1e-3);
    const attempt = () => solved(factored(matrix), randomVector(30_000, random));
    expect(attempt).toThrow(/needs about \d+\.\d GB/);
  });

  it("holds more small objects than there is address space for WebAssembly memories", () => {
    const matrix = arrow(2);
    const solvers = Array.from({ length: 15000 }, () => factored(matrix));
    expectSmallResiduals(matrix, solvers[0]);
  });
});
