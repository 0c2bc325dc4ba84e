// Packs a panel of `count` pivots from `start` on into tiles.
// The masks let every step skip the zeros that merged fronts and inactive rows are full of.
import { isZeroPair, QUAD, realAt, setReal } from "../memory/arrays";
import * as open from "./front";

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
export function packLower(start: i32, count: i32, firstTile: i32, endTile: i32): void {
  const stride = open.stride;
  const reachMasks = open.reachMasks;
  const pivotColumns = realAt(open.pivotRows, start);
  for (let tile = firstTile; tile < endTile; tile++) {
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
