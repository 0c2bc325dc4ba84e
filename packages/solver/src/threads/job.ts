// One pass, cut into chunks. Every thread claims the next chunk until none is left, so a helper that is late or absent
// holds nobody up. The chunks do not depend on the number of threads, and so neither does any result.

/**
 * Works on the items from `from` up to `to`, and may return one number, such as a sum. `seat` names the thread.
 * It should do nothing after its loop: V8 compiles the loop before it has seen the rest, and then bails out on every call.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: most passes return nothing.
export type Pass<Input> = (input: Input, from: number, to: number, seat: number) => number | void;

export interface Job {
  readonly length: number;
  readonly chunk: number;
  /** Shared: the counters, and then what each chunk has returned. */
  readonly board: SharedArrayBuffer;
}

const CLAIMED = 0;
const DONE = 1;
const FAILED = 2;
const COUNTER_BYTES = 16;

export function jobOf(length: number, chunk: number): Job {
  return { length, chunk, board: new SharedArrayBuffer(COUNTER_BYTES + 8 * Math.ceil(length / chunk)) };
}

export function work<Input>({ length, chunk, board }: Job, pass: Pass<Input>, input: Input, seat: number): void {
  const counters = new Int32Array(board);
  const results = new Float64Array(board, COUNTER_BYTES);
  const chunks = Math.ceil(length / chunk);
  for (let index = Atomics.add(counters, CLAIMED, 1); index < chunks; index = Atomics.add(counters, CLAIMED, 1)) {
    try {
      results[index] = pass(input, index * chunk, Math.min(length, (index + 1) * chunk), seat) ?? 0;
    } catch (error) {
      Atomics.store(counters, FAILED, 1);
      throw error;
    } finally {
      if (Atomics.add(counters, DONE, 1) === chunks - 1) Atomics.notify(counters, DONE);
    }
  }
}

/** Waits for the chunks that helpers have claimed, and returns what each chunk returned. */
export function finish({ length, chunk, board }: Job): number[] {
  const counters = new Int32Array(board);
  const chunks = Math.ceil(length / chunk);
  // A page's own thread may not sleep, so it spins.
  const maySleep = !("document" in globalThis);
  for (let done = Atomics.load(counters, DONE); done < chunks; done = Atomics.load(counters, DONE)) {
    if (maySleep) Atomics.wait(counters, DONE, done);
  }
  if (Atomics.load(counters, FAILED)) throw new Error("a helper thread failed; with 1 job there are none");
  return [...new Float64Array(board, COUNTER_BYTES)];
}
