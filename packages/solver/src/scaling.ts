import type { Workspace } from "./workspace.ts";

const MOST_PASSES = 60;
/** The fit ends once a pass moves the logarithms by less than this, in root mean square. */
const SETTLED = 0.15;
/** Keeps the squares of scales within float64. */
const LARGEST_LOG = 120;

/**
 * Finds the units in which the problem's numbers are nearest to 1, and writes them to `space.scale` and
 * `space.weight`. It is a least-squares fit, to the logarithms of the linearised problem, of
 *
 *     |F'_ij|·scale_j = size_i / (terms in row i),    |constant_i| = size_i,    |bound_j| = scale_j,
 *
 * so a change of units changes the result by just that factor. With `near`, scale_j is also drawn to |x_j|.
 */
export function fitScales(space: Workspace, x: Float64Array, f: Float64Array, near: boolean): void {
  space.differentiate(x);
  const fit = new LogFit(space);
  fit.readRows(x, f);
  fit.readColumns(near ? x : undefined);
  fit.minimise();
  fit.write();
}

/** The rows' sizes are eliminated, which leaves a system for the columns that conjugate gradients solve. */
class LogFit {
  readonly #space: Workspace;
  readonly #logScale: Float64Array;
  readonly #descent: Float64Array;
  /** How many observations each column and row has, and the mean of a row's when every scale is 1. */
  readonly #columnCount: Float64Array;
  readonly #rowCount: Float64Array;
  readonly #rowMean: Float64Array;

  constructor(space: Workspace) {
    this.#space = space;
    this.#logScale = space.scratch(0).fill(0);
    this.#descent = space.scratch(1).fill(0);
    this.#columnCount = space.scratch(2).fill(0);
    this.#rowCount = space.scratch(3).fill(0);
    this.#rowMean = space.scratch(4).fill(0);
  }

  readRows(x: Float64Array, f: Float64Array): void {
    const { jacobian, variables, lower, upper } = this.#space;
    const { entries } = jacobian;
    const { rowStart, columns } = jacobian.pattern;
    const words = new Int32Array(entries.buffer);
    const [descent, columnCount, rowCount, rowMean] = [this.#descent, this.#columnCount, this.#rowCount, this.#rowMean];
    const point = this.#space.scratch(5);
    point.set(x);
    jacobian.lift(point);
    for (let row = 0; row < point.length; row++) {
      if (row < variables && lower[row] === upper[row]) continue;
      const own = row < variables ? -1 : row;
      const end = rowStart[row + 1];
      let [count, logs, constant, noise] = [0, 0, row < variables ? f[row] : 0, 0];
      for (let p = rowStart[row]; p < end; p++) {
        if (entries[p] === 0) continue;
        const term = entries[p] * point[columns[p]];
        count++;
        logs += roughLog(words[2 * p + 1]);
        constant -= term;
        noise += Math.abs(term);
      }
      const terms = own < 0 ? count : count - 1;
      const share = terms > 1 ? Math.log2(terms) : 0;
      logs += terms * share;
      // What a float32 Jacobian leaves of a constant that is really 0 says nothing.
      if (own < 0 && Math.abs(constant) > 1e-5 * noise) {
        count++;
        logs += Math.log2(Math.abs(constant));
      }
      if (count === 0) continue;
      const mean = logs / count;
      rowCount[row] = count;
      rowMean[row] = mean;
      for (let p = rowStart[row]; p < end; p++) {
        if (entries[p] === 0) continue;
        descent[columns[p]] += mean - roughLog(words[2 * p + 1]) - (columns[p] === own ? 0 : share);
        columnCount[columns[p]]++;
      }
    }
  }

  readColumns(x: Float64Array | undefined): void {
    const { variables, lower, upper } = this.#space;
    for (let i = 0; i < variables; i++) {
      const width = upper[i] - lower[i];
      const bound = Math.abs(lower[i] > -Infinity ? lower[i] : upper[i]);
      const typical = Math.abs(x?.[i] ?? 0) || (width > 0 && width < Infinity ? width : bound);
      if (typical === 0 || typical === Infinity) continue;
      this.#descent[i] += Math.log2(typical);
      this.#columnCount[i]++;
    }
  }

  minimise(): void {
    const [logScale, descent, count] = [this.#logScale, this.#descent, this.#columnCount];
    const [search, curved] = [this.#space.scratch(5).fill(0), this.#space.scratch(6)];
    const size = logScale.length;
    let slope = 0;
    for (let j = 0; j < size; j++) if (count[j] > 0) slope += (descent[j] * descent[j]) / count[j];
    for (let pass = 0, keep = 0; pass < MOST_PASSES && slope > 1e-12; pass++) {
      for (let j = 0; j < size; j++) {
        if (count[j] > 0) search[j] = descent[j] / count[j] + keep * search[j];
        curved[j] = count[j] * search[j];
      }
      this.#subtractRowMeans(search, curved);
      let curvature = 0;
      for (let j = 0; j < size; j++) curvature += search[j] * curved[j];
      if (!(curvature > 1e-9 * slope)) return;
      const step = slope / curvature;
      let [nextSlope, moved] = [0, 0];
      for (let j = 0; j < size; j++) {
        logScale[j] += step * search[j];
        descent[j] -= step * curved[j];
        moved += search[j] * search[j];
        if (count[j] > 0) nextSlope += (descent[j] * descent[j]) / count[j];
      }
      if (step * Math.sqrt(moved / size) < SETTLED && nextSlope < SETTLED * size) return;
      keep = nextSlope / slope;
      slope = nextSlope;
    }
  }

  write(): void {
    const { variables, scale, weight } = this.#space;
    for (let i = 0; i < variables; i++) {
      const logSize = this.#rowMean[i] + this.#meanOverRow(i, this.#logScale);
      scale[i] = twoToThe(this.#logScale[i]);
      weight[i] = scale[i] / twoToThe(logSize);
    }
  }

  #meanOverRow(row: number, values: Float64Array): number {
    if (this.#rowCount[row] === 0) return 0;
    const { entries, pattern } = this.#space.jacobian;
    const { rowStart, columns } = pattern;
    let sum = 0;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) if (entries[p] !== 0) sum += values[columns[p]];
    return sum / this.#rowCount[row];
  }

  #subtractRowMeans(values: Float64Array, from: Float64Array): void {
    const { entries, pattern } = this.#space.jacobian;
    const { rowStart, columns } = pattern;
    for (let row = 0; row < values.length; row++) {
      const mean = this.#meanOverRow(row, values);
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) if (entries[p] !== 0) from[columns[p]] -= mean;
    }
  }
}

/** log₂ of a number's size to within 0.09, read from the upper half of its bits. */
function roughLog(highWord: number): number {
  return (highWord & 0x7fffffff) / 0x100000 - 1023;
}

function twoToThe(log: number): number {
  return Math.exp(Math.LN2 * Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, log)));
}
