import type { Workspace } from "../workspace.ts";

/** A proximal term: F(x) + strength·(x − centre), in scaled units. */
export interface Pull {
  readonly centre: Float64Array;
  readonly strength: number;
}

/**
 * The equations weight·F(x) = x − z in an unbounded z, where x is a smoothed projection of z onto the bounds:
 * for a lower bound, (x − lower)·(x − z) = c·scale². Their roots are those of the paper's S, at which
 * x_i·F_i = μθ, but x never leaves its bounds, so F is never asked for the root or logarithm of a negative number.
 */
export class SmoothedMap {
  readonly z: Float64Array;
  readonly x: Float64Array;
  readonly f: Float64Array;
  pull: Pull | undefined;
  /** The largest |x|/scale at the last point. */
  extent = 0;
  /** The root mean square of dx/scale along the last direction. */
  stride = 0;
  readonly #space: Workspace;
  /** weight·F − (x − z) at the last point. */
  readonly #gap: Float64Array;
  readonly #slope: Float64Array;
  readonly dz: Float64Array;
  readonly #dx: Float64Array;

  constructor(space: Workspace) {
    this.#space = space;
    this.z = space.vector("z");
    this.x = space.vector("x");
    this.f = space.vector("f");
    this.#gap = space.vector("gap");
    this.#slope = space.vector("slope");
    this.dz = space.vector("dz").fill(0);
    this.#dx = space.liftedVector("direction");
  }

  /** Chooses z for the current x and F, so that a variable that F presses against its bound adds nothing to the gap. */
  anchor(): void {
    const { lower, upper, weight, scale } = this.#space;
    const { x, f, z } = this;
    for (let i = 0; i < x.length; i++) {
      const speck = 1e-12 * scale[i];
      const pressed = f[i] > 0 ? x[i] - lower[i] <= speck : upper[i] - x[i] <= speck;
      z[i] = pressed ? x[i] - weight[i] * f[i] : x[i];
    }
  }

  /** Computes x and F at z + step·dz. Returns the mean square of the scaled gaps, or Infinity if F is undefined. */
  probe(step: number, c: number): number {
    const { lower, upper, scale, weight } = this.#space;
    const { z, x, f, pull } = this;
    const [gap, dz] = [this.#gap, this.dz];
    for (let i = 0; i < z.length; i++) {
      const at = z[i] + step * dz[i];
      const ci = c * scale[i] * scale[i];
      const below = lower[i] - at;
      const above = at - upper[i];
      if (below > -Infinity && above === -Infinity) {
        const larger = (Math.sqrt(below * below + 4 * ci) + Math.abs(below)) / 2;
        x[i] = below > 0 ? lower[i] + ci / larger : at + ci / larger;
        gap[i] = below > 0 ? -larger : -ci / larger;
      } else if (lower[i] === upper[i]) {
        x[i] = lower[i];
        gap[i] = 0;
      } else {
        const [up, down] = [ramp(below, ci), ramp(above, ci)];
        if (below > 0) x[i] = lower[i] + (ramp(-below, ci) - down);
        else x[i] = above > 0 ? upper[i] - (ramp(-above, ci) - up) : at + (up - down);
        gap[i] = down - up;
      }
    }
    if (!this.#space.evaluate(x, f)) return Infinity;
    if (pull) for (let i = 0; i < z.length; i++) gap[i] += pull.strength * (x[i] - pull.centre[i]);
    let squares = 0;
    let extent = 0;
    for (let i = 0; i < z.length; i++) {
      const unit = 1 / scale[i];
      gap[i] += weight[i] * f[i];
      squares += gap[i] * unit * (gap[i] * unit);
      if (Math.abs(x[i]) * unit > extent) extent = Math.abs(x[i]) * unit;
    }
    this.extent = extent;
    return squares >= 0 ? squares / z.length : Infinity;
  }

  advance(step: number): void {
    const [z, dz] = [this.z, this.dz];
    for (let i = 0; i < z.length; i++) z[i] += step * dz[i];
  }

  /** Finds Newton's dz for a move from c to `target`, with `shift` added to the diagonal of the scaled F'. */
  findDirection(c: number, target: number, shift: number): boolean {
    this.#space.differentiate(this.x);
    this.#linearise(c, target - c, shift);
    return this.#solve(this.#space.factor(), shift);
  }

  /** Finds, with the last factors, how the root moves with the logarithm of the pull. c moves at `rate`. */
  findTangent(c: number, rate: number): boolean {
    const { x, pull } = this;
    if (!pull) return false;
    for (let i = 0; i < x.length; i++) this.#gap[i] = pull.strength * (x[i] - pull.centre[i]);
    this.#linearise(c, rate, 0);
    return this.#solve(true, 0);
  }

  #linearise(c: number, change: number, shift: number): void {
    const { lower, upper, scale, weight, diagonal, rowScale, rhs } = this.#space;
    const [z, gap, slope, dz] = [this.z, this.#gap, this.#slope, this.dz];
    const stiffness = shift + (this.pull?.strength ?? 0);
    for (let i = 0; i < z.length; i++) {
      const square = scale[i] * scale[i];
      const ci = c * square;
      // ∂x/∂z, its complement to 1 and ∂x/∂c, each in a form that does not cancel.
      let free = 1;
      let held = 0;
      let drift = 0;
      if (lower[i] > -Infinity) {
        const below = lower[i] - z[i];
        const root = Math.sqrt(below * below + 4 * ci);
        const lesser = (2 * ci) / (root * (root + Math.abs(below)));
        free = below > 0 ? lesser : 1 - lesser;
        held = below > 0 ? 1 - lesser : lesser;
        drift = 1 / root;
      }
      if (upper[i] < Infinity) {
        const above = z[i] - upper[i];
        const root = Math.sqrt(above * above + 4 * ci);
        const share = ramp(above, ci) / root;
        free = above > 0 ? ramp(-above, ci) / root - held : free - share;
        held += share;
        drift -= 1 / root;
      }
      if (lower[i] === upper[i] || free < 1e-40) free = 0;
      const unit = 1 / scale[i];
      slope[i] = free;
      dz[i] = drift * change * square;
      diagonal[i] = (held + free * stiffness) * unit;
      rowScale[i] = free * weight[i] * unit;
      rhs[i] = (dz[i] - free * gap[i]) * unit;
    }
  }

  #solve(factored: boolean, shift: number): boolean {
    const { lower, upper, scale, weight, jacobian } = this.#space;
    const [gap, slope, dz, dx] = [this.#gap, this.#slope, this.dz, this.#dx];
    const stiffness = shift + (this.pull?.strength ?? 0);
    if (!factored || !this.#space.solve(dx, 1e-6)) {
      dz.fill(0);
      return false;
    }
    let squares = 0;
    for (let i = 0; i < dz.length; i++) {
      squares += (dx[i] / scale[i]) ** 2;
      if (slope[i] > 1e-4) dz[i] = (dx[i] - dz[i]) / slope[i];
      else if (lower[i] === upper[i]) dz[i] = 0;
      else dz[i] = (1 - stiffness) * dx[i] - gap[i] - weight[i] * jacobian.rowTimes(i, dx);
    }
    this.stride = Math.sqrt(squares / dz.length);
    return true;
  }
}

/** max(0, t), smoothed so that ramp(t)·ramp(−t) = c. */
function ramp(t: number, c: number): number {
  if (t === -Infinity) return 0;
  const larger = (Math.sqrt(t * t + 4 * c) + Math.abs(t)) / 2;
  return t > 0 ? larger : c / larger;
}
