// Approximate minimum degree (Amestoy, Davis and Duff). A dense node counts in its neighbours' degrees, but its own
// long list is never scanned and it is never chosen.
import { each } from "../each";
import { ints, minusOnes } from "../memory/allocate";
import { Ints, NO_INTS } from "../memory/ints";
import * as queue from "./degree-queue";
import { Lists, NO_LISTS } from "./lists";
import * as quotient from "./quotient";
import { elementCount, length, lists, nextMember, start, weight } from "./quotient";
import * as twins from "./twins";

const ABSORBED = -1;

let denseDegree = 0;
let highestDegree = 0;
let remaining = 0;
let groups = NO_LISTS;
let elements = NO_LISTS;
let elementWeight = NO_INTS;
/** Each element's weight outside the newest, valid where `measuredFor` names that one. */
let outside = NO_INTS;
let measuredFor = NO_INTS;
/** The last element that each node joined. */
let joined = NO_INTS;
/** The nodes of the newest element that are not dense. */
let active = NO_INTS;
let activeCount = 0;

/**
 * Eliminates nodes while any has a degree within `limit`, and appends their groups to `order`. Those that `isKept`
 * marks count as dense.
 */
export function eliminateUpTo(graph: Lists, dense: i32, limit: i32, order: Lists, isKept: Ints = NO_INTS): void {
  const size = graph.count;
  denseDegree = dense;
  highestDegree = limit;
  remaining = size;
  groups = order;
  quotient.begin(graph, dense, isKept);
  queue.begin(size);
  twins.begin();
  elementWeight = ints(size);
  outside = ints(size);
  measuredFor = minusOnes(size);
  joined = minusOnes(size);
  active = ints(size);
  elements = Lists.open(size);
  for (let node = size - 1; node >= 0; node--) if (length[node] <= dense) queue.add(node, length[node]);
  each(size, eliminateNext);
}

function eliminateNext(newest: i32): void {
  const pivot = queue.takeLowest(highestDegree);
  if (pivot < 0) return;
  formElement(pivot, newest);
  for (let index = 0; index < activeCount; index++) measureElements(active[index], newest);
  for (let index = 0; index < activeCount; index++) updateNode(active[index], newest, pivot);
  for (let index = 0; index < activeCount; index++) twins.mergeBucketOf(active[index]);
  for (let index = 0; index < activeCount; index++) requeue(active[index], newest);
  let end = groups.total;
  let member = pivot;
  do {
    groups.items[end++] = member;
    member = nextMember[member];
  } while (member !== pivot);
  groups.close(end);
}

/** Makes the pivot's element, which absorbs those that it touched. */
function formElement(pivot: i32, newest: i32): void {
  const own = lists.from(start[pivot]);
  const count = elementCount[pivot];
  remaining -= weight[pivot];
  weight[pivot] = 0;
  activeCount = 0;
  elementWeight[newest] = 0;
  elements.makeRoom(remaining);
  let end = elements.total;
  for (let p = 0; p < count; p++) {
    end = join(elements.at(own[p]), elements.length(own[p]), newest, end);
    elementWeight[own[p]] = ABSORBED;
  }
  elements.close(join(own.from(count), length[pivot] - count, newest, end));
}

/** Appends nodes to the newest element, whose list ends at `from`, and returns its new end. */
function join(nodes: Ints, count: i32, newest: i32, from: i32): i32 {
  const members = elements.items;
  let end = from;
  let total = 0;
  for (let p = 0; p < count; p++) {
    const node = nodes[p];
    if (weight[node] === 0 || joined[node] === newest) continue;
    joined[node] = newest;
    members[end++] = node;
    total += weight[node];
    if (length[node] > denseDegree) continue;
    active[activeCount++] = node;
    queue.remove(node);
  }
  elementWeight.advance(newest, total);
  return end;
}

function measureElements(node: i32, newest: i32): void {
  const own = lists.from(start[node]);
  for (let p = 0, count = elementCount[node]; p < count; p++) {
    const element = own[p];
    outside[element] = (measuredFor[element] === newest ? outside[element] : elementWeight[element]) - weight[node];
    measuredFor[element] = newest;
  }
}

/** Drops from a node's list whatever the newest element covers, and bounds its degree outside that element. */
function updateNode(node: i32, newest: i32, pivot: i32): void {
  const own = lists.from(start[node]);
  let from = 0;
  let to = 0;
  let degree = 0;
  let hash = 0;
  for (const end = elementCount[node]; from < end; from++) {
    const element = own[from];
    if (outside[element] <= 0) continue;
    degree = min(remaining, degree + outside[element]);
    hash += element;
    own[to++] = element;
  }
  const firstNeighbour = to;
  for (const end = length[node]; from < end; from++) {
    const other = own[from];
    if (weight[other] === 0 || joined[other] === newest) continue;
    degree += weight[other];
    hash += other;
    own[to++] = other;
  }
  if (to === 0) {
    // It touches nothing else, so it leaves with the pivot and causes no fill.
    elementWeight.advance(newest, -weight[node]);
    remaining -= weight[node];
    quotient.merge(pivot, node);
    return;
  }
  own[to] = own[firstNeighbour];
  own[firstNeighbour] = newest;
  elementCount[node] = firstNeighbour + 1;
  length[node] = to + 1;
  if (degree < queue.degrees[node]) queue.degrees[node] = degree;
  twins.file(node, hash);
}

function requeue(node: i32, newest: i32): void {
  if (weight[node] > 0) queue.add(node, min(queue.degrees[node] + elementWeight[newest], remaining) - weight[node]);
}
