import { describe, expect, it } from "vitest";
import { Crew } from "../threads/crew.ts";
import { Arena } from "./arena.ts";
import { expectSmallResiduals, factored, randomVector, solved } from "./testing/checks.ts";
import { build, grid, nearSolution, network, seeded, supplyChain } from "./testing/matrices.ts";

const SHAPE = { nodes: 100, arcs: 260, reach: 12, commodities: 30 };
const FLOWS = SHAPE.arcs * SHAPE.commodities;

const commodities = (slope, seed = 1) => network({ ...SHAPE, slope }, seeded(seed));
const isBordered = ({ pattern }) => new Arena(pattern, new Crew()).isBordered;

/** Calls `change` with the row, column and value of every entry, and keeps what it returns. */
function alter(matrix, change) {
  const { rowStart, columns } = matrix.pattern;
  for (let row = 0; row + 1 < rowStart.length; row++) {
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++)
      matrix.entries[p] = change(row, columns[p], matrix.entries[p]);
  }
  return matrix;
}

describe("a bordered form", () => {
  it("is found in whatever order the unknowns come", () => {
    const random = seeded(2);
    const matrix = commodities(() => 0.1 + random());
    const keys = randomVector(matrix.diagonal.length, random);
    const place = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
    const shuffled = build(place.length, (put) =>
      alter(matrix, (row, column, value) => put(place[row], place[column], value) ?? value),
    );
    expect([matrix, shuffled].map(isBordered)).toEqual([true, true]);
    expectSmallResiduals(shuffled);
  });

  it("is not forced on a mesh, or on products that share little", () => {
    expect([grid(120), supplyChain([5, 20, 100, 8], seeded(1))].map(isBordered)).toEqual([false, false]);
  });

  it.each([0, 4, 10])("is solved with slopes over %i decades, and again with new values", (decades) => {
    const random = seeded(decades);
    const matrix = commodities(() => 10 ** (decades * (random() - 0.5)));
    const lu = factored(matrix);
    expectSmallResiduals(matrix, lu);
    for (let round = 0; round < 3; round++) {
      expect(lu.factor(nearSolution(matrix, random))).toBe(true);
      expectSmallResiduals(matrix, lu);
    }
  });

  it("is solved when some totals are read by no one, and when those change", () => {
    const random = seeded(3);
    const matrix = commodities(() => 10 ** (-4 * random()));
    const lu = factored(matrix);
    const firstLoad = matrix.diagonal.length - SHAPE.arcs;
    for (const every of [3, 2, 1, 5]) {
      alter(matrix, (row, column, value) => (row < FLOWS && column >= firstLoad ? Math.sign(column % every) : value));
      expect(lu.factor(matrix)).toBe(true);
      expectSmallResiduals(matrix, lu);
    }
  });

  it("is solved when a block alone is singular", () => {
    // The first commodity's flows have no slope of their own, so only the totals fix them around its cycles.
    const matrix = alter(
      commodities(() => 1),
      (row, column, value) => (row === column && row < SHAPE.arcs ? 0 : value),
    );
    expectSmallResiduals(matrix);
  });

  it("never reports a small residual when the whole is singular", () => {
    const matrix = alter(
      commodities(() => 1),
      (row, column, value) => (row === column && row < 2 * SHAPE.arcs ? 0 : value),
    );
    const rhs = randomVector(matrix.diagonal.length, seeded(4));
    expect(solved(factored(matrix), rhs).residual).toBeGreaterThan(1e-3);
  });
});
