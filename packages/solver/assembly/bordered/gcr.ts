// Eisenstat, Elman and Schultz's generalised conjugate residuals on the linking unknowns, in place of their front.
// Most links are either slack or tied to few others, so the Schur complement is near a diagonal plus a low rank.
// All the solves with one matrix add to one space of directions, so the later ones have little left to do.
import * as at from "../layout";
import { allot } from "../memory/allocate";
import { real, realAt, setReal } from "../memory/arrays";
import { Ints } from "../memory/ints";
import { substituteTrunk } from "../solve/substitute-core";
import { ENTRY } from "./entries";
import * as form from "./form";
import { multiplyBySchur } from "./product";
import { STRIP_COST } from "./strip";

/** After a step that leaves more than this share of the residual, that residual would give the same direction again. */
const STAGNANT: f64 = 0.999;
/** What an entry costs in a product with one vector, and one of the dense factors, in flops of the dense kernel. */
export const ENTRY_COST: f64 = 35;
const DENSE_COST: f64 = 10;

let size = 0;
/** Pairs of a direction and its product with the Schur complement. The products are orthonormal. */
let space: usize = 0;
let count = 0;
let isSpaceTransposed = false;

/** Cuts `iterationsLeft` to as many as cost what the dense front would. */
export function prepareToIterateOnBorder(): void {
  size = form.firstIdle - form.firstLinking;
  const order = size as f64;
  // Of a solve's entries, half are on the way back, and only those are read for every column of the front.
  const entries = 2 * (entriesIn(form.upperStart, form.firstLinking) + entriesIn(form.belowStart, form.blockCount));
  const direct = (2 * order * order * order) / 3 + (STRIP_COST * order * entries) / 2;
  const affordable = direct / (ENTRY_COST * entries + DENSE_COST * order * order + 1);
  at.iterationsLeft = min(at.iterationsLeft as f64, affordable) as i32;
  space = allot((at.iterationsLeft as u64) * 16 * (size as u64));
  count = 0;
}

function entriesIn(starts: Ints, groups: i32): f64 {
  return (((starts[groups] - starts[0]) as usize) / ENTRY) as f64;
}

function direction(index: i32): usize {
  return realAt(space, 2 * index * size);
}

function image(index: i32): usize {
  return realAt(space, (2 * index + 1) * size);
}

/** Until no residual exceeds `iterationGoal`, or `iterationsLeft` runs out. `rest` is the right side, and is used up. */
export function iterateOnBorder(rest: usize, x: usize): void {
  if (isSpaceTransposed !== at.isTransposed) count = 0;
  isSpaceTransposed = at.isTransposed;
  memory.fill(x, 0, size << 3);
  for (let index = 0; index < count; index++) advance(index, rest, x);
  for (let source = rest; at.iterationsLeft > 0 && !isWithinGoal(rest); count++) {
    at.iterationsLeft--;
    if (!addDirection(source)) return;
    const before = dot(rest, rest);
    const step = advance(count, rest, x);
    source = before - step * step > STAGNANT * before ? image(count) : rest;
  }
}

/** False if it adds nothing to the space. */
function addDirection(source: usize): bool {
  const move = direction(count);
  const product = image(count);
  solveDense(source, move);
  multiplyBySchur(move, product);
  for (let index = 0; index < count; index++) {
    const share = dot(product, image(index));
    add(product, -share, image(index));
    add(move, -share, direction(index));
  }
  const inverse = 1 / sqrt(dot(product, product));
  for (let place = 0; place < 2 * size; place++) setReal(move, place, inverse * real(move, place));
  return inverse > 0 && inverse < f64.POSITIVE_INFINITY;
}

function advance(index: i32, rest: usize, x: usize): f64 {
  const step = dot(rest, image(index));
  add(x, step, direction(index));
  add(rest, -step, image(index));
  return step;
}

/** With the latest dense factors, which may be an earlier matrix's. For an unknown that they lack, with the diagonal. */
export function solveDense(rhs: usize, x: usize): void {
  const unknowns = form.rowOfRank.from(form.firstLinking);
  const linking = form.firstIdle - form.firstLinking;
  for (let rank = form.firstIdle; rank < at.frontRowCount; rank++) setReal(at.work, form.rowOfRank[rank], 0);
  for (let place = 0; place < linking; place++) {
    const pivot = real(at.diagonal, unknowns[place]);
    setReal(at.work, unknowns[place], real(rhs, place));
    setReal(at.target, unknowns[place], real(rhs, place) / (pivot === 0 ? 1 : pivot));
  }
  if (form.hasDenseFactors) substituteTrunk();
  for (let place = 0; place < linking; place++) setReal(x, place, real(at.target, unknowns[place]));
}

function isWithinGoal(rest: usize): bool {
  for (let place = 0; place < size; place++) if (abs(real(rest, place)) > at.iterationGoal) return false;
  return true;
}

function dot(first: usize, second: usize): f64 {
  let sums = f64x2.splat(0);
  for (let offset: usize = 0; offset < ((size & ~1) as usize) << 3; offset += 16) {
    sums = f64x2.add(sums, f64x2.mul(v128.load(first + offset), v128.load(second + offset)));
  }
  const last = size & 1 ? real(first, size - 1) * real(second, size - 1) : 0;
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + last;
}

/** to += multiple · from */
function add(to: usize, multiple: f64, from: usize): void {
  for (let place = 0; place < size; place++) setReal(to, place, real(to, place) + multiple * real(from, place));
}
