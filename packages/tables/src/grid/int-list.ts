/** A growing list of 32-bit integers, held outside the garbage collector's heap. */
export class IntList {
  private items = new Int32Array(64);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }

  at(position: number): number {
    return this.items[position];
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
