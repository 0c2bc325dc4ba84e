import type { Workspace } from "../point/workspace.ts";
import { LOG_FIT, SIZEABLE } from "../settings.ts";
import type { PowerLaw } from "./power-law.ts";
import { type RunningTotals, runningTotalsOf } from "./running-totals.ts";

/** log₂ of the usual numbers of terms in a row, and 0 for none. */
const LOGS = Float64Array.from({ length: 32 }, (_, terms) => Math.log2(terms || 1));

/**
 * Finds the units in which the problem's numbers are nearest to 1, and writes them to `space.scale` and
 * `space.weight`. It is a least-squares fit, in logarithms, of
 *
 *     |term_ij at scale_j| = size_i / (terms in row i),    |constant_i| = size_i,    |bound_j| = scale_j,
 *
 * so a change of units changes the result by just that factor.
 */
export function fitScales(space: Workspace, law: PowerLaw): void {
  space.vectors.scope(() => {
    const fit = new LogFit(space, law.powers);
    fit.readRows(law);
    fit.readBounds();
    fit.minimise();
    fit.write();
  });
}

/** The rows' sizes are eliminated, which leaves a system for the columns that conjugate gradients solve. */
class LogFit {
  readonly #space: Workspace;
  /** 0 for an entry that is 0. */
  readonly #powers: Float32Array;
  readonly #totals: RunningTotals | undefined;
  /** The unknown of the fit that each entry bears on. */
  readonly #unknowns: Int32Array;
  readonly #logScale: Float64Array;
  readonly #descent: Float64Array;
  /** The weight of each column's observations. */
  readonly #columnWeight: Float64Array;
  /** 1 / the number of a row's observations, and their mean when every scale is 1. */
  readonly #rowShare: Float64Array;
  readonly #rowMean: Float64Array;

  constructor(space: Workspace, powers: Float32Array) {
    this.#space = space;
    this.#powers = powers;
    this.#totals = runningTotalsOf(space.jacobian);
    this.#unknowns = this.#totals?.columns ?? space.jacobian.pattern.columns;
    this.#logScale = space.vectors.takeLifted().fill(0);
    this.#descent = space.vectors.takeLifted().fill(0);
    this.#columnWeight = space.vectors.takeLifted().fill(0);
    this.#rowShare = space.vectors.takeLifted().fill(0);
    this.#rowMean = space.vectors.takeLifted().fill(0);
  }

  readRows({ point, constants }: PowerLaw): void {
    const { jacobian, variables, lower, upper } = this.#space;
    const { entries } = jacobian;
    const { rowStart, columns } = jacobian.pattern;
    const words = new Int32Array(entries.buffer);
    const pointWords = new Int32Array(point.buffer);
    const constantWords = new Int32Array(constants.buffer);
    const powers = this.#powers;
    const descent = this.#descent;
    const columnWeight = this.#columnWeight;
    const unknowns = this.#unknowns;
    const logSteps = this.#totals?.logSteps;
    for (let row = 0; row < point.length; row++) {
      const start = rowStart[row];
      const end = rowStart[row + 1];
      if (row < variables && lower[row] === upper[row]) {
        powers.fill(0, start, end);
        continue;
      }
      const own = row < variables ? -1 : row;
      const link = this.#totals?.links[row] ?? -1;
      let count = 0;
      let logs = 0;
      for (let p = start; p < end; p++) {
        if (Math.fround(entries[p]) === 0 || p === link) {
          powers[p] = 0;
          continue;
        }
        if (point[columns[p]] === 0) powers[p] = 1;
        if (logSteps !== undefined && columns[p] !== own) logs += powers[p] * logSteps[columns[p]];
        count++;
        logs += roughLog(words, p) + (powers[p] === 1 ? 0 : (1 - powers[p]) * roughLog(pointWords, columns[p]));
      }
      const terms = own < 0 ? count : count - 1;
      const share = terms < LOGS.length ? LOGS[Math.max(0, terms)] : Math.log2(terms);
      logs += terms * share;
      if (constants[row] !== 0) {
        count++;
        logs += roughLog(constantWords, row);
      }
      if (count === 0) continue;
      const mean = logs / count;
      this.#rowShare[row] = 1 / count;
      this.#rowMean[row] = mean;
      for (let p = start; p < end; p++) {
        if (Math.fround(entries[p]) === 0 || p === link) continue;
        const column = columns[p];
        const power = powers[p];
        const unknown = unknowns[p];
        const steps = logSteps === undefined ? 0 : logSteps[column];
        descent[unknown] += power * (mean - roughLog(words, p) - (column === own ? 0 : share + steps));
        columnWeight[unknown] += power * power;
        if (power === 1) continue;
        descent[unknown] +=
          (LOG_FIT.tether * Math.min(1, (1 - power) ** 2) - power * (1 - power)) *
          (roughLog(pointWords, column) - steps);
        columnWeight[unknown] += LOG_FIT.tether * Math.min(1, (1 - power) ** 2);
      }
    }
  }

