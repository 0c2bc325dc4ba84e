import { DegreeQueue } from "./degree-queue.ts";
import { type Graph, ListBuilder } from "./lists.ts";
import type { Pool } from "./pool.ts";

const ABSORBED = -1;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff) on a quotient graph. Eliminating a node leaves an element: the
 * clique of its neighbours. Nodes with equal neighbourhoods merge into one of greater weight, and leave as one group.
 *
 * A postponed node counts in its neighbours' degrees, but its own long list is never scanned and it is never chosen.
 */
export class MinimumDegree {
  readonly #postponed: Uint8Array;
  readonly #queue: DegreeQueue;
  /** A node's list holds its elements and then its neighbours. It never grows, so it stays in place. */
  readonly #start: Int32Array;
  readonly #lists: Int32Array;
  readonly #elementCount: Int32Array;
  readonly #length: Int32Array;
  /** How many nodes each stands for; 0 once it is merged or eliminated. */
  readonly #weight: Int32Array;
  /** Rings of merged nodes. */
  readonly #nextMember: Int32Array;
  readonly #elements: ListBuilder;
  readonly #elementWeight: Int32Array;
  /** Each element's weight outside the newest, valid where `#measuredFor` names that one. */
  readonly #outside: Int32Array;
  readonly #measuredFor: Int32Array;
  /** The last element that each node joined. */
  readonly #joined: Int32Array;
  readonly #hash: Int32Array;
  readonly #hashHead: Int32Array;
  readonly #hashNext: Int32Array;
  /** Marks nodes, and elements after them, while two lists are compared. */
  readonly #marks: Float64Array;
  #mark = 0;
  #remaining: number;

  constructor({ start, items }: Graph, postponed: Uint8Array, pool: Pool) {
    const size = start.length - 1;
    this.#postponed = postponed;
    this.#queue = new DegreeQueue(size);
    this.#start = start;
    this.#lists = pool.ints(items.length);
    this.#elementCount = new Int32Array(size);
    this.#length = new Int32Array(size);
    this.#weight = new Int32Array(size).fill(1);
    this.#nextMember = new Int32Array(size);
    this.#elements = new ListBuilder(size, items.length + size, pool);
    this.#elementWeight = new Int32Array(size);
    this.#outside = new Int32Array(size);
    this.#measuredFor = new Int32Array(size).fill(-1);
    this.#joined = new Int32Array(size).fill(-1);
    this.#hash = new Int32Array(size);
    this.#hashHead = new Int32Array(size).fill(-1);
    this.#hashNext = new Int32Array(size);
    this.#marks = new Float64Array(2 * size);
    this.#remaining = size;
    for (let node = size - 1; node >= 0; node--) {
      this.#nextMember[node] = node;
      this.#length[node] = start[node + 1] - start[node];
      if (postponed[node]) continue;
      for (let p = start[node], end = start[node + 1]; p < end; p++) this.#lists[p] = items[p];
      this.#queue.add(node, this.#length[node]);
    }
  }

  /** Eliminates nodes while any has a degree within `limit`, and returns their groups in order. */
  eliminateUpTo(limit: number): ListBuilder {
    const size = this.#weight.length;
    const groups = new ListBuilder(size, size);
    for (let pivot = this.#queue.takeLowest(limit); pivot >= 0; pivot = this.#queue.takeLowest(limit)) {
      const active = this.#formElement(pivot);
      const element = this.#elements.count - 1;
      for (const node of active) this.#measureElements(node, element);
      for (const node of active) this.#updateNode(node, element, pivot);
      for (const node of active) this.#mergeTwins(node);
      for (const node of active) this.#requeue(node, element);
      let length = groups.length;
      let member = pivot;
      do {
        groups.items[length++] = member;
        member = this.#nextMember[member];
      } while (member !== pivot);
      groups.close(length);
    }
    return groups;
  }

