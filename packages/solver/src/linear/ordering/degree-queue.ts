/** Nodes in doubly linked buckets by degree. Among equals, the one added last comes first. */
export class DegreeQueue {
  readonly degree: Int32Array;
  readonly #head: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  #lowest = 0;

  constructor(size: number) {
    this.degree = new Int32Array(size);
    this.#head = new Int32Array(size + 1).fill(-1);
    this.#next = new Int32Array(size);
    this.#previous = new Int32Array(size);
  }

  add(node: number, degree: number): void {
    const next = this.#head[degree];
    this.degree[node] = degree;
    this.#next[node] = next;
    this.#previous[node] = -1;
    if (next >= 0) this.#previous[next] = node;
    this.#head[degree] = node;
    if (degree < this.#lowest) this.#lowest = degree;
  }

  remove(node: number): void {
    const next = this.#next[node];
    const previous = this.#previous[node];
    if (next >= 0) this.#previous[next] = previous;
    if (previous >= 0) this.#next[previous] = next;
    else this.#head[this.degree[node]] = next;
  }

  /** Removes and returns a node of the lowest degree, or −1 if none has a degree within `limit`. */
  takeLowest(limit: number): number {
    for (; this.#lowest <= limit; this.#lowest++) {
      const node = this.#head[this.#lowest];
      if (node < 0) continue;
      this.remove(node);
      return node;
    }
    return -1;
  }
}