  readBounds(): void {
    const { variables, lower, upper } = this.#space;
    for (let i = 0; i < variables; i++) {
      const width = upper[i] - lower[i];
      const typical = width > 0 && width < Infinity ? width : Math.abs(lower[i] > -Infinity ? lower[i] : upper[i]);
      if (typical === 0 || typical === Infinity) continue;
      const weight = width === 0 ? LOG_FIT.fixed : 1;
      this.#descent[i] += weight * Math.log2(typical);
      this.#columnWeight[i] += weight;
    }
  }

  minimise(): void {
    const logScale = this.#logScale;
    const descent = this.#descent;
    const weight = this.#columnWeight;
    const search = this.#space.vectors.takeLifted().fill(0);
    const curved = this.#space.vectors.takeLifted();
    const size = logScale.length;
    const settled = size < SIZEABLE ? LOG_FIT.settled.small : LOG_FIT.settled.sizeable;
    let slope = 0;
    for (let j = 0; j < size; j++) if (weight[j] > 0) slope += (descent[j] * descent[j]) / weight[j];
    for (let pass = 0, keep = 0; pass < LOG_FIT.passes && slope > LOG_FIT.slope; pass++) {
      for (let j = 0; j < size; j++) {
        if (weight[j] > 0) search[j] = descent[j] / weight[j] + keep * search[j];
        curved[j] = weight[j] * search[j];
      }
      this.#subtractRowMeans(search, curved);
      let curvature = 0;
      for (let j = 0; j < size; j++) curvature += search[j] * curved[j];
      if (!(curvature > LOG_FIT.curvature * slope)) return;
      const step = slope / curvature;
      let nextSlope = 0;
      let moved = 0;
      for (let j = 0; j < size; j++) {
        logScale[j] += step * search[j];
        descent[j] -= step * curved[j];
        moved += search[j] * search[j];
        if (weight[j] > 0) nextSlope += (descent[j] * descent[j]) / weight[j];
      }
      if (step * Math.sqrt(moved / size) < settled && nextSlope < settled * size) return;
      keep = nextSlope / slope;
      slope = nextSlope;
    }
  }

  write(): void {
    const { variables, scale, typical, weight } = this.#space;
    for (let i = 0; i < variables; i++) {
      const logSize = this.#rowMean[i] + this.#meanOverRow(i, this.#logScale);
      scale[i] = twoToThe(this.#logScale[i]);
      weight[i] = scale[i] / twoToThe(logSize);
    }
    typical.set(scale);
  }

  #meanOverRow(row: number, values: Float64Array): number {
    const { rowStart } = this.#space.jacobian.pattern;
    const columns = this.#unknowns;
    const powers = this.#powers;
    let sum = 0;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) sum += powers[p] * values[columns[p]];
    return sum * this.#rowShare[row];
  }

  #subtractRowMeans(values: Float64Array, from: Float64Array): void {
    const { rowStart } = this.#space.jacobian.pattern;
    const columns = this.#unknowns;
    const powers = this.#powers;
    const rowShare = this.#rowShare;
    for (let row = 0, p = 0; row < values.length; row++) {
      const end = rowStart[row + 1];
      let sum = 0;
      for (let q = p; q < end; q++) sum += powers[q] * values[columns[q]];
      for (const mean = sum * rowShare[row]; p < end; p++) from[columns[p]] -= powers[p] * mean;
    }
  }
}

/** log₂ of the size of an array's number to within 0.05, read from the upper half of its bits. */
function roughLog(words: Int32Array, index: number): number {
  return (words[2 * index + 1] & 0x7fffffff) / 0x100000 - 1022.96;
}

function twoToThe(log: number): number {
  return Math.exp(Math.LN2 * Math.max(-LOG_FIT.largestLog, Math.min(LOG_FIT.largestLog, log)));
}
