import type { ScaledJacobian } from "@clsc/solver/linearisation";

/** A scaled slope below this may pass for 0, both beside the shift of a projection and beside rounding. */
const FAINT = 1e-5;
/** What the largest of a row's faint slopes is raised to. */
const STIFF = 0.1;
/** A variable that goes less than this share of the longest way only follows the others. */
const FOLLOWS = 1e-4;
/** Faint terms have cancelled if they come to this share of their sizes, and are offset if the rest leaves this of them. */
const CANCELLED = 1e-8;
const OFFSET = 1e-3;
/** Beside all the terms of its row, a smaller sum cannot be seen to be offset. */
const ROUNDING = 1e-13;

/**
 * A direction may seem to leave the conditions alone only because its effect is faint: the time of an empty road rises
 * with its traffic, but by less than rounding. In a true tie the faint terms cancel too, among themselves or against the
 * rest. Where some do not, this returns the slopes with those terms made stiff, so that only true ties are left.
 *
 * `ahead` has the slopes a step along the direction, since one may be just 0 at the start.
 */
export function stiffened(
  here: ScaledJacobian,
  ahead: () => ScaledJacobian,
  direction: Float64Array,
  solved: Uint8Array,
): ScaledJacobian | undefined {
  if (!meetsFaintSlopes(here, direction, solved)) return undefined;
  const terms = new FaintTerms(here, ahead(), direction);
  const { net, gross, whole, residuals } = terms;
  const isSound = (row: number): boolean =>
    Math.abs(net[row]) <= CANCELLED * gross[row] ||
    Math.abs(residuals[row]) + ROUNDING * whole[row] < OFFSET * Math.abs(net[row]);
  const rows: number[] = [];
  for (let row = 0; row < solved.length; row++) if (solved[row] && gross[row] > 0) rows.push(row);
  return rows.every(isSound) ? undefined : here.withEntries(terms.stiffenedIn(rows));
}

function meetsFaintSlopes({ entries, pattern }: ScaledJacobian, direction: Float64Array, solved: Uint8Array): boolean {
  const { rowStart, columns } = pattern;
  for (let row = 0; row < direction.length; row++) {
    if (row < solved.length && !solved[row]) continue;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++)
      if (Math.abs(entries[p]) < FAINT && direction[columns[p]] !== 0) return true;
  }
  return false;
}

/** For each row, what a direction adds to it through faint slopes, directly or by way of auxiliaries. */
class FaintTerms {
  readonly net: Float64Array;
  readonly gross: Float64Array;
  /** The same sums over all its terms. */
  readonly residuals: Float64Array;
  readonly whole: Float64Array;
  private readonly variables: number;

  constructor(
    private readonly here: ScaledJacobian,
    private readonly ahead: ScaledJacobian,
    private readonly direction: Float64Array,
  ) {
    [this.net, this.gross, this.residuals, this.whole] = [0, 1, 2, 3].map(() => new Float64Array(direction.length));
    this.variables = here.scales.rows.length;
    for (const row of here.auxiliaryOrder) this.addUp(row);
    for (let row = 0; row < this.variables; row++) this.addUp(row);
  }

  /** The entries, with the faint ones of these rows and of their auxiliaries raised, each row's by one factor. */
  stiffenedIn(first: readonly number[]): Float64Array {
    const { rowStart, columns } = this.here.pattern;
    const entries = this.here.entries.slice();
    const rows = new Set(first);
    for (const row of rows) {
      const faint: number[] = [];
      for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
        if (this.isFaint(row, p)) faint.push(p);
        else if (columns[p] >= this.variables && this.gross[columns[p]] > 0) rows.add(columns[p]);
      }
      const largest = faint.reduce((most, p) => Math.max(most, Math.abs(this.slopeAt(p))), Number.MIN_VALUE);
      for (const p of faint) entries[p] = STIFF * (this.slopeAt(p) / largest);
    }
    return entries;
  }

  private addUp(row: number): void {
    const { net, gross, residuals, whole, variables } = this;
    const { rowStart, columns } = this.here.pattern;
    // An auxiliary's row holds the slopes of z − g, and its move is that of g.
    const sign = row < variables ? 1 : -1;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
      const column = columns[p];
      const isAuxiliary = column >= variables;
      const size = this.sizeOf(column);
      if (size === 0 || (isAuxiliary && column === row)) continue;
      const slope = sign * this.slopeAt(p);
      const term = slope * this.moveOf(column);
      residuals[row] += term;
      whole[row] += Math.abs(slope) * size;
      if (this.isFaint(row, p)) {
        net[row] += term;
        gross[row] += Math.abs(slope) * size;
      } else if (isAuxiliary) {
        net[row] += slope * net[column];
        gross[row] += Math.abs(slope) * gross[column];
      }
    }
  }

  private sizeOf(column: number): number {
    return column < this.variables ? Math.abs(this.direction[column]) : this.whole[column];
  }

  private moveOf(column: number): number {
    return column < this.variables ? this.direction[column] : this.residuals[column];
  }

  private isFaint(row: number, entry: number): boolean {
    const column = this.here.pattern.columns[entry];
    const isOwn = column === row && row >= this.variables;
    return !isOwn && Math.abs(this.here.entries[entry]) < FAINT && this.sizeOf(column) > FOLLOWS;
  }

  private slopeAt(entry: number): number {
    const [here, ahead] = [this.here.entries[entry], this.ahead.entries[entry]];
    return Math.abs(here) < FAINT && Math.abs(ahead) > 10 * Math.abs(here) ? ahead : here;
  }
}
