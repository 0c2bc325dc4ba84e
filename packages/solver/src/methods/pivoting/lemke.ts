import { clamp } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { PIVOTING } from "../../settings.ts";
import { Basis } from "./basis.ts";

export interface PathEnd {
  /** The least share of the start's error that was reached: 0 at a solution. */
  readonly left: number;
  readonly pivots: number;
  /** Whether the error ever grew on the way, which it never does in a monotone problem. */
  readonly hasTurned: boolean;
}

/**
 * Lemke's method on F linearised at a point, in the form of Dirkse and Ferris. With x the projection of z onto the
 * bounds, the normal map N(z) = weight·F(x) + z − x is piecewise linear, and its roots are the solutions. The path
 * N(z) = t·N(start) leads from t = 1 to t = 0, with a pivot wherever a variable meets or leaves a bound.
 */
export class LemkePath {
  /** The start, which `follow` replaces by the point of least t. */
  readonly z: Float64Array;
  readonly #space: Workspace;
  readonly #point: Point;
  readonly #at: Float64Array;
  readonly #dz: Float64Array;
  /** N(start). */
  readonly #error: Float64Array;
  readonly #basis: Basis;

  /** The workspace must hold the Jacobian at the point whenever a path is followed. */
  constructor(space: Workspace, point: Point) {
    const { vectors } = space;
    this.#space = space;
    this.#point = point;
    [this.z, this.#at, this.#dz, this.#error] = [vectors.take(), vectors.take(), vectors.take(), vectors.take()];
    this.#basis = new Basis(space, this.#error);
  }

  follow(mostPivots: number): PathEnd {
    const [z, dz] = [this.#at, this.#dz];
    let [t, left, heading, hasTurned, pivots] = [1, 1, -1, false, 0];
    let crossed = -1;
    for (let isRegular = this.#begin(); isRegular && pivots < mostPivots; pivots++) {
      const before = heading * dz[crossed];
      this.#findSlope();
      // The variable that has just crossed a bound must go on, even if t has to turn back for that.
      if (crossed >= 0) heading = before * dz[crossed] < 0 ? -1 : 1;
      hasTurned ||= heading > 0;
      const { length, variable } = this.#nextBound(heading, heading < 0 ? t : Infinity);
      if (!this.#advance(heading * length)) break;
      t = variable < 0 ? 0 : t + heading * length;
      if (t < left) {
        left = t;
        this.z.set(z);
      }
      if (t < PIVOTING.arrived) return { left: 0, pivots, hasTurned };
      crossed = variable;
      isRegular = this.#basis.exchange(variable);
    }
    return { left, pivots, hasTurned };
  }

  #begin(): boolean {
    const { lower, upper, weight, jacobian } = this.#space;
    const { x, f } = this.#point;
    const { z } = this;
    const { dx, isFree } = this.#basis;
    this.#at.set(z);
    for (let i = 0; i < z.length; i++) dx[i] = clamp(z[i], lower[i], upper[i]) - x[i];
    jacobian.lift(dx);
    for (let i = 0; i < z.length; i++) {
      const value = weight[i] * (f[i] + jacobian.rowTimes(i, dx)) + PIVOTING.shift * dx[i];
      this.#error[i] = value + z[i] - clamp(z[i], lower[i], upper[i]);
      isFree[i] = Number(z[i] > lower[i] && z[i] < upper[i]);
    }
    return this.#basis.factor();
  }

  /** dz/dt on this piece. */
  #findSlope(): void {
    const { lower, upper, weight, jacobian } = this.#space;
    const { dx, isFree } = this.#basis;
    for (let i = 0; i < isFree.length; i++) {
      if (isFree[i]) this.#dz[i] = dx[i];
      else this.#dz[i] = lower[i] === upper[i] ? 0 : this.#error[i] - weight[i] * jacobian.rowTimes(i, dx);
    }
  }

  /** The ratio test: the first variable to reach a bound within this change of t, or −1. */
  #nextBound(heading: number, longest: number): { length: number; variable: number } {
    const { lower, upper } = this.#space;
    const { isFree } = this.#basis;
    const z = this.#at;
    let [length, variable] = [longest, -1];
    for (let i = 0; i < z.length; i++) {
      const speed = heading * this.#dz[i];
      const isBelow = z[i] - lower[i] < upper[i] - z[i];
      if (speed === 0 || !(isFree[i] || isBelow === speed > 0)) continue;
      const bound = (isFree[i] ? speed < 0 : isBelow) ? lower[i] : upper[i];
      const distance = Math.max(0, (bound - z[i]) / speed);
      if (distance < length) [length, variable] = [distance, i];
    }
    return { length, variable };
  }

  /** False if the path has left along a ray. */
  #advance(change: number): boolean {
    const { scale } = this.#space;
    const z = this.#at;
    for (let i = 0; i < z.length; i++) {
      z[i] += change * this.#dz[i];
      if (!(Math.abs(z[i] - this.#point.x[i]) < PIVOTING.ray * scale[i])) return false;
    }
    return true;
  }
}
