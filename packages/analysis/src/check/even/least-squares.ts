import type { System } from "@clsc/dsl";
import { Solver, type SparsePattern } from "@clsc/solver";
import { type Jacobian, largest, type Subproblem } from "@clsc/solver/linearisation";

const MOST_ITERATIONS = 60;
const TOLERANCE = 1e-10;
/** What is left of terms that cancel would mislead the solver about the sizes of the variables. */
const CANCELLED = 1e-12;

/** Where the conditions are linearised, and what each must keep to: its value, or with 1 or −1 only that sign. */
export interface Footing {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly jacobian: Jacobian;
  readonly signs: Int8Array;
}

/**
 * The values v of some variables that are nearest to their targets while the linearised conditions A·v + b go on
 * holding. With a multiplier y for each condition this is a monotone problem: v ⟂ v − target − Aᵀy and y ⟂ A·v + b.
 * Its pattern depends only on which variables move, so it serves again under other data.
 */
export class LeastSquares implements Subproblem {
  readonly isCheckedByCaller = true;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly pattern: SparsePattern;
  /** The Jacobian's columns, which are the places and then the auxiliaries that follow them, and its rows. */
  private readonly columns: number[];
  private readonly rows: number[] = [];
  /** For each entry of A: its place in the Jacobian, and its two places here. */
  private readonly sources: number[] = [];
  private readonly twins: Int32Array;
  private readonly entries: Float64Array;
  private readonly constants: Float64Array;
  private solver: Solver | undefined;
  private last: Float64Array | undefined;

  constructor(
    private readonly system: System,
    readonly places: readonly number[],
    { pattern: { rowStart, columns }, auxiliaryOrder, variables }: Jacobian,
  ) {
    const positions = new Int32Array(rowStart.length - 1).fill(-1);
    const lines: number[][] = places.map((_, at) => [at]);
    const ends: number[] = [];
    this.columns = [...places];
    for (const [at, place] of places.entries()) positions[place] = at;
    const take = (row: number): void => {
      let first = rowStart[row];
      while (first < rowStart[row + 1] && positions[columns[first]] < 0) first++;
      if (first === rowStart[row + 1]) return;
      if (row >= variables) {
        positions[row] = this.columns.push(row) - 1;
        lines.push([positions[row]]);
      }
      for (let p = rowStart[row]; p < rowStart[row + 1]; p++) if (positions[columns[p]] >= 0) this.sources.push(p);
      this.rows.push(row);
      ends.push(this.sources.length);
    };
    for (const row of auxiliaryOrder) take(row);
    for (let row = 0; row < variables; row++) take(row);

    const count = this.columns.length;
    const offsets = this.sources.map(() => 0);
    for (const [k, end] of ends.entries()) {
      const line: number[] = [];
      for (let at = ends[k - 1] ?? 0; at < end; at++) {
        line.push(positions[columns[this.sources[at]]]);
        offsets[at] = lines[line[line.length - 1]].push(count + k) - 1;
      }
      lines.push(line);
    }
    const starts = new Int32Array(lines.length + 1);
    for (const [at, line] of lines.entries()) starts[at + 1] = starts[at] + line.length;
    this.pattern = { rowStart: starts, columns: Int32Array.from(lines.flat()) };
    this.twins = Int32Array.from(this.sources, (p, at) => starts[positions[columns[p]]] + offsets[at]);
    this.entries = new Float64Array(starts[lines.length]);
    [this.lower, this.upper, this.constants] = [0, 1, 2].map(() => new Float64Array(lines.length));
  }

  /** A value for each place, or undefined if the solver found none. */
  nearest(footing: Footing, targets: readonly number[]): Float64Array | undefined {
    this.writeVariables(footing, targets);
    for (let k = 0; k < this.rows.length; k++) this.writeCondition(footing, k);
    this.solver ??= new Solver(this);
    const limits = { tolerance: TOLERANCE, maxIterations: MOST_ITERATIONS };
    const { status, x } = this.solver.solve({ ...limits, start: this.last, warm: true });
    this.last = status === "solved" ? x : undefined;
    return this.last?.subarray(0, this.places.length);
  }

  evaluate(x: Float64Array, f: Float64Array): void {
    const { entries, constants } = this;
    const { rowStart, columns } = this.pattern;
    for (let row = 0; row < f.length; row++) {
      let sum = constants[row];
      for (let p = rowStart[row]; p < rowStart[row + 1]; p++) sum += entries[p] * x[columns[p]];
      f[row] = sum;
    }
  }

  /** A condition whose own terms are all near 0 is no more exact than the largest value. */
  magnitudes(x: Float64Array, sizes: Float64Array): void {
    sizes.fill(largest(x, this.places.length));
  }

  jacobian(_: Float64Array, entries: Float64Array): void {
    entries.set(this.entries);
  }

  private writeVariables({ x }: Footing, targets: readonly number[]): void {
    const { system, lower, upper } = this;
    for (const [at, column] of this.columns.entries()) {
      const isPlace = column < x.length;
      [lower[at], upper[at]] = isPlace ? [system.lower[column], system.upper[column]] : [-Infinity, Infinity];
      this.entries[this.pattern.rowStart[at]] = Number(isPlace);
      this.constants[at] = isPlace ? -targets[at] : 0;
    }
  }

  /** Each row is scaled to a largest slope of 1. An auxiliary stands for its change. */
  private writeCondition({ x, f, jacobian, signs }: Footing, k: number): void {
    const { entries, sources, system, lower, upper } = this;
    const { rowStart, columns } = this.pattern;
    const [row, line] = [this.rows[k], this.columns.length + k];
    const [first, end, base] = [rowStart[line], rowStart[line + 1], rowStart[this.columns.length]];
    let steepest = 0;
    for (let p = first; p < end; p++) steepest = Math.max(steepest, Math.abs(jacobian.entries[sources[p - base]]));
    const isIdle = steepest === 0 || (row < x.length && system.lower[row] === system.upper[row]);
    const sign = signs[row] ?? 0;
    let terms = 0;
    let constant = isIdle || !(sign * f[row] > 0) ? 0 : f[row] / steepest;
    for (let p = first; p < end; p++) {
      entries[p] = isIdle ? 0 : jacobian.entries[sources[p - base]] / steepest;
      entries[this.twins[p - base]] = -entries[p];
      const term = entries[p] * (x[this.columns[columns[p]]] ?? 0);
      constant -= term;
      terms += Math.abs(term);
    }
    const isVoid = isIdle || !Number.isFinite(constant);
    this.constants[line] = isVoid || Math.abs(constant) < CANCELLED * terms ? 0 : constant;
    lower[line] = isVoid || sign > 0 ? 0 : -Infinity;
    upper[line] = isVoid || sign < 0 ? 0 : Infinity;
  }
}
