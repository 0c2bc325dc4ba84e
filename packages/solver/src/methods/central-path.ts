import { clamp } from "../box.ts";
import type { Workspace } from "../workspace.ts";

/** One side's bounds. A slack is kept apart from x, since x − bound would lose it to rounding. */
interface Side {
  readonly sign: 1 | -1;
  /** The variables that have such a bound and are not fixed. */
  readonly members: Int32Array;
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  readonly dualStep: Float64Array;
}

/** An interior point's state: F(x) = lower duals − upper duals, and slack·dual = μ, all in scaled units. */
export class CentralPath {
  readonly x: Float64Array;
  readonly f: Float64Array;
  /** The mean of slack·dual. */
  mu = 0;
  /** The largest |x|/scale at the last point. */
  extent = 0;
  readonly #space: Workspace;
  readonly #base: Float64Array;
  readonly #dx: Float64Array;
  readonly #sides: readonly Side[];

  constructor(space: Workspace) {
    const { lower, upper } = space;
    this.#space = space;
    this.x = space.vector("x");
    this.f = space.vector("f");
    this.#base = space.vector("z");
    this.#dx = space.liftedVector("direction").fill(0);
    this.#sides = ([1, -1] as const).map((sign) => {
      const bounds = sign > 0 ? lower : upper;
      const members = new Int32Array(bounds.length)
        .map((_, i) => i)
        .filter((i) => Number.isFinite(bounds[i]) && lower[i] < upper[i]);
      const [slack, dual, dualStep] = [0, 1, 2].map(() => new Float64Array(members.length));
      return { sign, members, slack, dual, dualStep };
    });
  }

  /** Moves x inside its bounds, gives the duals the size of F, and returns the merit there. */
  begin(depth: number): number {
    const { lower, upper, scale, weight } = this.#space;
    const { x, f } = this;
    for (let i = 0; i < x.length; i++) {
      const margin = Math.min(depth * scale[i], (upper[i] - lower[i]) / 4);
      x[i] = clamp(x[i], lower[i] + margin, upper[i] - margin);
    }
    if (!this.#space.evaluate(x, f)) return Infinity;
    this.#base.set(x);
    let mean = 0;
    for (let i = 0; i < x.length; i++) mean += Math.abs((weight[i] * f[i]) / scale[i]) / x.length;
    for (const { sign, members, slack, dual } of this.#sides) {
      for (const [k, i] of members.entries()) {
        slack[k] = Math.max(1e-100, (sign > 0 ? x[i] - lower[i] : upper[i] - x[i]) / scale[i]);
        dual[k] = Math.max(depth, mean, (sign * weight[i] * f[i]) / scale[i]) / Math.max(1, slack[k] / depth);
      }
    }
    this.mu = this.meanProduct(0);
    return this.probe(0);
  }

  factor(shift: number): boolean {
    const { lower, upper, scale, weight, diagonal, rowScale } = this.#space;
    this.#space.differentiate(this.x);
    diagonal.fill(shift, 0, this.x.length);
    for (const { members, slack, dual } of this.#sides) {
      for (let k = 0; k < members.length; k++) diagonal[members[k]] += dual[k] / slack[k];
    }
    for (let i = 0; i < this.x.length; i++) {
      const unit = 1 / (scale[i] * (1 + diagonal[i]));
      rowScale[i] = lower[i] < upper[i] ? weight[i] * unit : 0;
      diagonal[i] = lower[i] < upper[i] ? diagonal[i] * unit : 1;
    }
    this.#space.vector("gap").set(this.f);
    return this.#space.factor();
  }

  /**
   * Aims at `centring` times μ, less `correction` times the second-order term of the last direction.
   * Returns the longest step that stays inside, or 0 if there is no direction.
   */
  findDirection(centring: number, correction: number): number {
    const { scale, weight, rowScale, rhs } = this.#space;
    const [dx, f] = [this.#dx, this.#space.vector("gap")];
    for (let i = 0; i < f.length; i++) rhs[i] = -rowScale[i] * f[i];
    for (const { sign, members, slack, dualStep } of this.#sides) {
      for (let k = 0; k < members.length; k++) {
        const i = members[k];
        dualStep[k] = (centring * this.mu - (correction * sign * dx[i] * dualStep[k]) / scale[i]) / slack[k];
        rhs[i] += (sign * dualStep[k] * rowScale[i] * scale[i]) / weight[i];
      }
    }
    if (!this.#space.solve(dx, 1e-8)) {
      dx.fill(0);
      for (const { dualStep } of this.#sides) dualStep.fill(0);
      return 0;
    }
    let fastest = 0;
    for (const { sign, members, slack, dual, dualStep } of this.#sides) {
      for (let k = 0; k < members.length; k++) {
        const growth = (sign * dx[members[k]]) / (scale[members[k]] * slack[k]);
        dualStep[k] -= dual[k] * (1 + growth);
        fastest = Math.max(fastest, -growth, -dualStep[k] / dual[k]);
      }
    }
    return 1 / fastest;
  }

  meanProduct(step: number): number {
    const [scale, dx] = [this.#space.scale, this.#dx];
    let [sum, count] = [0, 0];
    for (const { sign, members, slack, dual, dualStep } of this.#sides) {
      for (let k = 0; k < members.length; k++) {
        sum += (slack[k] + (step * sign * dx[members[k]]) / scale[members[k]]) * (dual[k] + step * dualStep[k]);
      }
      count += members.length;
    }
    return count > 0 ? Math.max(0, sum / count) : 0;
  }

  /** Computes x and F after a step. Returns the mean square of the errors and μ, or Infinity if F is undefined. */
  probe(step: number): number {
    const { lower, upper, scale, weight } = this.#space;
    const { x, f } = this;
    const errors = this.#space.vector("slope");
    for (let i = 0; i < x.length; i++) x[i] = clamp(this.#base[i] + step * this.#dx[i], lower[i], upper[i]);
    if (!this.#space.evaluate(x, f)) return Infinity;
    this.extent = 0;
    for (let i = 0; i < x.length; i++) {
      errors[i] = (weight[i] * f[i]) / scale[i];
      this.extent = Math.max(this.extent, Math.abs(x[i]) / scale[i]);
    }
    for (const { sign, members, dual, dualStep } of this.#sides) {
      for (let k = 0; k < members.length; k++) errors[members[k]] -= sign * (dual[k] + step * dualStep[k]);
    }
    let squares = 0;
    for (let i = 0; i < x.length; i++) squares += errors[i] * errors[i];
    const merit = squares / x.length + this.meanProduct(step) ** 2;
    return merit >= 0 ? merit : Infinity;
  }

  /** Takes the step that was probed last. */
  advance(step: number): void {
    const [scale, dx] = [this.#space.scale, this.#dx];
    this.#base.set(this.x);
    for (const { sign, members, slack, dual, dualStep } of this.#sides) {
      for (let k = 0; k < members.length; k++) {
        slack[k] += (step * sign * dx[members[k]]) / scale[members[k]];
        dual[k] += step * dualStep[k];
      }
    }
    this.mu = this.meanProduct(0);
  }
}
