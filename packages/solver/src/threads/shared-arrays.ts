import type { SparsePattern } from "../problem.ts";

/** A browser offers shared memory only to a page that is isolated from other origins. */
export const CAN_SHARE: boolean = typeof SharedArrayBuffer !== "undefined";

/** The items of a vector in one chunk of a pass: a tenth of a millisecond's work. Shorter vectors are not shared. */
export const LEAST_SHARED_LENGTH = 2 ** 14;

/** Zeros, which other threads can reach if there are many. */
export function sharedReals(length: number): Float64Array {
  const isWanted = CAN_SHARE && length >= LEAST_SHARED_LENGTH;
  return isWanted ? new Float64Array(new SharedArrayBuffer(8 * length)) : new Float64Array(length);
}

/** A copy that other threads can reach, if the pattern is large. */
export function sharedPattern(pattern: SparsePattern): SparsePattern {
  if (!CAN_SHARE || pattern.rowStart.length <= LEAST_SHARED_LENGTH) return pattern;
  const [rowStart, columns] = [pattern.rowStart, pattern.columns].map((items) => {
    const copy = new Int32Array(new SharedArrayBuffer(items.byteLength));
    copy.set(items);
    return copy;
  });
  return { rowStart, columns };
}

export function isShared(view: ArrayBufferView): boolean {
  return CAN_SHARE && view.buffer instanceof SharedArrayBuffer;
}
