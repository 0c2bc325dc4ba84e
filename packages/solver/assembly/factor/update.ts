// Subtracts a panel's L·U from the rest of the open front, in bands of rows that threads can share.
import { each, share } from "../each";
import { QUAD, realAt } from "../memory/arrays";
import * as open from "./front";
import { packLower, tileCount } from "./tiles";

/** Column tiles updated together, so that their part of U stays in the cache. */
const TILES_IN_CACHE = 128;
const TILES_IN_BAND = 12;
/** Fewer flops than this take less time than waking a thread. */
const LEAST_SHARED_FLOPS: f64 = 4e6;

export let panelStart = 0;
export let panelPivots = 0;

/** For the panel of `count` pivots from `start` on, whose U is packed. It packs their L on the way. */
export function updateRest(start: i32, count: i32): void {
  const rest = (open.size - start) as f64;
  const bands = (tileCount() - (start >> 2) + TILES_IN_BAND - 1) / TILES_IN_BAND;
  panelStart = start;
  panelPivots = count;
  if (2 * rest * rest * (count as f64) < LEAST_SHARED_FLOPS) each(bands, updateBand);
  else share(bands, updateBand);
}

function updateBand(band: i32): void {
  const tiles = tileCount();
  const firstTile = (panelStart >> 2) + band * TILES_IN_BAND;
  const endTile = min(tiles, firstTile + TILES_IN_BAND);
  packLower(panelStart, panelPivots, firstTile, endTile);
  if (panelStart + panelPivots === open.size) return;
  const first = (panelStart + panelPivots) >> 2;
  for (let block = first; block < tiles; block += TILES_IN_CACHE) {
    const blockEnd = min(tiles, block + TILES_IN_CACHE);
    for (let tile = max(first, firstTile); tile < endTile; tile++) {
      if (load<u64>(realAt(open.lowerMasks, tile)) !== 0) updateFourRows(tile, block, blockEnd, QUAD * panelPivots);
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
