// Collects sets of ranks, and keeps those that are asked for end to end in `borders`.
import { ints, resize, zeros } from "../memory/allocate";
import { Ints, NO_INTS } from "../memory/ints";

export let borders = NO_INTS;
export let size = 0;

let seenIn = NO_INTS;
let rankCount = 0;
let used = 0;
let round = 0;
let floor = 0;

/** Nothing else may be allotted until `finish`. */
export function prepare(ranks: i32): void {
  rankCount = ranks;
  seenIn = zeros(ranks);
  borders = ints(0);
  used = 0;
  round = 0;
}

export function finish(): void {
  resize(borders, used);
}

/** Begins a set, which ignores the ranks below `lowest`. */
export function begin(lowest: i32): void {
  resize(borders, used + rankCount);
  round++;
  floor = lowest;
  size = 0;
}

/** Adds these ranks or, given `rankOf`, the ranks of these nodes. */
export function add(items: Ints, count: i32, rankOf: Ints = NO_INTS): void {
  const set = borders.from(used);
  let length = size;
  for (let p = 0; p < count; p++) {
    const rank = rankOf === NO_INTS ? items[p] : rankOf[items[p]];
    if (rank < floor || seenIn[rank] === round) continue;
    seenIn[rank] = round;
    set[length++] = rank;
  }
  size = length;
}

export function lowest(): i32 {
  let rank = rankCount;
  for (let p = used; p < used + size; p++) rank = min(rank, borders[p]);
  return rank;
}

/** Returns the set's place in `borders`. */
export function keep(): i32 {
  used += size;
  return used - size;
}
