import type { Jacobian } from "../jacobian.ts";
import type { Problem } from "../problem.ts";
import { luOf, type Solver } from "../solver.ts";
import { jacobianAt } from "./exact.ts";
import { ReducedSystem } from "./reduced-system.ts";
import { ScaledJacobian } from "./scaled-jacobian.ts";
import { conditionSizes, largest, rescaled, type Scales, scalesOf } from "./scales.ts";

/** As shares of what a condition's terms would be if every variable were as large as the largest. */
const LEAST_SIZE = 1e-6;
const DUST = 1e-13;

/**
 * A problem to first order on a piece that the caller chooses: the conditions of the flagged variables are equations,
 * and the other variables stay where they are. The point need not be a solution, and the bounds are not read.
 */
export class PieceLinearisation {
  readonly jacobian: Jacobian;
  /** The size of each condition's terms, against which a residual is small or not. */
  readonly sizes: Float64Array;
  /** The same, but 0 where the terms are all rounding errors, which must not set the scales of their variables. */
  readonly #units: Float64Array;
  #scales: Scales | undefined;
  #reduced: ReducedSystem | undefined;

  /** The solver lends its analysis of the pattern, and must be idle whenever `reduced` is used. */
  constructor(
    private readonly solver: Solver,
    problem: Problem,
    private readonly x: Float64Array,
    f: Float64Array,
    private readonly free: Uint8Array,
  ) {
    this.jacobian = jacobianAt(problem, x);
    this.sizes = conditionSizes(this.jacobian, x, f.map(Math.abs));
    this.#units = new Float64Array(x.length);
    this.jacobian.reach(new Float64Array(problem.pattern.rowStart.length - 1).fill(largest(x, x.length)), this.#units);
    for (let i = 0; i < x.length; i++) {
      const [size, reach] = [this.sizes[i], this.#units[i]];
      this.sizes[i] = Math.max(size, LEAST_SIZE * reach);
      this.#units[i] = size > DUST * reach ? size : 0;
    }
  }

  get scales(): Scales {
    const isFree = (place: number): boolean => this.free[place] === 1;
    this.#scales ??= scalesOf(this.jacobian, this.x, this.#units, { moves: isFree, counts: isFree });
    return this.#scales;
  }

  get reduced(): ReducedSystem {
    if (this.#reduced === undefined) {
      const { jacobian, scales } = this;
      const scaled = new ScaledJacobian(jacobian, scales, rescaled(jacobian, scales));
      this.#reduced = new ReducedSystem(scaled, this.free, () => luOf(this.solver));
    }
    return this.#reduced;
  }
}
