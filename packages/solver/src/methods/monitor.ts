import { naturalResidual } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { DRIFT, LARGE, MONITOR, NOISE, RUNAWAY, SHIFT } from "../settings.ts";
import type { Refusal } from "../verdict/refusal.ts";
import { type Effort, verdictOn } from "../verdict/verdict.ts";
import type { Ending, Progress, Result } from "./method.ts";

export interface Patience {
  /** How many iterations may pass without progress. */
  readonly patience: number;
  readonly iterations: number;
  /** An attempt that ends with this share of its first merit has advanced. */
  readonly advance: number;
  /** Whether short steps are expected, as where F is steep, and so no sign of trouble. */
  readonly isPatient?: boolean;
}

/** Follows one attempt's merit, a mean square of scaled errors, and says when the attempt ends and how. */
export class Monitor {
  /** What to add to the diagonal of the scaled F', which is singular wherever the answer is not unique. */
  shift: number = SHIFT.usual;
  progress: Progress = { residual: Infinity, step: 1 };
  readonly #space: Workspace;
  readonly #point: Point;
  readonly #tolerance: number;
  readonly #limits: Patience;
  readonly #merits: number[] = [];
  readonly #refusals: Refusal[] = [];
  /** x before the latest step. A large problem does without. */
  readonly #previous: Float64Array | undefined;
  #extent = 0;
  #driftingSteps = 0;
  #record = Infinity;
  #sinceRecord = 0;
  #quiet = 0;
  #extraSteps = 0;

  constructor(space: Workspace, point: Point, tolerance: number, limits: Patience) {
    this.#space = space;
    this.#point = point;
    this.#tolerance = tolerance;
    this.#limits = limits;
    this.#previous = space.variables < LARGE ? space.vectors.take() : undefined;
  }

  get age(): number {
    return this.#merits.length - 1;
  }

  /** The share of its first merit that the attempt has left. */
  get remaining(): number {
    return this.#merit / this.#merits[0];
  }

  /** Whether the latest step has cut the error sharply. */
  get isConverging(): boolean {
    return this.#merit > NOISE && this.#merit < MONITOR.sharpFall * this.#meritBefore;
  }

