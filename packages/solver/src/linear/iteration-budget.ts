/** What one iteration costs for each entry and each unknown, in flops of the dense kernel. */
const ENTRY_COST = 60;
const UNKNOWN_COST = 120;
/** The share of one factorisation's cost that iteration may spend on one matrix. */
const SHARE = 0.5;
/** With fewer iterations than this to spend, trying is not worth while. */
const FEWEST_ITERATIONS = 100;
const MOST_ITERATIONS = 20_000;

/**
 * How long to iterate in place of factoring. A graph with no small separators, such as a random network, fills its
 * factors whatever the order, but it is so well connected that iteration converges quickly.
 */
export function affordableIterations(flops: number, order: number, entries: number): number {
  const affordable = Math.floor((SHARE * flops) / iterationCost(order, entries));
  return affordable >= FEWEST_ITERATIONS ? Math.min(affordable, MOST_ITERATIONS) : 0;
}

/**
 * Where the factors cannot fit, iteration is all there is. It is given up once the residual stops halving, so that the
 * model is refused in seconds: the wait is about this many flops.
 */
const WAITING_FLOPS = 1e10;
const LEAST_PATIENCE = 30;

export function patienceWithoutFactors(order: number, entries: number): number {
  return Math.max(LEAST_PATIENCE, Math.floor(WAITING_FLOPS / iterationCost(order, entries)));
}

function iterationCost(order: number, entries: number): number {
  return ENTRY_COST * entries + UNKNOWN_COST * order;
}

/** On the linking unknowns of a bordered form. The kernel cuts this to what each matrix is worth. */
export const MOST_ON_BORDER = 500;

/** Rations iteration, so that little is lost where it keeps failing. */
export class IterationBudget {
  readonly #iterations: number;
  #matricesToSkip = 0;
  #failures = 0;
  /** Whether iteration has been enough for the latest matrix so far. */
  #isHolding = false;

  constructor(iterations: number) {
    this.#iterations = iterations;
  }

  /** The iterations that all the solves with a new matrix may take together; 0 if it is to be factored. */
  forNextMatrix(): number {
    if (this.#isHolding) this.#failures = 0;
    this.#isHolding = this.#matricesToSkip-- <= 0;
    return this.#isHolding ? this.#iterations : 0;
  }

  /** Each failure in a row doubles the pause before the next try. */
  noteFailure(): void {
    this.#isHolding = false;
    this.#matricesToSkip = 2 ** this.#failures++ - 1;
  }
}
