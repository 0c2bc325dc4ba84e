import type { Problem } from "../problem.ts";

export interface Curve {
  value(x: number): number;
  slope(x: number): number;
}

export const power = (exponent: number): Curve => ({
  value: (x) => (exponent === 2 ? x * x : x ** exponent),
  slope: (x) => (exponent === 2 ? 2 * x : exponent * x ** (exponent - 1)),
});
export const exponential: Curve = { value: Math.exp, slope: Math.exp };

/**
 * Builds a sparse problem whose conditions are sums of terms in one unknown each. Like the tfjs back ends, it rounds
 * its Jacobian to float32 until it is sharpened. Auxiliaries have negative numbers until `problem` places them.
 */
export class TermModel {
  readonly constants: number[] = [];
  readonly #lower: number[] = [];
  readonly #upper: number[] = [];
  readonly #rows: number[] = [];
  readonly #columns: number[] = [];
  readonly #coefficients: number[] = [];
  readonly #curves: (Curve | undefined)[] = [];
  #auxiliaries = 0;

  variable(constant = 0, lower = 0, upper = Infinity): number {
    this.#lower.push(lower);
    this.#upper.push(upper);
    return this.constants.push(constant) - 1;
  }

  /** A sum to which `add` gives terms. It may read only earlier auxiliaries. */
  auxiliary(): number {
    return -++this.#auxiliaries;
  }

  add(row: number, column: number, coefficient: number, curve?: Curve): void {
    this.#rows.push(row);
    this.#columns.push(column);
    this.#coefficients.push(coefficient);
    this.#curves.push(curve);
  }

  /** Puts a decision into a constraint, and the constraint's multiplier into the decision's condition. */
  couple(multiplier: number, decision: number, coefficient: number): void {
    this.add(multiplier, decision, coefficient);
    this.add(decision, multiplier, -coefficient);
  }

  problem(): Problem {
    const n = this.constants.length;
    const size = n + this.#auxiliaries;
    const place = (unknown: number) => (unknown < 0 ? n - unknown - 1 : unknown);
    const termStart = new Int32Array(size + 1);
    for (const row of this.#rows) termStart[place(row) + 1]++;
    for (let row = 0; row < size; row++) termStart[row + 1] += termStart[row];
    const sorted = new Int32Array(this.#rows.length);
    const next = termStart.slice();
    for (const [term, row] of this.#rows.entries()) sorted[next[place(row)]++] = term;
    const reads = sorted.map((term) => place(this.#columns[term]));
    const coefficients = Float64Array.from(sorted, (term) => this.#coefficients[term]);
    const curves = Array.from(sorted, (term) => this.#curves[term]);

    const rowStart = new Int32Array(size + 1);
    const columns: number[] = [];
    const entryOf = new Int32Array(sorted.length);
    const latest = new Int32Array(size).fill(-1);
    for (let row = 0; row < size; row++) {
      if (row >= n) columns.push(row);
      for (let t = termStart[row]; t < termStart[row + 1]; t++) {
        if (latest[reads[t]] < rowStart[row]) latest[reads[t]] = columns.push(reads[t]) - 1;
        entryOf[t] = latest[reads[t]];
      }
      rowStart[row + 1] = columns.length;
    }

    const point = new Float64Array(size);
    const total = (row: number) => {
      let sum = 0;
      for (let t = termStart[row]; t < termStart[row + 1]; t++) {
        const curve = curves[t];
        sum += coefficients[t] * (curve ? curve.value(point[reads[t]]) : point[reads[t]]);
      }
      return sum;
    };
    const moveTo = (x: Float64Array) => {
      point.set(x);
      for (let row = n; row < size; row++) point[row] = total(row);
    };
    let rough = true;
    return {
      lower: Float64Array.from(this.#lower),
      upper: Float64Array.from(this.#upper),
      pattern: { rowStart, columns: Int32Array.from(columns) },
      evaluate: (x, f) => {
        moveTo(x);
        for (let row = 0; row < n; row++) f[row] = this.constants[row] + total(row);
      },
      jacobian(x, entries) {
        moveTo(x);
        entries.fill(0);
        for (let t = 0; t < reads.length; t++) {
          const partial = coefficients[t] * (curves[t]?.slope(point[reads[t]]) ?? 1);
          entries[entryOf[t]] += (t < termStart[n] ? 1 : -1) * (rough ? Math.fround(partial) : partial);
        }
        for (let row = n; row < size; row++) entries[rowStart[row]] = 1;
      },
      sharpen() {
        const wasRough = rough;
        rough = false;
        return wasRough;
      },
    };
  }
}
