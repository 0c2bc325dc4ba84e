// Two bump allocators, neither of which clears what it hands out. The first touch of a page costs far more than
// filling it, while untouched pages are free. So the tables that last get a stretch that is sure to be long enough,
// and the analysis takes its scratch from the pages that the numbers will need later.
import { Ints } from "./ints";

const PAGE: u64 = 65536;
const MOST_BYTES: u64 = 65534 * PAGE;
const GROWTH: u64 = 16 * PAGE;
const CACHE_LINE: u64 = 64;

/** The size of the memory that could not be had, when the kernel traps for want of it. */
export let wantedBytes: f64 = 0;
/** By which other threads see that the memory has grown. */
export let memoryPages = 0;

let lastingEnd: usize = 0;
export let top: usize = 0;

function reserve(end: u64): void {
  const size = (memory.size() as u64) * PAGE;
  if (end <= size) return;
  // Growing is slow, so it goes in large steps.
  const generous = min(MOST_BYTES, end + max(GROWTH, end >> 2));
  if (end <= MOST_BYTES && (growBy(generous - size) || growBy(end - size))) return;
  wantedBytes = end as f64;
  unreachable();
}

function growBy(bytes: u64): bool {
  const hasGrown = memory.grow(((bytes + PAGE - 1) / PAGE) as i32) >= 0;
  memoryPages = memory.size();
  return hasGrown;
}

/** Frees everything, and sets aside this much for `lasting`. */
export function beginAllocating(lastingBytes: u64): void {
  wantedBytes = 0;
  top = __heap_base;
  lastingEnd = allot(lastingBytes);
}

export function lasting(count: i32): Ints {
  const array = changetype<Ints>(lastingEnd);
  lastingEnd = array.address(count);
  return array;
}

/** Takes bytes from the top. They begin a cache line, and may be read a little past their end. */
export function allot(bytes: u64): usize {
  const address = ((top as u64) + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  reserve(address + bytes + CACHE_LINE);
  top = (address + bytes) as usize;
  return address as usize;
}

/** Frees all that was allotted from this address on. */
export function release(address: usize): void {
  top = address;
}

export function ints(count: i32): Ints {
  return changetype<Ints>(allot((count as u64) << 2));
}

export function zeros(count: i32): Ints {
  return ints(count).reset(count, 0);
}

export function minusOnes(count: i32): Ints {
  return ints(count).reset(count, -1);
}

/** Changes the length of the array that was allotted last. */
export function resize(array: Ints, count: i32): void {
  const end = (array.address(0) as u64) + ((count as u32 as u64) << 2);
  reserve(end + CACHE_LINE);
  top = end as usize;
}
