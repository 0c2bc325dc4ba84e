import type { SparsePattern } from "../../problem.ts";
import type { Pool } from "../ordering/pool.ts";

/** The pattern without its diagonal. From here on, an entry is a place in these `columns`. */
export type OffDiagonal = {
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  /** How many entries came before the diagonal's in each row, or −1 if it had none. */
  readonly diagonalPlace: Int32Array;
};

export function removeDiagonal(pattern: SparsePattern, pool: Pool): OffDiagonal {
  const order = pattern.rowStart.length - 1;
  const [rowStart, diagonalPlace] = [pool.ints(order + 1), pool.ints(order)];
  const columns = pool.ints(pattern.rowStart[order]);
  copyRows(pattern, { rowStart, columns, diagonalPlace });
  return { rowStart, columns: pool.trim(columns, rowStart[order]), diagonalPlace };
}

function copyRows({ rowStart: start, columns: items }: SparsePattern, result: OffDiagonal): void {
  const { rowStart, columns, diagonalPlace } = result;
  let length = 0;
  for (let row = 0; row < diagonalPlace.length; row++) {
    let place = -1;
    for (let p = start[row], end = start[row + 1]; p < end; p++) {
      if (items[p] === row) place = p - start[row];
      else columns[length++] = items[p];
    }
    diagonalPlace[row] = place;
    rowStart[row + 1] = length;
  }
}
