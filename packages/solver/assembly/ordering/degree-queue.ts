// Nodes in doubly linked buckets by degree. Among equals, the one added last comes first.
import { ints, minusOnes } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";

export let degrees = NO_INTS;

let head = NO_INTS;
let next = NO_INTS;
let previous = NO_INTS;
let lowest = 0;

export function begin(size: i32): void {
  degrees = ints(size);
  head = minusOnes(size + 1);
  next = ints(size);
  previous = ints(size);
  lowest = 0;
}

export function add(node: i32, degree: i32): void {
  const after = head[degree];
  degrees[node] = degree;
  next[node] = after;
  previous[node] = -1;
  if (after >= 0) previous[after] = node;
  head[degree] = node;
  if (degree < lowest) lowest = degree;
}

export function remove(node: i32): void {
  const after = next[node];
  const before = previous[node];
  if (after >= 0) previous[after] = before;
  if (before >= 0) next[before] = after;
  else head[degrees[node]] = after;
}

/** Removes and returns a node of the lowest degree, or −1 if none has a degree within `limit`. */
export function takeLowest(limit: i32): i32 {
  for (; lowest <= limit; lowest++) {
    const node = head[lowest];
    if (node < 0) continue;
    remove(node);
    return node;
  }
  return -1;
}
