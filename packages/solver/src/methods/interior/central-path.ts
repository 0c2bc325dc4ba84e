import { clamp } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { INTERIOR, LARGE, SIZES } from "../../settings.ts";
import { type Pairs, pairsOf } from "./pairs.ts";

/** An interior point's state: F(x) = lower duals − upper duals, and slack·dual = μ, all in scaled units. */
export class CentralPath {
  readonly x: Float64Array;
  readonly f: Float64Array;
  /** The mean of slack·dual. */
  mu = 0;
  /** The largest |x|/scale at the last point. */
  extent = 0;
  readonly #space: Workspace;
  /** The point that steps leave from, and F there. */
  readonly #base: Float64Array;
  readonly #baseF: Float64Array;
  readonly #dx: Float64Array;
  readonly #pairs: Pairs;
  /** Along the last direction the mean of slack·dual is mu + slope·step + bend·step². */
  #slope = 0;
  #bend = 0;

  constructor(space: Workspace, { x, f }: Point) {
    this.#space = space;
    this.x = x;
    this.f = f;
    this.#base = space.vectors.take();
    this.#baseF = space.vectors.take();
    this.#dx = space.vectors.takeLifted();
    this.#pairs = pairsOf(space);
  }

  /**
   * Moves x `deepest` scales inside its bounds, or as far as F is defined, and gives the duals at least the size of F.
   * Returns the merit there.
   */
  begin(deepest: number, leastDual: number): number {
    const { lower, upper, scale, weight } = this.#space;
    const { variable, unit, slack, dual } = this.#pairs;
    const { x, f } = this;
    const given = this.#base;
    given.set(x);
    let depth = deepest;
    for (; ; depth /= INTERIOR.depth.nearer) {
      if (depth < INTERIOR.depth.least) return Infinity;
      for (let i = 0; i < x.length; i++) {
        const margin = Math.min(depth * scale[i], ((upper[i] - lower[i]) / 4) * (depth / deepest));
        x[i] = clamp(given[i], lower[i] + margin, upper[i] - margin);
      }
      if (this.#space.conditions.evaluate(x, f)) break;
    }
    this.#base.set(x);
    let mean = 0;
    for (let i = 0; i < x.length; i++) mean += Math.abs((weight[i] * f[i]) / scale[i]) / x.length;
    for (let k = 0; k < variable.length; k++) {
      const i = variable[k];
      slack[k] = Math.max(SIZES.least, (x[i] - (unit[k] > 0 ? lower[i] : upper[i])) * unit[k]);
      dual[k] = Math.max(leastDual, mean, weight[i] * f[i] * unit[k]) / Math.max(1, slack[k] / depth);
    }
    this.#stand();
    this.advance(0);
    return this.probe(0);
  }

  factor(shift: number): boolean {
    const { conditions, matrix, scale } = this.#space;
    conditions.differentiate(this.x);
    this.#writeBarrier(shift);
    this.#scaleRows();
    this.#baseF.set(this.f);
    return matrix.factor(scale);
  }

  #writeBarrier(shift: number): void {
    const { diagonal } = this.#space.matrix;
    const { variable, slack, dual } = this.#pairs;
    diagonal.fill(shift, 0, this.x.length);
    for (let k = 0; k < variable.length; k++) diagonal[variable[k]] += dual[k] / slack[k];
  }

