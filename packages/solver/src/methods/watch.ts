import type { Ending, Run } from "../run.ts";
import { LARGE } from "../scaling/settle.ts";
import { accept } from "../verdict/accept.ts";
import type { Iterate } from "../verdict/candidate.ts";

/** A merit below this is all rounding, and no longer tells a better point from a worse. */
export const NOISE = 1e-27;
/** How many times its scale a variable may grow before it counts as running away. */
export const RUNAWAY = 1e13;

const MEMORY = 4;
/** Below this merit a steep rise comes from a few variables that cross their bounds, and is soon made good. */
const NEAR = 1e-4;
/** A flat root is approached only linearly, long after the merit has sunk into noise. */
const MOST_QUIET_ITERATIONS = 25;
/** An attempt that keeps meeting false limits is on its way to one. */
const MOST_FALSE_LIMITS = 4;
const USUAL_SHIFT = 1e-10;
/** How many more steps an attempt takes for the sake of x, when F is already small enough. */
const MOST_EXTRA_STEPS = 3;

export interface Limits {
  /** How many iterations may pass without progress. */
  readonly patience: number;
  readonly iterations: number;
}

/** Follows one attempt's merit, a mean square of scaled errors, and says when to test for success or to give up. */
export class Watch {
  /** What to add to the diagonal of the scaled F', which is singular wherever the answer is not unique. */
  shift = USUAL_SHIFT;
  readonly #run: Run;
  readonly #limits: Limits;
  readonly #merits: number[] = [];
  readonly #earlierFalseLimits: number;
  #record = Infinity;
  #sinceRecord = 0;
  #quiet = 0;
  #extraSteps = 0;

  constructor(run: Run, limits: Limits) {
    this.#run = run;
    this.#limits = limits;
    this.#earlierFalseLimits = run.falseLimits;
  }

  get age(): number {
    return this.#merits.length - 1;
  }

  /** Takes the merit after a step of `run.step`. */
  note(merit: number): void {
    const run = this.#run;
    run.converging = merit > NOISE && merit < 1e-2 * (this.#merits.at(-1) ?? 0);
    // On the way back down from a rise, a good step is progress too.
    if (!(merit < 0.5 * (this.#merits.at(-1) ?? 0)) || this.#sinceRecord < 4) this.#sinceRecord++;
    this.#merits.push(merit);
    run.progress = merit < 1e-10 ? 0 : merit / this.#merits[0];
    if (merit < NOISE) this.#quiet++;
    if (merit < 0.7 * this.#record || merit < NOISE) {
      this.#record = merit;
      this.#sinceRecord = 0;
    }
    // A short step means a matrix too near singular to trust. A flat root needs the opposite: no shift to speak of.
    if (this.age === 0) return;
    if (run.step < 1e-3) this.shift = Math.max(this.shift, USUAL_SHIFT) * 1e3;
    else if (run.step > 0.5)
      this.shift = Math.max(this.shift / 100, merit < 1e-16 && !run.converging ? 1e-30 : USUAL_SHIFT);
  }

  /** The merit that a step must beat. It may rise for a while, since a step that changes the active set raises it. */
  get reference(): number {
    const recent = Math.max(...this.#merits.slice(-MEMORY));
    const last = this.#merits[this.age];
    return Math.max(NOISE, Math.min(recent, (last < NEAR ? 100 : 2) * last));
  }

  get exhausted(): boolean {
    const spent = this.#quiet > MOST_QUIET_ITERATIONS || this.age >= this.#limits.iterations;
    return spent || this.#isMisled || this.#sinceRecord >= this.#limits.patience || this.shift > 1e3;
  }

  /** Whether this merit continues a steady, slow fall, as on the way out of a pole or down an exponential. */
  isCreeping(merit: number): boolean {
    if (this.age < 1 || this.#run.step < 1) return false;
    const [before, last] = this.#merits.slice(-2);
    const [earlier, later] = [last / before, merit / last];
    return later > 0.05 && later < 0.9 && Math.abs(later / earlier - 1) < 0.2;
  }

  /** Records an iterate, and checks it if it has a chance. */
  solvedAt(iterate: Iterate): boolean {
    const run = this.#run;
    const merit = this.#merits[this.age];
    const { tolerance } = run.settings;
    run.visit(iterate.x, iterate.f);
    const isSettled = this.#hasSettled(iterate.x);
    const levelled = merit < 1e-16 && this.#sinceRecord > 1;
    if ((run.residual > tolerance || merit > tolerance) && merit > 1e-25 && !levelled) return false;
    if (!isSettled && this.#extraSteps++ < MOST_EXTRA_STEPS) return false;
    return accept(run, iterate, this.#sinceRecord > 2 || this.#quiet > 3 ? "stalled" : "strict");
  }

  giveUp(iterate: Iterate): Ending {
    if (!this.#isMisled) return accept(this.#run, iterate, "stalled") ? "solved" : "stalled";
    this.#run.progress = 1;
    return "stalled";
  }

  /**
   * Where F is flat, as travel times are on empty roads, it is tiny long before x is right. The next move should be
   * to the last as this error is to the one before. In a large model a step costs too much to be spent on that.
   */
  #hasSettled(x: Float64Array): boolean {
    const { space, settings } = this.#run;
    if (x.length >= LARGE) return true;
    const previous = space.vector("previous");
    let moved = 0;
    for (let i = 0; i < x.length; i++)
      moved = Math.max(moved, Math.abs(x[i] - previous[i]) / Math.max(Math.abs(x[i]), space.scale[i]));
    previous.set(x);
    const [merit, before] = [this.#merits[this.age], this.#merits[this.age - 1]];
    return !(merit > NOISE && merit < before && moved * Math.sqrt(merit / before) > 30 * settings.tolerance);
  }

  get #isMisled(): boolean {
    return this.#run.falseLimits - this.#earlierFalseLimits >= MOST_FALSE_LIMITS;
  }
}
