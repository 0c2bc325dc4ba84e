import { clamp } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { CANDIDATE, VERDICT } from "../settings.ts";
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
  readonly #adjusted = new Set<number>();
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
    return (
      evidence !== undefined &&
      this.#guesses <= CANDIDATE.guesses &&
      (this.#sweep(evidence.missed) || this.#adjust(evidence))
    );
  }

  /** Moves to its bound each variable that F presses against it, and sweeps all dust away. */
  #snap(): void {
    const { lower, upper, scale, weight } = this.#space;
    const { x, f } = this.#iterate;
    for (let i = 0; i < x.length; i++) {
      const pressed = x[i] - weight[i] * f[i];
      if (pressed <= lower[i]) this.x[i] = lower[i];
      else this.x[i] = pressed >= upper[i] ? upper[i] : this.#swept(i, x[i], CANDIDATE.fineDust * scale[i]);
    }
  }

  /** Moves a variable to its bound only if its condition, whose terms have these sizes, is clearly slack. */
  #snapIfSlack(terms: Float64Array | undefined): void {
    const { lower, upper, weight } = this.#space;
    const { x, f } = this.#iterate;
    for (let i = 0; i < x.length; i++) {
      const isAtWall = Math.min(x[i] - lower[i], upper[i] - x[i]) <= VERDICT.rounding * Math.abs(x[i]);
      const pressed = isAtWall || Math.abs(f[i]) > CANDIDATE.slack * (terms?.[i] ?? 0) ? x[i] - weight[i] * f[i] : x[i];
      this.x[i] = pressed <= lower[i] ? lower[i] : pressed >= upper[i] ? upper[i] : clamp(x[i], lower[i], upper[i]);
    }
  }

  /** Sweeps the dust out of these conditions. False if there was none. */
  #sweep(rows: readonly number[]): boolean {
    const { scale, jacobian, variables } = this.#space;
    const { rowStart, columns } = jacobian.pattern;
    const { x } = this;
    let hasSwept = false;
    // The set grows by the auxiliaries that its rows read.
    const reached = new Set(rows);
    for (const row of reached) {
      for (const j of columns.subarray(rowStart[row], rowStart[row + 1])) {
        if (j >= variables) reached.add(j);
        else if (!this.#adjusted.has(j)) {
          const value = this.#swept(j, x[j], CANDIDATE.coarseDust * scale[j]);
          hasSwept ||= value !== x[j];
          x[j] = value;
        }
      }
    }
    return hasSwept;
  }

  /**
   * Meets each missed condition by a Newton step in one variable, if no other condition would feel that. It finds a
   * share of 1e-50, or the output of a plant whose capacity is 1e-16. False if nothing has changed.
   */
  #adjust({ missed, terms }: Evidence): boolean {
    const { lower, upper, jacobian, variables, vectors } = this.#space;
    const { rowStart, columns } = jacobian.pattern;
    const { x } = this;
    const [felt, influence] = [vectors.take(), vectors.takeLifted()];
    felt.set(terms);
    for (const row of missed) felt[row] = 0;
    jacobian.influence(felt, influence);
    let hasChanged = false;
    for (const row of missed) {
      let best: { harm: number; variable: number; value: number } | undefined;
      for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
        const j = columns[p];
        if (j >= variables) continue;
        const value = x[j] - this.violation[row] / jacobian.entries[p];
        const harm = Math.abs(value - x[j]) * influence[j];
        const isPossible = value !== x[j] && value >= lower[j] && value <= upper[j];
        if (isPossible && harm < (best?.harm ?? CANDIDATE.unfelt)) best = { harm, variable: j, value };
      }
      if (best === undefined) continue;
      x[best.variable] = best.value;
      this.#adjusted.add(best.variable);
      hasChanged = true;
    }
    return hasChanged;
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