  #scaleRows(): void {
    const { lower, upper, scale, weight } = this.#space;
    const { diagonal, rowScale } = this.#space.matrix;
    for (let i = 0; i < scale.length; i++) {
      const unit = 1 / (scale[i] * (1 + diagonal[i]));
      rowScale[i] = lower[i] < upper[i] ? weight[i] * unit : 0;
      diagonal[i] = lower[i] < upper[i] ? diagonal[i] * unit : 1;
    }
  }

  /**
   * Aims at `centring` times μ, less `correction` times the second-order term of the last direction.
   * Returns the longest step that stays inside, or 0 if there is no direction.
   */
  findDirection(centring: number, correction: number): number {
    const { scale, weight } = this.#space;
    const { rowScale, rhs } = this.#space.matrix;
    const { variable, unit, slack, dual, slackStep, dualStep } = this.#pairs;
    const dx = this.#dx;
    const f = this.#baseF;
    const target = centring * this.mu;
    for (let i = 0; i < f.length; i++) rhs[i] = -rowScale[i] * f[i];
    for (let k = 0; k < variable.length; k++) {
      const i = variable[k];
      dualStep[k] = (target - correction * slackStep[k] * dualStep[k]) / slack[k];
      rhs[i] += ((unit[k] > 0 ? scale[i] : -scale[i]) * dualStep[k] * rowScale[i]) / weight[i];
    }
    if (!this.#space.matrix.solve(dx, f.length < LARGE ? INTERIOR.accuracy.usual : INTERIOR.accuracy.large)) {
      this.#stand();
      return 0;
    }
    let fastest = 0;
    let slope = 0;
    let bend = 0;
    for (let k = 0; k < variable.length; k++) {
      const move = unit[k] * dx[variable[k]];
      const growth = move / slack[k];
      const dualMove = dualStep[k] - dual[k] * (1 + growth);
      if (-growth > fastest) fastest = -growth;
      if (-dualMove > fastest * dual[k]) fastest = -dualMove / dual[k];
      slope += move * dual[k] + slack[k] * dualMove;
      bend += move * dualMove;
      slackStep[k] = move;
      dualStep[k] = dualMove;
    }
    this.#slope = slope / (variable.length || 1);
    this.#bend = bend / (variable.length || 1);
    return 1 / fastest;
  }

  meanProduct(step: number): number {
    return Math.max(0, this.mu + step * (this.#slope + step * this.#bend));
  }

  /**
   * Computes x and F after a step. Returns the mean square of the errors and μ, or Infinity if F is undefined.
   * A step that would leave the interior must say what share of itself each slack and dual is to keep.
   */
  probe(step: number, kept = 0): number {
    const { lower, upper, scale, weight } = this.#space;
    const { variable, unit, slack, dual, slackStep, dualStep } = this.#pairs;
    const { x, f } = this;
    const base = this.#base;
    const dx = this.#dx;
    for (let i = 0; i < x.length; i++) x[i] = step === 0 ? base[i] : clamp(base[i] + step * dx[i], lower[i], upper[i]);
    for (let k = 0; kept > 0 && k < variable.length; k++) {
      const most = (kept - 1) * slack[k];
      if (step * slackStep[k] < most) x[variable[k]] = base[variable[k]] + most / unit[k];
    }
    if (!this.#space.conditions.evaluate(x, f)) return Infinity;
    let extent = 0;
    let squares = 0;
    let products = 0;
    for (let i = 0, k = 0; i < x.length; i++) {
      let error = (weight[i] * f[i]) / scale[i];
      for (; k < variable.length && variable[k] === i; k++) {
        const nextDual = Math.max(dual[k] + step * dualStep[k], kept * dual[k]);
        error -= unit[k] > 0 ? nextDual : -nextDual;
        if (kept > 0) products += nextDual * this.#clippedSlack(k, kept);
      }
      squares += error * error;
      if (Math.abs(x[i]) > extent * scale[i]) extent = Math.abs(x[i]) / scale[i];
    }
    this.extent = extent;
    const merit = squares / x.length + (kept > 0 ? products / variable.length : this.meanProduct(step)) ** 2;
    return merit >= 0 ? merit : Infinity;
  }

  /** Takes the step that was probed last. */
  advance(step: number, kept = 0): void {
    const { slack, dual, slackStep, dualStep } = this.#pairs;
    let sum = 0;
    for (let k = 0; k < slack.length; k++) {
      slack[k] = kept > 0 ? this.#clippedSlack(k, kept) : slack[k] + step * slackStep[k];
      dual[k] = Math.max(dual[k] + step * dualStep[k], kept * dual[k]);
      sum += slack[k] * dual[k];
    }
    this.#base.set(this.x);
    this.mu = sum / (slack.length || 1);
  }

  /** Read from x, since the variable's other bound may have held it back. */
  #clippedSlack(k: number, kept: number): number {
    const { variable, unit, slack } = this.#pairs;
    return Math.max(slack[k] + unit[k] * (this.x[variable[k]] - this.#base[variable[k]]), kept * slack[k]);
  }

  #stand(): void {
    this.#dx.fill(0);
    this.#pairs.slackStep.fill(0);
    this.#pairs.dualStep.fill(0);
    this.#slope = 0;
    this.#bend = 0;
  }
}
