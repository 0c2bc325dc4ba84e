// Products with the off-diagonal part of a row, as it is stored.
import { addReal, int, real } from "./arrays";
import { columns, rowStart, values } from "./layout";

export function rowTimes(row: i32, vector: usize): f64 {
  const end = columns + 4 * int(rowStart, row + 1);
  let column = columns + 4 * int(rowStart, row);
  let value = values + 8 * int(rowStart, row);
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
  for (let entry = int(rowStart, row), end = int(rowStart, row + 1); entry < end; entry++) {
    addReal(vector, int(columns, entry), -multiple * real(values, entry));
  }
}