  /** Makes the pivot's element, which absorbs those it touched. Returns its nodes that are not postponed. */
  #formElement(pivot: number): number[] {
    const elements = this.#elements;
    const element = elements.count;
    const members = elements.reserve(this.#remaining);
    const weight = this.#weight;
    const joined = this.#joined;
    const active: number[] = [];
    let length = elements.length;
    let total = 0;
    this.#remaining -= weight[pivot];
    weight[pivot] = 0;
    const first = this.#start[pivot];
    const firstNeighbour = first + this.#elementCount[pivot];
    // One turn for each of the pivot's elements, and a last one for its neighbours.
    for (let p = first; p <= firstNeighbour; p++) {
      let source = this.#lists;
      let from = p;
      let end = first + this.#length[pivot];
      if (p < firstNeighbour) {
        const old = source[p];
        source = members;
        from = elements.start[old];
        end = elements.start[old + 1];
        this.#elementWeight[old] = ABSORBED;
      }
      for (; from < end; from++) {
        const node = source[from];
        if (weight[node] === 0 || joined[node] === element) continue;
        joined[node] = element;
        members[length++] = node;
        total += weight[node];
        if (this.#postponed[node]) continue;
        active.push(node);
        this.#queue.remove(node);
      }
    }
    this.#elementWeight[elements.close(length)] = total;
    return active;
  }

  #measureElements(node: number, newest: number): void {
    const weight = this.#weight[node];
    for (let p = this.#start[node], end = p + this.#elementCount[node]; p < end; p++) {
      const element = this.#lists[p];
      if (this.#measuredFor[element] !== newest) {
        this.#measuredFor[element] = newest;
        this.#outside[element] = this.#elementWeight[element];
      }
      this.#outside[element] -= weight;
    }
  }

  /** Drops from a node's list whatever the newest element covers, and bounds its degree outside that element. */
  #updateNode(node: number, newest: number, pivot: number): void {
    const lists = this.#lists;
    const weight = this.#weight;
    const joined = this.#joined;
    const first = this.#start[node];
    let from = first;
    let to = first;
    let degree = 0;
    let hash = 0;
    for (const end = first + this.#elementCount[node]; from < end; from++) {
      const element = lists[from];
      if (this.#outside[element] <= 0) continue;
      degree += this.#outside[element];
      hash = (hash + element) | 0;
      lists[to++] = element;
    }
    const firstNeighbour = to;
    for (const end = first + this.#length[node]; from < end; from++) {
      const other = lists[from];
      if (weight[other] === 0 || joined[other] === newest) continue;
      degree += weight[other];
      hash = (hash + other) | 0;
      lists[to++] = other;
    }
    if (to === first) {
      // It touches nothing else, so it leaves with the pivot and causes no fill.
      this.#elementWeight[newest] -= weight[node];
      this.#remaining -= weight[node];
      this.#merge(pivot, node);
      return;
    }
    lists[to] = lists[firstNeighbour];
    lists[firstNeighbour] = newest;
    this.#elementCount[node] = firstNeighbour - first + 1;
    this.#length[node] = to - first + 1;
    if (degree < this.#queue.degree[node]) this.#queue.degree[node] = degree;
    const bucket = (hash & 0x3fffffff) % weight.length;
    this.#hash[node] = bucket;
    this.#hashNext[node] = this.#hashHead[bucket];
    this.#hashHead[bucket] = node;
  }

  /** Merges the nodes with equal lists in a node's hash bucket, and empties it. */
  #mergeTwins(node: number): void {
    const weight = this.#weight;
    const next = this.#hashNext;
    if (weight[node] === 0) return;
    const head = this.#hashHead[this.#hash[node]];
    this.#hashHead[this.#hash[node]] = -1;
    for (let kept = head; kept >= 0 && next[kept] >= 0; kept = next[kept]) {
      if (weight[kept] === 0) continue;
      this.#mark++;
      for (let index = 0; index < this.#length[kept]; index++) this.#marks[this.#markPlace(kept, index)] = this.#mark;
      for (let other = next[kept]; other >= 0; other = next[other]) {
        if (weight[other] === 0 || this.#length[other] !== this.#length[kept] || !this.#isAllMarked(other)) continue;
        weight[kept] += weight[other];
        this.#merge(kept, other);
      }
    }
  }

  #markPlace(node: number, index: number): number {
    return this.#lists[this.#start[node] + index] + (index < this.#elementCount[node] ? this.#weight.length : 0);
  }

  #isAllMarked(node: number): boolean {
    for (let index = 0; index < this.#length[node]; index++) {
      if (this.#marks[this.#markPlace(node, index)] !== this.#mark) return false;
    }
    return true;
  }

  #merge(kept: number, other: number): void {
    const next = this.#nextMember[kept];
    this.#nextMember[kept] = this.#nextMember[other];
    this.#nextMember[other] = next;
    this.#weight[other] = 0;
  }

  #requeue(node: number, newest: number): void {
    const weight = this.#weight[node];
    if (weight === 0) return;
    const bound = Math.min(this.#queue.degree[node] + this.#elementWeight[newest], this.#remaining);
    this.#queue.add(node, bound - weight);
  }
}
