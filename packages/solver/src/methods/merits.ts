import { CREEP, MERIT, NOISE } from "../settings.ts";

/** The merits of one attempt's iterates. A merit is a mean square of scaled errors. */
export class Merits {
  /** Iterations since the merit last fell clearly below its record. */
  sinceRecord = 0;
  /** Iterations at which it was all rounding. */
  inNoise = 0;
  readonly #all: number[] = [];
  #record = Infinity;

  /** The number of steps taken. */
  get age(): number {
    return this.#all.length - 1;
  }

  get latest(): number {
    return this.#all[this.age];
  }

  /** The share of the merit that the latest step has left. Infinite before the first. */
  get fall(): number {
    return this.age > 0 ? this.latest / this.#all[this.age - 1] : Infinity;
  }

  /** The share of the first merit that is left. */
  get remaining(): number {
    return this.latest / this.#all[0];
  }

  get isConverging(): boolean {
    return this.latest > NOISE && this.fall < MERIT.sharpFall;
  }

  /** What a step must beat, by the nonmonotone rule of Grippo, Lampariello and Lucidi. */
  get reference(): number {
    const recent = Math.max(...this.#all.slice(-MERIT.memory));
    const rise = this.latest < MERIT.near ? MERIT.riseWhenNear : MERIT.rise;
    return Math.max(NOISE, Math.min(recent, rise * this.latest));
  }

  /** Whether this merit would continue a steady, slow fall, as at a flat root or on the way out of a pole. */
  isCreeping(merit: number): boolean {
    const fall = merit / this.latest;
    return fall > CREEP.fastest && fall < CREEP.slowest && Math.abs(fall / this.fall - 1) < CREEP.steadiness;
  }

  add(merit: number): void {
    this.#all.push(merit);
    // On the way back down from a rise, a good step is progress too.
    if (!(this.fall < MERIT.goodFall) || this.sinceRecord < MERIT.memory) this.sinceRecord++;
    if (merit < NOISE) this.inNoise++;
    if (merit < MERIT.record * this.#record || merit < NOISE) {
      this.#record = merit;
      this.sinceRecord = 0;
    }
  }
}
