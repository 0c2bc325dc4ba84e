/** Numbers distinct tuples of positions in order of first appearance. A tuple that holds −1 is never a member. */
export class TupleIndex {
  count = 0;
  private stored: Int32Array[];
  /** Each cell is a tuple's number plus one. */
  private cells: Int32Array;
  /** Where the product of the sets is small, a tuple's place in it is its cell, and nothing collides. */
  private readonly isDirect: boolean;

  constructor(
    private readonly sizes: readonly number[],
    expected: number,
  ) {
    const product = sizes.reduce((whole, size) => whole * size, 1);
    this.isDirect = product <= Math.max(1024, 4 * expected);
    this.cells = new Int32Array(this.isDirect ? product : 2 ** Math.ceil(Math.log2(2 * expected + 16)));
    this.stored = sizes.map(() => new Int32Array(Math.max(16, Math.min(expected, product))));
  }

  column(at: number): Int32Array {
    return this.stored[at].subarray(0, this.count);
  }

  /** Returns each row's number, adding the tuples that are new. */
  add(columns: readonly Int32Array[], count: number): Int32Array {
    const numbers = new Int32Array(count);
    for (let row = 0; row < count; row++) {
      const cell = this.cellOf(columns, row);
      numbers[row] = cell < 0 ? -1 : this.cells[cell] > 0 ? this.cells[cell] - 1 : this.append(columns, row, cell);
    }
    return numbers;
  }

  /** Returns each row's number, or −1. */
  find(columns: readonly Int32Array[], count: number): Int32Array {
    const numbers = new Int32Array(count);
    for (let row = 0; row < count; row++) {
      const cell = this.cellOf(columns, row);
      numbers[row] = cell < 0 ? -1 : this.cells[cell] - 1;
    }
    return numbers;
  }

  private cellOf(columns: readonly Int32Array[], row: number): number {
    let cell = 0;
    for (let at = 0; at < columns.length; at++) {
      const position = columns[at][row];
      if (position < 0) return -1;
      if (this.isDirect) cell = cell * this.sizes[at] + position;
      else {
        cell = Math.imul(cell ^ position, 0x9e3779b1);
        cell ^= cell >>> 15;
      }
    }
    if (this.isDirect) return cell;
    const mask = this.cells.length - 1;
    for (cell &= mask; this.cells[cell] > 0; cell = (cell + 1) & mask) {
      let at = 0;
      while (at < columns.length && this.stored[at][this.cells[cell] - 1] === columns[at][row]) at++;
      if (at === columns.length) break;
    }
    return cell;
  }

  private append(columns: readonly Int32Array[], row: number, cell: number): number {
    const number = this.count++;
    if (number === this.stored[0]?.length) {
      this.stored = this.stored.map((column) => {
        const longer = new Int32Array(2 * number);
        longer.set(column);
        return longer;
      });
    }
    for (let at = 0; at < columns.length; at++) this.stored[at][number] = columns[at][row];
    this.cells[cell] = number + 1;
    if (!this.isDirect && 2 * this.count > this.cells.length) {
      this.cells = new Int32Array(2 * this.cells.length);
      for (let each = 0; each < this.count; each++) this.cells[this.cellOf(this.stored, each)] = each + 1;
    }
    return number;
  }
}
