import { HEAP, type Pool } from "./pool.ts";

/** Lists of integers laid end to end: list i is items[start[i]] up to items[start[i + 1]]. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Each node's neighbours, once each and without itself. Every edge is listed at both ends. */
export type Graph = Lists;

export function listAt({ start, items }: Lists, index: number): Int32Array {
  return items.subarray(start[index], start[index + 1]);
}

/** Turns counts, each stored one place to the right of its owner, into starts. Returns their total. */
export function accumulate(start: Int32Array): number {
  for (let index = 1; index < start.length; index++) start[index] += start[index - 1];
  return start[start.length - 1];
}

/** For each value below `range`, the lists that hold it, in rising order. */
export function transpose({ start, items }: Lists, range: number, pool: Pool = HEAP): Lists {
  const count = start.length - 1;
  const holderStart = countItems(items.subarray(0, start[count]), pool.ints(range + 2));
  const holders = pool.ints(accumulate(holderStart));
  dealOut(start, items, holderStart.subarray(1), holders);
  return { start: holderStart.subarray(0, range + 1), items: holders };
}

function dealOut(start: Int32Array, items: Int32Array, next: Int32Array, holders: Int32Array): void {
  for (let list = 0; list < start.length - 1; list++) {
    for (let p = start[list], end = start[list + 1]; p < end; p++) holders[next[items[p]]++] = list;
  }
}

/** Counts go two places to the right, so that dealing out turns each list's cursor into the next one's start. */
function countItems(items: Int32Array, counts: Int32Array): Int32Array {
  for (let p = 0; p < items.length; p++) counts[items[p] + 2]++;
  return counts;
}

/** Builds lists one after another. A writer reserves room, fills `items` from `length` on, and closes the list. */
export class ListBuilder {
  items: Int32Array;
  length = 0;
  readonly start: Int32Array;
  count = 0;
  readonly #pool: Pool;

  constructor(mostLists: number, expectedItems: number, pool: Pool = HEAP) {
    this.#pool = pool;
    this.start = new Int32Array(mostLists + 1);
    this.items = pool.ints(expectedItems);
  }

  /** Returns `items`, with room for this many more. */
  reserve(room: number): Int32Array {
    if (this.length + room > this.items.length) {
      const larger = new Int32Array(2 * this.length + room);
      larger.set(this.items.subarray(0, this.length));
      this.items = larger;
    }
    return this.items;
  }

  /** Ends the current list at `end`, and returns its index. */
  close(end: number): number {
    this.length = end;
    this.start[this.count + 1] = end;
    return this.count++;
  }

  finish(): Lists {
    return { start: this.start.subarray(0, this.count + 1), items: this.#pool.trim(this.items, this.length) };
  }
}
