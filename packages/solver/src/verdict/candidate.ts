import { clamp } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { VERDICT } from "../settings.ts";
import { restBesideBounds } from "./beside-bounds.ts";
import type { Evidence } from "./evidence.ts";

/** A point near an iterate, with exact bounds and zeros where the iterate only comes close to them. */
export class Candidate {
  readonly x: Float64Array;
  /** F(x), but 0 wherever a bound takes it up. */
  readonly violation: Float64Array;
  readonly #space: Workspace;
  readonly #iterate: Point;
  /** The variables that a repair has given a value, and which are therefore no dust. */
  readonly #revived = new Set<number>();
  #guesses = 1;

  constructor(space: Workspace, iterate: Point) {
    this.#space = space;
    this.#iterate = iterate;
    this.x = space.vectors.take();
    this.violation = space.vectors.take();
    this.#snap();
  }

  /** Makes the next guess, from what was measured at the last. False if there is none. */
  guessAgain(evidence: Evidence | undefined): boolean {
    if (this.#guesses++ === 1) {
      this.#snapIfSlack(evidence?.terms);
      return true;
    }
    return evidence !== undefined && this.#guesses <= VERDICT.repairs + 2 && this.#repair(evidence.missed);
  }

  /** Moves to its bound each variable that F presses against it, and sweeps all dust away. */
  #snap(): void {
    const { lower, upper, scale, weight } = this.#space;
    const { x, f } = this.#iterate;
    for (let i = 0; i < x.length; i++) {
      const pressed = x[i] - weight[i] * f[i];
      if (pressed <= lower[i]) this.x[i] = lower[i];
      else this.x[i] = pressed >= upper[i] ? upper[i] : this.#swept(i, x[i], VERDICT.fineDust * scale[i]);
    }
  }

  /** Moves a variable to its bound only if its condition, whose terms have these sizes, is clearly slack. */
  #snapIfSlack(terms: Float64Array | undefined): void {
    const { lower, upper, weight } = this.#space;
    const { x, f } = this.#iterate;
    for (let i = 0; i < x.length; i++) {
      const pressed = Math.abs(f[i]) > VERDICT.slack * (terms?.[i] ?? 0) ? x[i] - weight[i] * f[i] : x[i];
      this.x[i] = pressed <= lower[i] ? lower[i] : pressed >= upper[i] ? upper[i] : clamp(x[i], lower[i], upper[i]);
    }
  }

  /**
   * Sweeps the dust out of the failing conditions. One that has none may ask for a tiny value, such as a share of
   * 1e-50, and gets a Newton step in its own variable. False if nothing has changed.
   */
  #repair(failing: readonly number[]): boolean {
    const dust = VERDICT.coarseDust;
    const { scale, lower, upper, jacobian, variables } = this.#space;
    const { rowStart, columns } = jacobian.pattern;
    const { x } = this;
    const sweptSums = new Map<number, boolean>();
    const sweep = (row: number, depth: number): boolean => {
      let any = false;
      for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
        const j = columns[p];
        if (j === row && j >= variables) continue;
        if (j >= variables) {
          if (!sweptSums.has(j) && depth < 100) sweptSums.set(j, sweep(j, depth + 1));
          if (sweptSums.get(j)) any = true;
        } else if (!this.#revived.has(j)) {
          const value = this.#swept(j, x[j], dust * scale[j]);
          if (value !== x[j]) any = true;
          x[j] = value;
        }
      }
      return any;
    };
    if (failing.filter((row) => sweep(row, 0)).length > 0) return true;
    let changed = false;
    for (const row of failing) {
      const value = clamp(x[row] - this.violation[row] / jacobian.ownSlope(row), lower[row], upper[row]);
      if (value === x[row] || !(Math.abs(value - x[row]) <= dust * scale[row])) continue;
      x[row] = value;
      this.#revived.add(row);
      changed = true;
    }
    return changed;
  }

  /** Computes `violation`. False if F is undefined. */
  evaluate(): boolean {
    const { lower, upper } = this.#space;
    const { x, violation } = this;
    if (!this.#space.conditions.evaluate(x, violation) && !restBesideBounds(this.#space, this, this.#iterate.x))
      return false;
    for (let i = 0; i < x.length; i++) if (violation[i] > 0 ? x[i] === lower[i] : x[i] === upper[i]) violation[i] = 0;
    return true;
  }

  #swept(i: number, value: number, speck: number): number {
    const { lower, upper } = this.#space;
    const [below, above] = [value - lower[i], upper[i] - value];
    if (below <= speck && below <= above) return lower[i];
    if (above <= speck) return upper[i];
    return Math.abs(value) <= speck ? 0 : value;
  }
}
