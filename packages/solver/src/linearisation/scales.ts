import type { Jacobian } from "../jacobian.ts";

/** Sizes spread one condition further with each pass. What is still without one after this many takes 1. */
const MOST_PASSES = 12;

/** Units in which no partial is larger than 1. They change with the model's units, so what is measured in them does not. */
export interface Scales {
  /** For each variable and then each auxiliary, the change at which it rivals all the terms of some condition. */
  readonly columns: Float64Array;
  readonly rows: Float64Array;
}

/** The size of each condition's terms, or of what its variables put into it if that is more. 0 where it is undefined. */
export function conditionSizes(jacobian: Jacobian, x: Float64Array, terms: Float64Array): Float64Array {
  const lifted = new Float64Array(jacobian.pattern.rowStart.length - 1);
  const sizes = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) lifted[i] = Math.abs(x[i]);
  jacobian.reach(lifted, sizes);
  for (let i = 0; i < x.length; i++) sizes[i] = terms[i] < Infinity ? Math.max(sizes[i], terms[i]) : 0;
  return sizes;
}

export interface Roles {
  readonly moves: (column: number) => boolean;
  readonly counts: (row: number) => boolean;
}

/** A variable that does not move has the scale 0. A condition whose terms are all 0 takes its size from its variables. */
export function scalesOf(jacobian: Jacobian, x: Float64Array, sizes: Float64Array, { moves, counts }: Roles): Scales {
  const order = jacobian.pattern.rowStart.length - 1;
  const [columns, influence] = [new Float64Array(order), new Float64Array(order)];
  const [rows, reach] = [new Float64Array(x.length), new Float64Array(x.length)];
  for (let i = 0; i < x.length; i++) if (counts(i)) rows[i] = sizes[i];
  // This also gives the auxiliaries their scales.
  const spread = (): boolean => {
    let grew = false;
    jacobian.reach(columns, reach);
    for (let i = 0; i < x.length; i++) {
      if (rows[i] > 0 || reach[i] === 0 || !counts(i)) continue;
      rows[i] = reach[i];
      grew = true;
    }
    return grew;
  };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    jacobian.influence(rows, influence);
    for (let i = 0; i < x.length; i++) {
      if (columns[i] === 0 && influence[i] > 1e-150 && moves(i)) columns[i] = 1 / influence[i];
    }
    if (!spread()) break;
  }
  let isGuessed = false;
  for (let i = 0; i < x.length; i++) {
    if (columns[i] > 0 || !moves(i)) continue;
    columns[i] = Math.abs(x[i]) || 1;
    isGuessed = true;
  }
  if (isGuessed) spread();
  for (let i = 0; i < x.length; i++) rows[i] ||= 1;
  return { columns, rows };
}

/** The Jacobian's entries in those units. Each auxiliary keeps the 1 on its diagonal. */
export function rescaled({ entries, pattern }: Jacobian, { columns, rows }: Scales): Float64Array {
  const { rowStart, columns: places } = pattern;
  const scaled = new Float64Array(entries.length);
  for (let row = 0; row < columns.length; row++) {
    const own = row < rows.length ? -1 : row;
    const share = 1 / (own < 0 ? rows[row] : columns[row] || 1);
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
      scaled[p] = places[p] === own ? 1 : entries[p] * columns[places[p]] * share;
    }
  }
  return scaled;
}

export function largest(values: Float64Array, count: number): number {
  let most = 0;
  for (let i = 0; i < count; i++) {
    const size = Math.abs(values[i]);
    if (size > most) most = size;
    else if (Number.isNaN(size)) return size;
  }
  return most;
}
