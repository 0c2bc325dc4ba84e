// Products with the off-diagonal part of a row, as it is stored.

import { columns, rowStart, values } from "../layout";
import { addReal, int, real } from "../memory/arrays";

export function rowTimes(row: i32, vector: usize): f64 {
  const end = columns.address(rowStart[row + 1]);
  let column = columns.address(rowStart[row]);
  let value = values + 8 * rowStart[row];
  let even: f64 = 0;
  let odd: f64 = 0;
  for (; column + 12 < end; column += 16, value += 32) {
    even += real(value, 0) * real(vector, int(column, 0)) + real(value, 2) * real(vector, int(column, 2));
    odd += real(value, 1) * real(vector, int(column, 1)) + real(value, 3) * real(vector, int(column, 3));
  }
  for (; column < end; column += 4, value += 8) even += real(value, 0) * real(vector, int(column, 0));
  return even + odd;
}

/** vector −= multiple · row */
export function subtractRow(row: i32, multiple: f64, vector: usize): void {
  for (let entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
    addReal(vector, columns[entry], -multiple * real(values, entry));
  }
}
