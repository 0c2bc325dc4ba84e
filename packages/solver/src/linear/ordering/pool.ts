/** Hands out zeroed arrays from a stretch of a buffer, and from the heap once that is used up. */
export class Pool {
  readonly #buffer: ArrayBuffer | undefined;
  readonly #end: number;
  #next: number;

  /** The stretch must be zero. */
  constructor(buffer?: ArrayBuffer, start = 0, end = 0) {
    this.#buffer = buffer;
    this.#next = start;
    this.#end = end;
  }

  ints(length: number): Int32Array {
    if (!this.#buffer || this.#next + 4 * length > this.#end) return new Int32Array(length);
    this.#next += 4 * length;
    return new Int32Array(this.#buffer, this.#next - 4 * length, length);
  }

  /** Shortens an array, whose tail must still be zero, and takes the tail back if the array was the last handed out. */
  trim(array: Int32Array, length: number): Int32Array {
    const isLast = array.buffer === this.#buffer && array.byteOffset + array.byteLength === this.#next;
    if (isLast) this.#next = array.byteOffset + 4 * length;
    return array.subarray(0, length);
  }
}

export const HEAP: Pool = new Pool();
