// The stored factors: a doubly linked list of panels. Each holds, after its header, the inverses of its pivots and two
// sides, L and U. A side lists its unknowns, then where each pivot's quads begin, then the non-zero quads themselves,
// each followed by its byte offset among the unknowns. Unknowns are counted from the quad of the first pivot.

import { factors, factorsEnd } from "../layout";
import { copyQuad, int, QUAD, real, realAt, setInt, setReal } from "../memory/arrays";
import * as open from "./front";
import { tileCount } from "./tiles";

// The i32 fields of a panel's header.
export const NEXT = 0;
export const PREVIOUS = 1;
export const PIVOTS = 2;
export const FIRST_PLACE = 3;
export const END_PLACE = 4;
export const LOWER = 5;
export const UPPER = 6;
export const HEADER: usize = 32;
export const STORED_QUAD: usize = QUAD + 4;

/** The list begins and ends with a header without pivots. */
export let lastPanel: usize = 0;

export function clearPanels(): void {
  lastPanel = factors + HEADER;
  setInt(factors, PIVOTS, 0);
  setInt(factors, NEXT, lastPanel as i32);
  setInt(lastPanel, PIVOTS, 0);
  setInt(lastPanel, PREVIOUS, factors as i32);
}

/** Appends the packed panel. False if there might be no room. */
export function storePanel(start: i32, count: i32): bool {
  const tiles = tileCount() - (start >> 2);
  const bound = ((2 * tiles) as usize) * (STORED_QUAD * count + 16) + 16 * count + 3 * HEADER;
  const panel = lastPanel;
  if (bound > factorsEnd - panel) return false;
  setInt(panel, PIVOTS, count);
  setInt(panel, FIRST_PLACE, start & 3);
  setInt(panel, END_PLACE, open.size - (start & ~3));
  for (let pivot = 0; pivot < count; pivot++) setReal(panel + HEADER, pivot, real(open.inverses, pivot));
  const lower = realAt(panel + HEADER, count);
  const upper = storeSide(lower, start, count, true);
  lastPanel = (storeSide(upper, start, count, false) + 7) & ~7;
  setInt(panel, LOWER, lower as i32);
  setInt(panel, UPPER, upper as i32);
  setInt(panel, NEXT, lastPanel as i32);
  setInt(lastPanel, PIVOTS, 0);
  setInt(lastPanel, PREVIOUS, panel as i32);
  return true;
}

function storeSide(side: usize, start: i32, count: i32, isLower: bool): usize {
  const unknowns = isLower ? open.rowIds : open.columnIds;
  const masks = isLower ? open.lowerMasks : open.upperMasks;
  const packed = isLower ? open.lowerTiles : open.upperTiles;
  const base = start & ~3;
  const places = open.size - base;
  const tiles = tileCount();
  for (let place = 0; place < places; place++) setInt(side, place, int(unknowns, base + place));
  let to = side + 4 * (places + count + 1);
  for (let pivot = 0; pivot < count; pivot++) {
    setInt(side, places + pivot, to as i32);
    const bit = (1 as u64) << pivot;
    for (let tile = (start + pivot + 1) >> 2; tile < tiles; tile++) {
      if ((load<u64>(realAt(masks, tile)) & bit) === 0) continue;
      copyQuad(to, packed + QUAD * (count * tile + pivot));
      store<i32>(to, ((tile << 2) - base) << 3, QUAD);
      to += STORED_QUAD;
    }
  }
  setInt(side, places + count, to as i32);
  return to;
}
