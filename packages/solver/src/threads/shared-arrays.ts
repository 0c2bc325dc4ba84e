/** A browser offers shared memory only to a page that is isolated from other origins. */
export const CAN_SHARE: boolean = typeof SharedArrayBuffer !== "undefined";

/** No pass over fewer items than this is shared, so shorter arrays need not be. */
export const LEAST_SHARED_LENGTH = 2 ** 15;

function bufferOf(bytes: number, isWanted: boolean): ArrayBufferLike {
  return CAN_SHARE && isWanted ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/** Zeros, which other threads can reach if there are many. */
export function sharedReals(length: number): Float64Array {
  return new Float64Array(bufferOf(8 * length, length >= LEAST_SHARED_LENGTH));
}

export function isShared(view: ArrayBufferView): boolean {
  return CAN_SHARE && view.buffer instanceof SharedArrayBuffer;
}
