import type { Proposal } from "./local-model.ts";
import type { Columns, Trial } from "./problem.ts";
import { norm, sumOfSquares } from "./vectors.ts";

/** A gain below this share of the sum of squares moves no estimate by a millionth of its standard error. */
const LEAST_GAIN = 1e-15;
/** A step below this share of the point changes only its last digits. */
const LEAST_STEP = 1e-13;
/** The first radius is the size of the point, but enough to change the residuals by this share. */
const FIRST_REACH = 0.01;
/** A parameter that has lost all but this share of its greatest effect is hemmed in by its scale. */
const FADED = 1e-3;
/** Shares of the predicted gain: above them the radius is quartered no more, is kept, and grows. */
const [DIRE, FAIR, GOOD] = [-10, 0.25, 0.75];

/** How far a step may go. */
export class Region {
  radius: number;
  /** Whether points with no residuals are what keeps the radius short. */
  isBlocked = false;
  /** The greatest effect that each parameter has had, so that one which loses its effect is not sent far. */
  private effects: Float64Array;

  constructor(
    start: Trial,
    jacobian: Columns,
    private readonly precision: number,
  ) {
    this.effects = Float64Array.from(jacobian, norm);
    this.radius = Math.max(this.sizeOf(start), FIRST_REACH * norm(start.residuals));
  }

  get scales(): Float64Array {
    return this.effects.map((effect) => effect || 1);
  }

  rescale(jacobian: Columns): void {
    this.effects = this.effects.map((effect, at) => Math.max(effect, norm(jacobian[at])));
  }

  hasFaded(jacobian: Columns): boolean {
    return this.effects.some((effect, at) => norm(jacobian[at]) < FADED * effect);
  }

  /** A rough Jacobian promises gains that are only its error. */
  isWorthTrying({ gain, length }: Proposal, point: Trial): boolean {
    const leastGain = Math.max(LEAST_GAIN, (10 * this.precision) ** 2);
    const leastStep = Math.max(LEAST_STEP, this.precision / 100);
    return gain > leastGain * sumOfSquares(point) && length > leastStep * this.sizeOf(point);
  }

  /** `ratio` is the share of its gain that a step made, if it had residuals. A good one undoes the cuts for its kinks. */
  resize({ length }: Proposal, ratio: number | undefined, kinks: number): void {
    const share = ratio ?? -Infinity;
    const isCutShort = length > 0.9 * this.radius && share >= FAIR;
    this.isBlocked = ratio === undefined || (this.isBlocked && isCutShort);
    if (share > GOOD) this.radius = Math.max(this.radius, 2 * length) * 2 ** kinks;
    else if (!(share > FAIR)) this.radius = (share > DIRE ? 0.5 : 0.25) * Math.min(this.radius, length);
  }

  private sizeOf({ x }: Trial): number {
    return norm(x.map((value, at) => value * this.effects[at]));
  }
}
