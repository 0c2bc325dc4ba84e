import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { linearise, type Projection, project } from "./smoothed-projection.ts";

/** A proximal term: F(x) + strength·(x − centre), in scaled units. */
export interface Pull {
  readonly centre: Float64Array;
  readonly strength: number;
}

/** Below this ∂x/∂z, dz is found from its own row of F', since dividing dx by the slope would magnify its error. */
const FLAT = 1e-6;

/**
 * The equations weight·F(x) = x − z in an unbounded z, where x is a smoothed projection of z onto the bounds.
 * Their roots are those of the paper's S, at which x_i·F_i = μθ, but x never leaves its bounds, so F is never
 * asked for the root or logarithm of a negative number.
 */
export class SmoothedMap implements Projection {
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

  constructor(space: Workspace, { x, f }: Point) {
    this.#space = space;
    this.z = space.vectors.take();
    this.dz = space.vectors.take();
    this.x = x;
    this.f = f;
    this.gap = space.vectors.take();
    this.slope = space.vectors.take();
    this.#dx = space.vectors.takeLifted();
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
      const near = balanced ? Math.abs(push) : 1e-12 * scale[i];
      z[i] = (push > 0 ? x[i] - lower[i] : upper[i] - x[i]) <= near ? x[i] - push : x[i];
    }
  }

  /** Computes x and F at z + step·dz. Returns the mean square of the scaled gaps, or Infinity if F is undefined. */
  probe(step: number, c: number): number {
    const { x, f, gap, pull } = this;
    project(this.#space, this, step, c);
    if (!this.#space.conditions.evaluate(x, f)) return Infinity;
    if (pull) for (let i = 0; i < x.length; i++) gap[i] += pull.strength * (x[i] - pull.centre[i]);
    return this.#closeGaps();
  }

  advance(step: number): void {
    const { z, dz } = this;
    for (let i = 0; i < z.length; i++) z[i] += step * dz[i];
  }

  /** Finds Newton's dz for a move from c to `target`, with `shift` added to the diagonal of the scaled F'. */
  findDirection(c: number, target: number, shift: number): boolean {
    const stiffness = shift + (this.pull?.strength ?? 0);
    this.#space.conditions.differentiate(this.x);
    linearise(this.#space, this, c, target - c, stiffness);
    return this.#space.matrix.factor(this.#space.scale) && this.#solve(stiffness);
  }

  /** Finds, with the last factors, how the root moves with the logarithm of the pull. c moves at `rate`. */
  findTangent(c: number, rate: number): boolean {
    const { x, gap, pull } = this;
    if (!pull) return false;
    for (let i = 0; i < x.length; i++) gap[i] = pull.strength * (x[i] - pull.centre[i]);
    linearise(this.#space, this, c, rate, pull.strength);
    return this.#solve(pull.strength);
  }

  /** The root mean square of dx/scale along the last direction. */
  stride(): number {
    const { scale } = this.#space;
    let squares = 0;
    for (let i = 0; i < scale.length; i++) squares += (this.#dx[i] / scale[i]) ** 2;
    return Math.sqrt(squares / scale.length);
  }

  #closeGaps(): number {
    const { scale, weight } = this.#space;
    const { x, f, gap } = this;
    let squares = 0;
    let extent = 0;
    for (let i = 0; i < x.length; i++) {
      const unit = 1 / scale[i];
      const whole = gap[i] + weight[i] * f[i];
      const size = Math.abs(x[i]) * unit;
      gap[i] = whole;
      squares += whole * unit * (whole * unit);
      if (size > extent) extent = size;
    }
    this.extent = extent;
    return squares >= 0 ? squares / x.length : Infinity;
  }

  #solve(stiffness: number): boolean {
    const { lower, upper, weight, jacobian } = this.#space;
    const { gap, slope, dz } = this;
    const dx = this.#dx;
    if (!this.#space.matrix.solve(dx, 1e-6)) return false;
    for (let i = 0; i < dz.length; i++) {
      if (slope[i] > FLAT) dz[i] = (dx[i] - dz[i]) / slope[i];
      else if (lower[i] === upper[i]) dz[i] = 0;
      else dz[i] = (1 - stiffness) * dx[i] - gap[i] - weight[i] * jacobian.rowTimes(i, dx);
    }
    return true;
  }
}
