import type { Run } from "../run.ts";
import { accept } from "../verdict/accept.ts";

/** A merit below this is all rounding, and no longer tells a better point from a worse. */
export const NOISE = 1e-27;
/** How many times its scale a variable may grow before it counts as running away. */
export const RUNAWAY = 1e13;

const MEMORY = 5;
const MOST_ITERATIONS = 250;
/** A flat root is approached only linearly, long after the merit has sunk into noise. */
const MOST_QUIET_ITERATIONS = 60;

/** Follows one attempt's merit, a mean square of scaled errors, and says when to test for success or to give up. */
export class Watch {
  readonly #run: Run;
  readonly #patience: number;
  readonly #merits: number[] = [];
  #record = Infinity;
  #sinceRecord = 0;
  #quiet = 0;

  constructor(run: Run, patience: number) {
    this.#run = run;
    this.#patience = patience;
  }

  note(merit: number): void {
    this.#merits.push(merit);
    this.#run.cameClose = merit < 1e-6 * this.#merits[0] || merit < 1e-10;
    this.#sinceRecord++;
    if (merit < NOISE) this.#quiet++;
    if (merit < 0.7 * this.#record || merit < NOISE) {
      this.#record = merit;
      this.#sinceRecord = 0;
    }
  }

  /** The merit that a step must beat. It may rise for a while, since a step that changes the active set raises it. */
  get reference(): number {
    return Math.max(NOISE, ...this.#merits.slice(-MEMORY));
  }

  get exhausted(): boolean {
    return (
      this.#sinceRecord >= this.#patience ||
      this.#quiet > MOST_QUIET_ITERATIONS ||
      this.#merits.length > MOST_ITERATIONS
    );
  }

  /** Records an iterate, and checks it if it has a chance. */
  solvedAt(x: Float64Array, f: Float64Array): boolean {
    const run = this.#run;
    const merit = this.#merits[this.#merits.length - 1];
    run.visit(x, f);
    const levelled = merit < 1e-16 && this.#sinceRecord > 0;
    if (run.residual > run.settings.tolerance && merit > 1e-25 && !levelled) return false;
    return accept(run, x, f, this.#sinceRecord > 2 || this.#quiet > MOST_QUIET_ITERATIONS ? "stalled" : "strict");
  }
}
