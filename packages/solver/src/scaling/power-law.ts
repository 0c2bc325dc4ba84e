import { clamp } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { POWER_LAW } from "../settings.ts";

/**
 * F near one point, as a constant plus one power of each unknown: F_i ≈ constant_i + Σ_j a_ij·x_j^power_ij.
 * Unlike a tangent, this stays true over many decades for the costs, utilities and demands that people write.
 * The slopes at the point are left in the workspace's Jacobian.
 */
export class PowerLaw {
  /** One for each entry of the pattern. */
  readonly powers: Float32Array;
  /** x, and then the auxiliaries' values as far as their slopes tell. */
  readonly point: Float64Array;
  /** 0 where there is none. */
  readonly constants: Float64Array;
  /** False if F was linear, so that the law holds everywhere. */
  isBent = false;
  readonly #space: Workspace;
  /** The power with which each unknown grows when all the variables grow together. */
  readonly #growth: Float64Array;

  constructor(space: Workspace) {
    this.#space = space;
    this.powers = new Float32Array(space.jacobian.entries.length);
    this.point = space.vectors.takeLifted();
    this.constants = space.vectors.takeLifted();
    this.#growth = space.vectors.takeLifted();
  }

  /** Compares the slopes at x with those a little further out. */
  measure(x: Float64Array, f: Float64Array): void {
    const space = this.#space;
    const { lower, upper, jacobian, variables } = space;
    const other = this.point.subarray(0, variables);
    for (let i = 0; i < variables; i++) other[i] = clamp(0, lower[i], upper[i]);
    space.conditions.evaluate(other, this.constants.subarray(0, variables));
    for (let i = 0; i < variables; i++) other[i] = clamp(POWER_LAW.nudge * x[i], lower[i], upper[i]);
    space.conditions.differentiate(other);
    this.powers.set(jacobian.entries);
    space.conditions.differentiate(x);
    this.point.set(x);
    this.#growth.fill(1);
    this.isBent = false;
    for (const row of jacobian.auxiliaryOrder) this.#readRow(row, 0);
    for (let row = 0; row < variables; row++) this.#readRow(row, f[row]);
    this.constants.fill(0, variables);
  }

  #readRow(row: number, value: number): void {
    const { jacobian, variables } = this.#space;
    const { entries } = jacobian;
    const { rowStart, columns } = jacobian.pattern;
    const { powers, point, constants } = this;
    const growth = this.#growth;
    let terms = 0;
    let noise = 0;
    let rise = 0;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
      const column = columns[p];
      let power = 1;
      if (powers[p] !== Math.fround(entries[p])) {
        power = powerOf(powers[p] / entries[p], growth[column]);
        this.isBent = true;
      } else if (powers[p] === 0 && entries[p] !== 0) {
        // A slope below the range of float32 is the far tail of an exponential.
        power = 0;
        this.isBent = true;
      }
      powers[p] = power;
      if (column === row && row >= variables) continue;
      const slope = entries[p] * point[column];
      rise += slope * growth[column];
      if (Math.abs(power) < POWER_LAW.flattest) continue;
      terms += slope / power;
      noise += Math.abs(slope / power) * (power === 1 ? POWER_LAW.noise.linear : POWER_LAW.noise.bent);
      if (column >= variables) noise += Math.abs(entries[p]) * constants[column];
    }
    if (row >= variables) {
      point[row] = -terms;
      if (Math.abs(rise) > POWER_LAW.flattest * Math.abs(terms) && Math.abs(terms) > noise) growth[row] = rise / terms;
      // Until all rows are read: the error of a sum whose terms cancel must not pass for a constant of its readers.
      constants[row] = noise;
    } else if (Math.abs(value - terms) > noise) constants[row] = value - terms;
    // What is lost beside the terms may still show at 0, where `measure` has evaluated F.
    else if (!Number.isFinite(constants[row])) constants[row] = 0;
  }
}

/** The power of a term whose slope changes by `ratio` when its unknown grows by `growth` nudges. */
function powerOf(ratio: number, growth: number): number {
  const bend = Math.log(ratio) / (Math.log(POWER_LAW.nudge) * growth);
  return Number.isFinite(bend) ? clamp(1 + bend, -POWER_LAW.steepest, POWER_LAW.steepest) : 1;
}
