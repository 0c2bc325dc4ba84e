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
  #isMeasured = false;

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

  moveBack(halvings: number): void {
    const { lower, upper, conditions } = this.#space;
    const { x } = this.#evidence;
    const [ray, moved, left] = [this.#ray, this.#x, 2 ** -halvings];
    for (let i = 0; i < x.length; i++) moved[i] = clamp(x[i] - ray[i] + left * ray[i], lower[i], upper[i]);
    conditions.evaluate(moved, this.#f);
    this.#isMeasured = false;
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
    if (!this.#isMeasured) this.#space.conditions.problem.magnitudes?.(this.#x, this.#terms);
    this.#isMeasured = true;
    return this.#terms[row];
  }

  /** Whether the violation is more than this share of the condition's terms. Never where it is undefined. */
  exceeds(row: number, share: number): boolean {
    const least = this.violation(row) / share;
    return least > this.#evidence.reach[row] && least > FADING.underflow && least > this.terms(row);
  }
}
