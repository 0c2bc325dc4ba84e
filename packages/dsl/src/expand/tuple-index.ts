const GOLDEN = 0x9e3779b1;

/** Numbers distinct tuples of positions in order of first appearance. A tuple that holds −1 is never a member. */
export class TupleIndex {
  count = 0;
  private stored: Int32Array[];
  /** A cell is a tuple's number plus one. In a hash table the tuple's code follows it, so a probe reads one place. */
  private cells: Int32Array;
  /** Whether a tuple's code is its place in the product of the sets, which no other tuple has. */
  private readonly isExact: boolean;
  /** Where that product is small, the code is the cell, and nothing collides. */
  private readonly isDirect: boolean;

  constructor(
    private readonly sizes: readonly number[],
    expected: number,
  ) {
    const product = sizes.reduce((whole, size) => whole * size, 1);
    this.isExact = product < 2 ** 31;
    this.isDirect = product <= Math.max(1024, 4 * expected);
    this.cells = new Int32Array(this.isDirect ? product : 2 * 2 ** Math.ceil(Math.log2(2 * expected + 16)));
    this.stored = sizes.map(() => new Int32Array(Math.max(16, Math.min(expected, product))));
  }

  column(at: number): Int32Array {
    return this.stored[at].subarray(0, this.count);
  }

  /** Returns each row's number, adding the tuples that are new. */
  add(columns: readonly Int32Array[], count: number): Int32Array {
    const numbers = this.codesOf(columns, count);
    for (let row = 0; row < count; row++) {
      const code = numbers[row];
      if (code < 0) continue;
      const cell = this.isDirect ? code : this.cellOf(code, columns, row);
      numbers[row] = this.cells[cell] > 0 ? this.cells[cell] - 1 : this.append(columns, row, cell, code);
    }
    return numbers;
  }

  /** Returns each row's number, or −1. */
  find(columns: readonly Int32Array[], count: number): Int32Array {
    const numbers = this.codesOf(columns, count);
    for (let row = 0; row < count; row++) {
      const code = numbers[row];
      if (code >= 0) numbers[row] = this.cells[this.isDirect ? code : this.cellOf(code, columns, row)] - 1;
    }
    return numbers;
  }

  /** −1 for a tuple that holds −1. */
  private codesOf(columns: readonly Int32Array[], count: number): Int32Array {
    const codes = new Int32Array(count);
    for (const [at, column] of columns.entries()) extend(codes, this.isExact ? this.sizes[at] : GOLDEN, column);
    return codes;
  }

  private cellOf(code: number, columns: readonly Int32Array[], row: number): number {
    const { cells } = this;
    let cell = firstCell(code, cells);
    while (
      cells[cell] > 0 &&
      !(cells[cell + 1] === code && (this.isExact || this.holds(cells[cell] - 1, columns, row)))
    )
      cell = (cell + 2) & (cells.length - 1);
    return cell;
  }

  private holds(number: number, columns: readonly Int32Array[], row: number): boolean {
    for (let at = 0; at < columns.length; at++) if (this.stored[at][number] !== columns[at][row]) return false;
    return true;
  }

  private append(columns: readonly Int32Array[], row: number, cell: number, code: number): number {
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
    if (this.isDirect) return number;
    this.cells[cell + 1] = code;
    if (4 * this.count > this.cells.length) this.cells = doubled(this.cells);
    return number;
  }
}

function extend(codes: Int32Array, factor: number, column: Int32Array): void {
  for (let row = 0; row < codes.length; row++)
    codes[row] = (codes[row] | column[row]) < 0 ? -1 : (Math.imul(codes[row], factor) + column[row]) & 0x7fffffff;
}

function firstCell(code: number, cells: Int32Array): number {
  return (Math.imul(code, GOLDEN) >>> (Math.clz32(cells.length) + 1)) & ~1;
}

function doubled(cells: Int32Array): Int32Array {
  const longer = new Int32Array(2 * cells.length);
  for (let old = 0; old < cells.length; old += 2) {
    if (cells[old] === 0) continue;
    let cell = firstCell(cells[old + 1], longer);
    while (longer[cell] > 0) cell = (cell + 2) & (longer.length - 1);
    longer[cell] = cells[old];
    longer[cell + 1] = cells[old + 1];
  }
  return longer;
}
