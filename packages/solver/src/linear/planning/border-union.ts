import type { Graph } from "../ordering/lists.ts";

/** Collects a set of ranks, from a given rank on. */
export class BorderUnion {
  size = 0;
  lowest = 0;
  readonly #seenIn: Int32Array;
  #pool: Int32Array;
  #used = 0;
  #round = 0;
  #from = 0;

  constructor(nodeCount: number) {
    this.#seenIn = new Int32Array(nodeCount);
    this.#pool = new Int32Array(8 * nodeCount);
  }

  begin(from: number): void {
    if (this.#used + this.#seenIn.length > this.#pool.length) {
      this.#pool = new Int32Array(this.#pool.length);
      this.#used = 0;
    }
    this.#round++;
    this.#from = from;
    this.size = 0;
    this.lowest = this.#seenIn.length;
  }

  add(ranks: Int32Array): void {
    for (let p = 0; p < ranks.length; p++) this.#addRank(ranks[p]);
  }

  addNeighbours({ start, items }: Graph, node: number, rank: Int32Array): void {
    for (let p = start[node], end = start[node + 1]; p < end; p++) this.#addRank(rank[items[p]]);
  }

  /** Returns the set as an array that later rounds leave alone. */
  keep(): Int32Array {
    this.#used += this.size;
    return this.#pool.subarray(this.#used - this.size, this.#used);
  }

  #addRank(rank: number): void {
    if (rank < this.#from || this.#seenIn[rank] === this.#round) return;
    this.#seenIn[rank] = this.#round;
    this.#pool[this.#used + this.size++] = rank;
    if (rank < this.lowest) this.lowest = rank;
  }
}
