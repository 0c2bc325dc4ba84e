import { naturalResidual } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { ENDING, LARGE, NOISE, RUNAWAY, SHIFT } from "../settings.ts";
import type { Refusal } from "../verdict/refusal.ts";
import { type Effort, verdictOn } from "../verdict/verdict.ts";
import { Merits } from "./merits.ts";
import type { Ending, Progress, Result } from "./method.ts";

export interface Patience {
  /** How many iterations may pass without progress, and how many in all. */
  readonly patience: number;
  readonly iterations: number;
  /** Whether short steps are expected, as where F is steep, and so no sign of trouble. */
  readonly isPatient?: boolean;
}

/** Follows one attempt, asks for the verdict when it has a chance, and says when the attempt ends and how. */
export class Monitor {
  readonly merits = new Merits();
  /** What to add to the diagonal of the scaled F', which is singular wherever the answer is not unique. */
  shift: number = SHIFT.usual;
  progress: Progress = { residual: Infinity, step: 1 };
  readonly #space: Workspace;
  readonly #point: Point;
  readonly #tolerance: number;
  readonly #limits: Patience;
  readonly #refusals: Refusal[] = [];
  /** x before the latest step. A large problem does without. */
  readonly #previous: Float64Array | undefined;
  #extent = 0;
  #driftingSteps = 0;
  #extraSteps = 0;

  constructor(space: Workspace, point: Point, tolerance: number, limits: Patience) {
    this.#space = space;
    this.#point = point;
    this.#tolerance = tolerance;
    this.#limits = limits;
    this.#previous = space.variables < LARGE ? space.vectors.take() : undefined;
  }

  /** Takes the merit and the largest |x|/scale after a step. Returns the attempt's result if it ends here. */
  observe(merit: number, step: number, extent: number): Result | undefined {
    const { merits } = this;
    const { x, f } = this.#point;
    const { iterations, patience } = this.#limits;
    this.progress = { residual: naturalResidual(this.#space, x, f), step };
    merits.add(merit);
    if (merits.age > 0) this.#adaptShift(step);
    if (this.#hasChance() && this.#accepts(this.#effort)) return { ending: "solved" };
    if (this.#runsAway(extent)) return this.#failure("diverged");
    if (this.#refusals.length >= ENDING.refusals) return this.#failure("stalled");
    const isSpent = merits.age >= iterations || merits.sinceRecord >= patience || merits.inNoise > ENDING.inNoise;
    return isSpent || this.shift > SHIFT.most ? this.giveUp() : undefined;
  }

  giveUp(): Result {
    if (this.#accepts("last")) return { ending: "solved" };
    return this.#failure(this.#refusals.length === 0 && this.merits.latest < ENDING.close ? "close" : "stalled");
  }

  #failure(ending: Ending): Result {
    return { ending, refusal: this.#refusals.at(-1) };
  }

  get #effort(): Effort {
    const { sinceRecord, inNoise, isConverging } = this.merits;
    if (sinceRecord >= ENDING.stuck || inNoise > ENDING.stuck) return "last";
    return isConverging ? "quick" : "thorough";
  }

  /** A short step means a matrix too near singular to trust. A flat root needs the opposite: no shift to speak of. */
  #adaptShift(step: number): void {
    const isShort = this.#limits.isPatient ? step === 0 : step < SHIFT.shortStep;
    const isFlat = this.merits.latest < ENDING.level && !this.merits.isConverging;
    if (isShort) this.shift = Math.max(this.shift, SHIFT.usual) * SHIFT.growth;
    else if (step > SHIFT.longStep) this.shift = Math.max(this.shift / SHIFT.decay, isFlat ? SHIFT.least : SHIFT.usual);
  }

  /** Where constraints conflict, full steps leave the merit as it is, and only the shift holds the multipliers back. */
  #runsAway(extent: number): boolean {
    const isLevel = Math.abs(this.merits.fall - 1) < RUNAWAY.level && this.merits.latest > ENDING.level;
    const drifts = isLevel && this.progress.step === 1 && extent > this.#extent + RUNAWAY.growth;
    this.#driftingSteps = drifts ? this.#driftingSteps + 1 : 0;
    this.#extent = extent;
    return extent > RUNAWAY.extent || this.#driftingSteps >= RUNAWAY.steps;
  }

  #hasChance(): boolean {
    const { latest, sinceRecord } = this.merits;
    const isMoving = this.#isMoving();
    const isWithin = this.progress.residual <= this.#tolerance && latest <= this.#tolerance;
    const hasLevelled = latest <= ENDING.rounded || (latest < ENDING.level && sinceRecord > 1);
    return (isWithin || hasLevelled) && !(isMoving && this.#extraSteps++ < ENDING.extraSteps);
  }

  #accepts(effort: Effort): boolean {
    const verdict = verdictOn(this.#space, this.#point, this.#tolerance, effort);
    if (typeof verdict === "object") this.#refusals.push(verdict);
    return verdict === "solved";
  }

  /** The next move should be to the last as this error is to the one before. */
  #isMoving(): boolean {
    const previous = this.#previous;
    if (previous === undefined) return false;
    const { scale } = this.#space;
    const { x } = this.#point;
    const { latest, fall } = this.merits;
    let moved = 0;
    for (let i = 0; i < x.length; i++) {
      moved = Math.max(moved, Math.abs(x[i] - previous[i]) / Math.max(Math.abs(x[i]), scale[i]));
    }
    previous.set(x);
    return latest > NOISE && fall < 1 && moved * Math.sqrt(fall) > ENDING.moving * this.#tolerance;
  }
}
