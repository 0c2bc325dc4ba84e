import { each } from "../each";
import { allot, ints, resize, zeros } from "../memory/allocate";
import { Ints, NO_INTS } from "../memory/ints";

/**
 * Lists of integers laid end to end: list i is items[start[i]] up to items[start[i + 1]]. A graph is the lists of its
 * nodes' neighbours, each once and without the node itself, with every edge listed at both ends.
 */
@unmanaged
export class Lists {
  count: i32;
  start: Ints;
  items: Ints;

  static of(count: i32, start: Ints, items: Ints): Lists {
    const lists = changetype<Lists>(allot(offsetof<Lists>()));
    lists.count = count;
    lists.start = start;
    lists.items = items;
    return lists;
  }

  /** No lists yet. They can grow until something else is allotted: make room, write from `total` on, and `close`. */
  static open(mostLists: i32): Lists {
    const lists = Lists.of(0, ints(mostLists + 1), NO_INTS);
    lists.start[0] = 0;
    lists.items = ints(0);
    return lists;
  }

  @inline
  get total(): i32 {
    return this.start[this.count];
  }

  @inline
  length(list: i32): i32 {
    return this.start[list + 1] - this.start[list];
  }

  @inline
  at(list: i32): Ints {
    return this.items.from(this.start[list]);
  }

  makeRoom(more: i32): void {
    resize(this.items, this.total + more);
  }

  /** Adds a list, for which there must be room. */
  append(items: Ints, count: i32): void {
    memory.copy(this.items.address(this.total), items.address(0), count << 2);
    this.close(this.total + count);
  }

  /** Ends the current list at `end`, and returns its index. */
  @inline
  close(end: i32): i32 {
    this.start[this.count + 1] = end;
    return this.count++;
  }
}

export const NO_LISTS: Lists = changetype<Lists>(0);

let source = NO_LISTS;
let cursors = NO_INTS;
let holders = NO_INTS;

/** For each value below `range`, the lists that hold it, in rising order. */
export function transpose(lists: Lists, range: i32): Lists {
  // Counts go two places to the right, so that dealing out turns each cursor into the next list's start.
  const start = zeros(range + 2);
  source = lists;
  cursors = start.from(1);
  each(lists.count, countItems);
  holders = ints(start.accumulate(range + 2));
  each(lists.count, dealOut);
  return Lists.of(range, start, holders);
}

function countItems(list: i32): void {
  const items = source.at(list);
  for (let p = 0, length = source.length(list); p < length; p++) cursors.advance(items[p] + 1, 1);
}

function dealOut(list: i32): void {
  const items = source.at(list);
  for (let p = 0, length = source.length(list); p < length; p++) holders[cursors.advance(items[p], 1)] = list;
}
