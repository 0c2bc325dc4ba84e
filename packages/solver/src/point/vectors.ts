import { sharedReals } from "../threads/shared-arrays.ts";

const LONGEST_KEPT = 200_000;

/**
 * Lends vectors, as a stack. A vector has one owner, from `take` until the scope that took it ends, and holds nothing
 * of use when it is taken. Fresh memory costs more than a pass over it, so the same vectors serve every solve.
 */
export class Vectors {
  readonly #variables: number;
  readonly #size: number;
  readonly #lifted: Float64Array[] = [];
  readonly #plain: Float64Array[] = [];
  #lent = 0;

  constructor(variables: number, size: number) {
    this.#variables = variables;
    this.#size = size;
  }

  /** How many are lent, for `releaseTo`. */
  get mark(): number {
    return this.#lent;
  }

  /** With an entry for each variable. */
  take(): Float64Array {
    return this.#plain[this.#next()];
  }

  /** With further entries for the auxiliaries. */
  takeLifted(): Float64Array {
    return this.#lifted[this.#next()];
  }

  releaseTo(mark: number): void {
    this.#lent = mark;
  }

  /** Lets go of very long vectors, since whatever examines the answer needs their memory more. */
  endSolve(): void {
    if (this.#size <= LONGEST_KEPT) return;
    this.#lifted.length = 0;
    this.#plain.length = 0;
    this.#lent = 0;
  }

  /** Takes back whatever `work` has taken. */
  scope<Result>(work: () => Result): Result {
    const { mark } = this;
    const result = work();
    this.releaseTo(mark);
    return result;
  }

  #next(): number {
    if (this.#lent === this.#lifted.length) {
      const vector = sharedReals(this.#size);
      this.#lifted.push(vector);
      this.#plain.push(vector.subarray(0, this.#variables));
    }
    return this.#lent++;
  }
}
