import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { NEWTON } from "../../settings.ts";
import { largestOf, sumOf } from "../../threads/crew.ts";
import type { InputOf } from "../../threads/passes.ts";

/** A proximal term: F(x) + strength·(x − centre), in scaled units. */
export interface Pull {
  readonly centre: Float64Array;
  readonly strength: number;
}

/**
 * The equations weight·F(x) = x − z in an unbounded z, where x is a smoothed projection of z onto the bounds.
 * Their roots are those of the paper's S, at which x_i·F_i = μθ, but x never leaves its bounds, so F is never
 * asked for the root or logarithm of a negative number.
 */
export class SmoothedMap {
  readonly z: Float64Array;
  readonly dz: Float64Array;
  readonly x: Float64Array;
  readonly f: Float64Array;
  /** weight·F − (x − z) at the last point. */
  readonly gap: Float64Array;
  readonly slope: Float64Array;
  pull: Pull | undefined;
  /** The largest |x|/scale at the last point. */
  extent = 0;
  readonly #space: Workspace;
  readonly #dx: Float64Array;
  /** What the passes read: at a point, and for a direction. */
  readonly #inputs: {
    readonly probe: InputOf<"project"> & InputOf<"closeGaps">;
    readonly step: InputOf<"linearise"> & InputOf<"recoverStep">;
  };

  constructor(space: Workspace, { x, f }: Point) {
    this.#space = space;
    this.z = space.vectors.take();
    this.dz = space.vectors.take();
    this.x = x;
    this.f = f;
    this.gap = space.vectors.take();
    this.slope = space.vectors.take();
    this.#dx = space.vectors.takeLifted();
    const { lower, upper, scale, weight } = space;
    const { diagonal, rowScale, rhs } = space.matrix;
    const { rowStart, columns } = space.jacobian.pattern;
    const { entries } = space.jacobian;
    const { z, dz, gap, slope } = this;
    const arrays = { lower, upper, scale, weight, z, dz, x, gap, slope };
    this.#inputs = {
      probe: { f, step: 0, c: 0, ...arrays },
      step: {
        diagonal,
        rowScale,
        rhs,
        rowStart,
        columns,
        entries,
        dx: this.#dx,
        c: 0,
        change: 0,
        stiffness: 0,
        ...arrays,
      },
    };
  }

  /**
   * Chooses z for the current x and F, so that a variable that F presses against its bound adds nothing to the gap.
   * At a `balanced` point, F is trusted to tell that of variables that are only near their bounds.
   */
  anchor(balanced = false): void {
    const { lower, upper, weight, scale } = this.#space;
    const { x, f, z } = this;
    for (let i = 0; i < x.length; i++) {
      const push = weight[i] * f[i];
      const near = balanced ? Math.abs(push) : NEWTON.onBound * scale[i];
      z[i] = (push > 0 ? x[i] - lower[i] : upper[i] - x[i]) <= near ? x[i] - push : x[i];
    }
  }

  /** Computes x and F at z + step·dz. Returns the mean square of the scaled gaps, or Infinity if F is undefined. */
  probe(step: number, c: number): number {
    const { x, f, gap, pull } = this;
    this.#space.crew.run("project", Object.assign(this.#inputs.probe, { step, c }), x.length);
    if (!this.#space.conditions.evaluate(x, f)) return Infinity;
    if (pull) for (let i = 0; i < x.length; i++) gap[i] += pull.strength * (x[i] - pull.centre[i]);
    return this.#closeGaps();
  }

  advance(step: number): void {
    this.#space.crew.run("advance", Object.assign(this.#inputs.probe, { step }), this.x.length);
  }

  /** Finds Newton's dz for a move from c to `target`, with `shift` added to the diagonal of the scaled F'. */
  findDirection(c: number, target: number, shift: number): boolean {
    const stiffness = shift + (this.pull?.strength ?? 0);
    const finishLinearising = this.#startLinearising(c, target - c, stiffness);
    this.#space.conditions.differentiate(this.x);
    finishLinearising();
    return this.#space.matrix.factor(this.#space.scale) && this.#solve();
  }

  /** Finds, with the last factors, how the root moves with the logarithm of the pull. c moves at `rate`. */
  findTangent(c: number, rate: number): boolean {
    const { x, gap, pull } = this;
    if (!pull) return false;
    for (let i = 0; i < x.length; i++) gap[i] = pull.strength * (x[i] - pull.centre[i]);
    this.#startLinearising(c, rate, pull.strength)();
    return this.#solve();
  }

  /** The root mean square of dx/scale along the last direction. */
  stride(): number {
    const { scale } = this.#space;
    let squares = 0;
    for (let i = 0; i < scale.length; i++) squares += (this.#dx[i] / scale[i]) ** 2;
    return Math.sqrt(squares / scale.length);
  }

  #closeGaps(): number {
    const { crew } = this.#space;
    const squares = sumOf(crew.run("closeGaps", this.#inputs.probe, this.x.length));
    this.extent = largestOf(crew.run("extentOf", this.#inputs.probe, this.x.length));
    return squares >= 0 ? squares / this.x.length : Infinity;
  }

  #startLinearising(c: number, change: number, stiffness: number): () => unknown {
    return this.#space.crew.start(
      "linearise",
      Object.assign(this.#inputs.step, { c, change, stiffness }),
      this.x.length,
    );
  }

  #solve(): boolean {
    if (!this.#space.matrix.solve(this.#dx, NEWTON.accuracy)) return false;
    this.#space.crew.run("recoverStep", this.#inputs.step, this.x.length);
    return true;
  }
}
