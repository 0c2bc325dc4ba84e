import { clamp } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { FADING } from "../settings.ts";
import type { Evidence } from "./evidence.ts";

/** The conditions along a ray through a candidate. Each halving draws the candidate back by half of what is left. */
export class Probe {
  readonly #space: Workspace;
  readonly #evidence: Evidence;
  readonly #ray: Float64Array;
  readonly #x: Float64Array;
  readonly #f: Float64Array;
  readonly #terms: Float64Array;

  /** The ray must be a lifted vector. */
  constructor(space: Workspace, evidence: Evidence, ray: Float64Array) {
    this.#space = space;
    this.#evidence = evidence;
    this.#ray = ray;
    space.jacobian.lift(ray);
    this.#x = space.vectors.take();
    this.#f = space.vectors.take();
    this.#terms = space.vectors.take().fill(0);
  }

  /** The slope of a condition along the whole ray, at the candidate. */
  slope(row: number): number {
    return this.#space.jacobian.rowTimes(row, this.#ray);
  }

  /** False if F is undefined there. */
  moveBack(halvings: number): boolean {
    const { lower, upper, conditions } = this.#space;
    const { x } = this.#evidence;
    const [ray, moved, left] = [this.#ray, this.#x, 2 ** -halvings];
    for (let i = 0; i < x.length; i++) moved[i] = clamp(x[i] - ray[i] + left * ray[i], lower[i], upper[i]);
    const isDefined = conditions.evaluate(moved, this.#f);
    conditions.problem.magnitudes?.(moved, this.#terms);
    return isDefined;
  }

  value(row: number): number {
    return this.#f[row];
  }

  violation(row: number): number {
    const { lower, upper } = this.#space;
    const value = this.#f[row];
    return (value > 0 ? this.#x[row] === lower[row] : this.#x[row] === upper[row]) ? 0 : Math.abs(value);
  }

  terms(row: number): number {
    return this.#terms[row];
  }

  /** The violation as a share of the condition's terms. NaN where it is undefined. */
  error(row: number): number {
    return this.violation(row) / Math.max(this.#terms[row], this.#evidence.reach[row], FADING.underflow);
  }
}
