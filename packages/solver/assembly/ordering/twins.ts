// Finds the nodes of the quotient graph that have equal lists, by hashing, and merges them.
import { ints, minusOnes, zeros } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";
import { elementCount, length, lists, merge, size, start, weight } from "./quotient";

let bucketOf = NO_INTS;
let head = NO_INTS;
let next = NO_INTS;
/** Marks nodes, and elements after them, while two lists are compared. */
let marks = NO_INTS;
let mark = 0;

export function begin(): void {
  bucketOf = ints(size);
  head = minusOnes(size);
  next = ints(size);
  marks = zeros(2 * size);
  mark = 0;
}

export function file(node: i32, hash: u32): void {
  const bucket = (hash % (size as u32)) as i32;
  bucketOf[node] = bucket;
  next[node] = head[bucket];
  head[bucket] = node;
}

/** Merges the twins in a node's bucket, and empties it. */
export function mergeBucketOf(node: i32): void {
  if (weight[node] === 0) return;
  const first = head[bucketOf[node]];
  head[bucketOf[node]] = -1;
  for (let kept = first; kept >= 0 && next[kept] >= 0; kept = next[kept]) {
    if (weight[kept] === 0) continue;
    if (++mark === i32.MAX_VALUE) {
      marks.reset(2 * size, 0);
      mark = 1;
    }
    for (let index = 0; index < length[kept]; index++) marks[markPlace(kept, index)] = mark;
    for (let other = next[kept]; other >= 0; other = next[other]) {
      if (weight[other] === 0 || length[other] !== length[kept] || !isAllMarked(other)) continue;
      weight.advance(kept, weight[other]);
      merge(kept, other);
    }
  }
}

function markPlace(node: i32, index: i32): i32 {
  return lists[start[node] + index] + (index < elementCount[node] ? size : 0);
}

function isAllMarked(node: i32): bool {
  for (let index = 0; index < length[node]; index++) if (marks[markPlace(node, index)] !== mark) return false;
  return true;
}
