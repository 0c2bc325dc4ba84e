// Subtracts below·(L·D·U)⁻¹·right from the linking front, a strip of columns at a time. Each is a sparse solve in every
// block, which costs far less than carrying the linking unknowns through the blocks' fronts.
import { seat } from "../each";
import * as open from "../factor/front";
import { addReal, addRun, QUAD, realAt, subtractQuad } from "../memory/arrays";
import { ENTRY, entryAt } from "./entries";
import * as form from "./form";

/** A row of a strip fills six registers, and the row that is subtracted from it six more. Wider rows would spill. */
export const STRIP = 12;
/** What an entry of the factors costs for each column, in flops of the dense kernel. */
export const STRIP_COST: f64 = 4;
const ROW: usize = 8 * STRIP;

/** A strip has a row for each linking unknown, and then a row and a flag for each unknown of one block. */
export function stripBytesFor(linking: i32): usize {
  let longest = 0;
  for (let block = 0; block < form.blockCount; block++) {
    longest = max(longest, form.blockStart[block + 1] - form.blockStart[block]);
  }
  return ROW * (linking + longest + longest / (ROW as i32) + 1);
}

export function subtractStrip(strip: i32): void {
  const end = form.stripStart[strip + 1] as usize;
  let next = form.stripStart[strip] as usize;
  if (next === end) return;
  const sums = form.strips + form.stripBytes * seat;
  memory.fill(sums, 0, ROW * open.size);
  while (next < end) next = subtractBlock(next, end, sums);
  const width = min(STRIP, open.size - strip * STRIP);
  for (let place = 0; place < open.size; place++) {
    const to = realAt(open.rowAt(place), strip * STRIP);
    inline.always(addRun(to, sums + ROW * place, width));
  }
}

/** For the block in which the entries of `right` from `first` on lie. Returns the first entry of the next. */
function subtractBlock(first: usize, end: usize, sums: usize): usize {
  const block = form.blockOfRank[entryAt(first).row];
  const firstRank = form.blockStart[block];
  const endRank = form.blockStart[block + 1];
  const start = sums + ROW * open.size;
  memory.fill(start, 0, (ROW + 1) * (endRank - firstRank));
  // Both are offset so that ranks index them.
  const rows = start - ROW * firstRank;
  const isReached = rows + ROW * endRank - firstRank;
  let next = first;
  for (; next < end && entryAt(next).row < endRank; next += ENTRY) {
    const entry = entryAt(next);
    addReal(rows + ROW * entry.row, (entry.column - form.firstLinking) % STRIP, entry.value);
    store<bool>(isReached + entry.row, true);
  }
  for (let rank = firstRank; rank < endRank; rank++) {
    if (load<bool>(isReached + rank)) inline.always(passForward(rank, rows, isReached));
  }
  subtractRows(form.upperStart[firstRank], form.upperStart[endRank], rows, rows);
  subtractRows(form.belowStart[block], form.belowStart[block + 1], sums - ROW * form.firstLinking, rows);
  return next;
}

function passForward(rank: i32, rows: usize, isReached: usize): void {
  const source = rows + ROW * rank;
  const end = form.lowerStart[rank + 1] as usize;
  for (let address = form.lowerStart[rank] as usize; address < end; address += ENTRY) {
    const target = rows + ROW * entryAt(address).row;
    const factor = v128.load64_splat(address);
    store<bool>(isReached + entryAt(address).row, true);
    inline.always(subtractQuad(target, source, factor));
    inline.always(subtractQuad(target + QUAD, source + QUAD, factor));
    inline.always(subtractQuad(target + 2 * QUAD, source + 2 * QUAD, factor));
  }
  const inverse = v128.load64_splat(realAt(form.inversePivots, rank));
  for (let pair = source; pair < source + ROW; pair += 16) v128.store(pair, f64x2.mul(inverse, v128.load(pair)));
}

/** to −= M·from for entries that are listed by rows, from the last row to the first. */
function subtractRows(first: usize, end: usize, to: usize, from: usize): void {
  for (let address = end - ENTRY; address >= first; ) {
    const row = entryAt(address).row;
    const target = to + ROW * row;
    let sum0 = v128.load(target);
    let sum1 = v128.load(target, 16);
    let sum2 = v128.load(target, 32);
    let sum3 = v128.load(target, 48);
    let sum4 = v128.load(target, 64);
    let sum5 = v128.load(target, 80);
    do {
      const source = from + ROW * entryAt(address).column;
      const factor = v128.load64_splat(address);
      sum0 = f64x2.sub(sum0, f64x2.mul(factor, v128.load(source)));
      sum1 = f64x2.sub(sum1, f64x2.mul(factor, v128.load(source, 16)));
      sum2 = f64x2.sub(sum2, f64x2.mul(factor, v128.load(source, 32)));
      sum3 = f64x2.sub(sum3, f64x2.mul(factor, v128.load(source, 48)));
      sum4 = f64x2.sub(sum4, f64x2.mul(factor, v128.load(source, 64)));
      sum5 = f64x2.sub(sum5, f64x2.mul(factor, v128.load(source, 80)));
      address -= ENTRY;
    } while (((address >= first) as i32) & ((entryAt(address).row === row) as i32));
    v128.store(target, sum0);
    v128.store(target, sum1, 16);
    v128.store(target, sum2, 32);
    v128.store(target, sum3, 48);
    v128.store(target, sum4, 64);
    v128.store(target, sum5, 80);
  }
}