  /** The merit that a step must beat. It may rise for a while, since a step that changes the active set raises it. */
  get reference(): number {
    const recent = Math.max(...this.#merits.slice(-MONITOR.memory));
    const rise = this.#merit < MONITOR.near ? MONITOR.riseWhenNear : MONITOR.rise;
    return Math.max(NOISE, Math.min(recent, rise * this.#merit));
  }

  /** Takes the merit and the largest |x|/scale after a step. Returns the attempt's result if it ends here. */
  observe(merit: number, step: number, extent: number): Result | undefined {
    const { x, f } = this.#point;
    this.progress = { residual: naturalResidual(this.#space, x, f), step };
    this.#note(merit);
    if (this.age > 0) this.#adaptShift(step);
    if (this.#hasChance() && this.#accepts(this.#effort)) return { ending: "solved" };
    if (extent > RUNAWAY || this.#isDrifting(extent)) return { ending: "diverged", refusal: this.#refusals.at(-1) };
    if (this.#refusals.length >= MONITOR.refusals) return { ending: "stalled", refusal: this.#refusals.at(-1) };
    return this.#isExhausted ? this.giveUp() : undefined;
  }

  giveUp(): Result {
    return this.#accepts("last") ? { ending: "solved" } : { ending: this.#ending, refusal: this.#refusals.at(-1) };
  }

  /** Whether this merit continues a steady, slow fall, as on the way out of a pole or down an exponential. */
  isCreeping(merit: number): boolean {
    if (this.age < 1 || this.progress.step < 1) return false;
    const [earlier, later] = [this.#merit / this.#meritBefore, merit / this.#merit];
    const { fastest, slowest, steadiness } = MONITOR.creep;
    return later > fastest && later < slowest && Math.abs(later / earlier - 1) < steadiness;
  }

  get #merit(): number {
    return this.#merits[this.age];
  }

  get #meritBefore(): number {
    return this.age > 0 ? this.#merits[this.age - 1] : 0;
  }

  get #ending(): Ending {
    if (this.#refusals.length > 0) return "stalled";
    if (this.#merit < MONITOR.close) return "close";
    return this.remaining <= this.#limits.advance ? "advanced" : "stalled";
  }

  get #effort(): Effort {
    if (this.#sinceRecord > 2 || this.#quiet > 3) return "last";
    return this.isConverging ? "quick" : "thorough";
  }

  get #isExhausted(): boolean {
    const { iterations, patience } = this.#limits;
    const spent = this.#quiet > MONITOR.quietIterations || this.age >= iterations;
    return spent || this.#sinceRecord >= patience || this.shift > SHIFT.most;
  }

  /** Where constraints conflict, full steps leave the merit as it is, and only the shift holds the multipliers back. */
  #isDrifting(extent: number): boolean {
    const isLevel = Math.abs(this.#merit / this.#meritBefore - 1) < DRIFT.level && this.#merit > MONITOR.level;
    const drifts = isLevel && this.progress.step === 1 && extent > this.#extent + DRIFT.growth;
    this.#driftingSteps = drifts ? this.#driftingSteps + 1 : 0;
    this.#extent = extent;
    return this.#driftingSteps >= DRIFT.steps;
  }

  #note(merit: number): void {
    this.#merits.push(merit);
    // On the way back down from a rise, a good step is progress too.
    if (!(merit < 0.5 * this.#meritBefore) || this.#sinceRecord < MONITOR.memory) this.#sinceRecord++;
    if (merit < NOISE) this.#quiet++;
    if (merit < MONITOR.record * this.#record || merit < NOISE) {
      this.#record = merit;
      this.#sinceRecord = 0;
    }
  }

  /** A short step means a matrix too near singular to trust. A flat root needs the opposite: no shift to speak of. */
  #adaptShift(step: number): void {
    const isFlat = this.#merit < MONITOR.level && !this.isConverging;
    if (this.#limits.isPatient ? step === 0 : step < SHIFT.shortStep)
      this.shift = Math.max(this.shift, SHIFT.usual) * SHIFT.growth;
    else if (step > SHIFT.longStep) this.shift = Math.max(this.shift / SHIFT.decay, isFlat ? SHIFT.least : SHIFT.usual);
  }

  #hasChance(): boolean {
    const merit = this.#merit;
    const isMoving = this.#isMoving();
    const isWithin = this.progress.residual <= this.#tolerance && merit <= this.#tolerance;
    const hasLevelled = merit <= 100 * NOISE || (merit < MONITOR.level && this.#sinceRecord > 1);
    return (isWithin || hasLevelled) && !(isMoving && this.#extraSteps++ < MONITOR.extraSteps);
  }

  #accepts(effort: Effort): boolean {
    const verdict = verdictOn(this.#space, this.#point, this.#tolerance, effort);
    if (typeof verdict === "object") this.#refusals.push(verdict);
    return verdict === "solved";
  }

  /**
   * Where F is flat, as travel times are on empty roads, it is tiny long before x is right. The next move should be
   * to the last as this error is to the one before.
   */
  #isMoving(): boolean {
    const previous = this.#previous;
    if (previous === undefined) return false;
    const { scale } = this.#space;
    const { x } = this.#point;
    let moved = 0;
    for (let i = 0; i < x.length; i++)
      moved = Math.max(moved, Math.abs(x[i] - previous[i]) / Math.max(Math.abs(x[i]), scale[i]));
    previous.set(x);
    const fall = this.#merit / this.#meritBefore;
    return this.#merit > NOISE && fall < 1 && moved * Math.sqrt(fall) > MONITOR.moving * this.#tolerance;
  }
}
