// Packs a panel of `count` pivots from `start` on into tiles, and subtracts L·U from the rest of the front.
// The masks let every step skip the zeros that merged fronts and inactive rows are full of.
import { isZeroPair, QUAD, realAt, setReal } from "../memory/arrays";
import * as open from "./front";

/** Column tiles updated together, so that their part of U stays in the cache. */
const TILES_IN_CACHE = 128;

export function tileCount(): i32 {
  return (open.size + 3) >> 2;
}

export function packUpper(start: i32, count: i32): void {
  const stride = open.stride;
  for (let tile = start >> 2; tile < tileCount(); tile++) {
    let from = open.pivotRows + QUAD * tile;
    let to = open.upperTiles + QUAD * count * tile;
    let mask: u64 = 0;
    for (let pivot = 0; pivot < count; pivot++, from += stride, to += QUAD) {
      const low = v128.load(from);
      const high = v128.load(from, 16);
      v128.store(to, low);
      v128.store(to, high, 16);
      mask |= (!isZeroPair(low, high) as u64) << pivot;
    }
    store<u64>(realAt(open.upperMasks, tile), mask);
  }
  for (let pivot = 0; pivot < count; pivot++) {
    let mask: u64 = 0;
    let from = realAt(open.pivotRows, start + pivot);
    for (let earlier = 0; earlier < pivot; earlier++, from += stride)
      mask |= ((load<f64>(from) !== 0) as u64) << earlier;
    store<u64>(realAt(open.reachMasks, pivot), mask);
  }
}

/** Solves for the panel's columns of L, four rows at a time. Entries on and above the diagonal become zero. */
export function packLower(start: i32, count: i32): void {
  const stride = open.stride;
  const reachMasks = open.reachMasks;
  const pivotColumns = realAt(open.pivotRows, start);
  for (let tile = start >> 2; tile < tileCount(); tile++) {
    const quads = open.lowerTiles + QUAD * count * tile;
    const firstRow = tile << 2;
    const last = min(count, firstRow + 3 - start);
    let from = realAt(open.rowAt(firstRow), start);
    let mask: u64 = 0;
    for (let pivot = 0; pivot < last; pivot++, from += 8) {
      let low = v128.load64_lane(from + stride, v128.load64_zero(from), 1);
      let high = v128.load64_lane(from + 3 * stride, v128.load64_zero(from + 2 * stride), 1);
      for (let rest = mask & load<u64>(realAt(reachMasks, pivot)); rest !== 0; rest &= rest - 1) {
        const earlier = ctz(rest) as usize;
        const factor = v128.load64_splat(realAt(pivotColumns + stride * earlier, pivot));
        low = f64x2.sub(low, f64x2.mul(factor, v128.load(quads + QUAD * earlier)));
        high = f64x2.sub(high, f64x2.mul(factor, v128.load(quads + QUAD * earlier, 16)));
      }
      const to = quads + QUAD * pivot;
      v128.store(to, low);
      v128.store(to, high, 16);
      for (let row = start + pivot - firstRow; row >= 0; row--) setReal(to, row, 0);
      if (!isZeroPair(low, high)) mask |= (1 as u64) << pivot;
    }
    store<u64>(realAt(open.lowerMasks, tile), mask);
  }
}

export function updateRest(start: i32, count: i32): void {
  if (start + count === open.size) return;
  const first = (start + count) >> 2;
  const tiles = tileCount();
  for (let block = first; block < tiles; block += TILES_IN_CACHE) {
    const blockEnd = min(tiles, block + TILES_IN_CACHE);
    for (let tile = first; tile < tiles; tile++) {
      if (load<u64>(realAt(open.lowerMasks, tile)) !== 0) updateFourRows(tile, block, blockEnd, QUAD * count);
    }
  }
}

/** The inner kernel: each 4×4 tile stays in eight registers while the pivots common to both masks stream past. */
function updateFourRows(rowTile: i32, firstTile: i32, endTile: i32, tileBytes: usize): void {
  const stride = open.stride;
  const rowMask = load<u64>(realAt(open.lowerMasks, rowTile));
  const lower = open.lowerTiles + tileBytes * rowTile;
  let upper = open.upperTiles + tileBytes * firstTile;
  let to = open.rowAt(rowTile << 2) + QUAD * firstTile;
  for (let tile = firstTile; tile < endTile; tile++, upper += tileBytes, to += QUAD) {
    let rest = rowMask & load<u64>(realAt(open.upperMasks, tile));
    if (rest === 0) continue;
    let low0 = v128.load(to);
    let high0 = v128.load(to, 16);
    let low1 = v128.load(to + stride);
    let high1 = v128.load(to + stride, 16);
    let low2 = v128.load(to + 2 * stride);
    let high2 = v128.load(to + 2 * stride, 16);
    let low3 = v128.load(to + 3 * stride);
    let high3 = v128.load(to + 3 * stride, 16);
    do {
      const offset = (ctz(rest) as usize) << 5;
      rest &= rest - 1;
      const low = v128.load(upper + offset);
      const high = v128.load(upper + offset, 16);
      let factor = v128.load64_splat(lower + offset);
      low0 = f64x2.sub(low0, f64x2.mul(factor, low));
      high0 = f64x2.sub(high0, f64x2.mul(factor, high));
      factor = v128.load64_splat(lower + offset, 8);
      low1 = f64x2.sub(low1, f64x2.mul(factor, low));
      high1 = f64x2.sub(high1, f64x2.mul(factor, high));
      factor = v128.load64_splat(lower + offset, 16);
      low2 = f64x2.sub(low2, f64x2.mul(factor, low));
      high2 = f64x2.sub(high2, f64x2.mul(factor, high));
      factor = v128.load64_splat(lower + offset, 24);
      low3 = f64x2.sub(low3, f64x2.mul(factor, low));
      high3 = f64x2.sub(high3, f64x2.mul(factor, high));
    } while (rest !== 0);
    v128.store(to, low0);
    v128.store(to, high0, 16);
    v128.store(to + stride, low1);
    v128.store(to + stride, high1, 16);
    v128.store(to + 2 * stride, low2);
    v128.store(to + 2 * stride, high2, 16);
    v128.store(to + 3 * stride, low3);
    v128.store(to + 3 * stride, high3, 16);
  }
}
