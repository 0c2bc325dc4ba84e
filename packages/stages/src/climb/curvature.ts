import { diagonal, dot, inverseCholesky, longest, times } from "./dense.ts";

/** Powell's damping: a step along which the payoff is not concave lowers the curvature there to this share. */
const LEAST_SHARE = 0.2;

/** A positive definite estimate of how fast a mover's slopes fall, by the BFGS formula. */
export class Curvature {
  private rows: Float64Array[] | undefined;
  private isGuess = true;

  /** Without an estimate yet, one that makes the step as long as the radius. */
  matrix(gradient: Float64Array, radius: number, floor: number): readonly Float64Array[] {
    this.rows ??= diagonal(gradient.length, Math.max(longest(gradient), floor) / radius || 1);
    return this.rows;
  }

  /** `fall` is the slopes before the step less those after it. */
  learn(step: Float64Array, fall: Float64Array): void {
    const bend = dot(step, fall);
    if (this.rows === undefined || !Number.isFinite(bend)) return;
    if (this.isGuess && bend > 0) this.rows = diagonal(step.length, bend / dot(step, step));
    this.isGuess = false;
    const expected = times(this.rows, step);
    const planned = dot(step, expected);
    const share = bend >= LEAST_SHARE * planned ? 1 : ((1 - LEAST_SHARE) * planned) / (planned - bend);
    const damped = fall.map((value, at) => share * value + (1 - share) * expected[at]);
    const seen = dot(step, damped);
    const rows = this.rows.map((row, i) =>
      row.map((value, j) => value + (damped[i] * damped[j]) / seen - (expected[i] * expected[j]) / planned),
    );
    if (inverseCholesky(rows) !== undefined) this.rows = rows;
  }
}
