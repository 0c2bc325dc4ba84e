// Columns of row numbers. The compiler works on whole columns, never on one object for each scalar.

export function sequence(count: number, first = 0): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = first + row;
  return rows;
}

export function shiftedBy(column: Int32Array, shift: number): Int32Array {
  const shifted = new Int32Array(column.length);
  for (let row = 0; row < column.length; row++) shifted[row] = column[row] + shift;
  return shifted;
}

export function gather(column: Int32Array, rows: Int32Array): Int32Array {
  const picked = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = column[rows[at]];
  return picked;
}

export function gatherValues(values: Float64Array, rows: Int32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = values[rows[at]];
  return picked;
}

export function rowsWhere(count: number, holds: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(count);
  let kept = 0;
  for (let row = 0; row < count; row++) if (holds(row)) rows[kept++] = row;
  return kept === count ? rows : rows.slice(0, kept);
}

export function concatenated(columns: readonly Int32Array[]): Int32Array {
  const whole = new Int32Array(columns.reduce((count, { length }) => count + length, 0));
  let at = 0;
  for (const column of columns) {
    whole.set(column, at);
    at += column.length;
  }
  return whole;
}

/** Group g holds rows[start[g]] up to rows[start[g + 1]], in their first order. A key of −1 is in no group. */
export interface Groups {
  readonly start: Int32Array;
  readonly rows: Int32Array;
}

export function groupsOf(keys: Int32Array, groups: number): Groups {
  const start = new Int32Array(groups + 1);
  for (let row = 0; row < keys.length; row++) if (keys[row] >= 0) start[keys[row] + 1]++;
  for (let group = 0; group < groups; group++) start[group + 1] += start[group];
  const next = start.slice(0, groups);
  const rows = new Int32Array(start[groups]);
  for (let row = 0; row < keys.length; row++) if (keys[row] >= 0) rows[next[keys[row]]++] = row;
  return { start, rows };
}

/** Whether each number is one more than the last. */
export function isRun(column: Int32Array): boolean {
  for (let row = 1; row < column.length; row++) if (column[row] !== column[0] + row) return false;
  return true;
}
