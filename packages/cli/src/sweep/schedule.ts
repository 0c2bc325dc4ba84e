import { availableParallelism, freemem } from "node:os";
import { type Plan, type Row, walk } from "@clsc/analysis/sweep";
import type { Backlog } from "./backlog.ts";
import type { Pool } from "./pool.ts";
import type { Setup } from "./worker.ts";

/** In milliseconds. The first points are slow, since the code is not yet optimised. */
const TRIAL = 700;
/** A thread takes as long to start and warm up as the main one did, and must have this many times as much to do. */
const PAYBACK = 2;
const BUSY = 0.9;

export interface Schedule {
  readonly plan: Plan;
  readonly setup: Setup;
  readonly backlog: Backlog;
  /** Undefined for as many as pay. */
  readonly jobs: number | undefined;
  readonly signal: AbortSignal;
  readonly take: (row: Row) => void;
}

/** Solves the backlog in this thread, with others to help if they are asked for or would pay. */
export async function solveAll({ plan, setup, backlog, jobs, signal, take }: Schedule): Promise<void> {
  let pool: Pool | undefined;
  const recruit = async (threads: number): Promise<void> => {
    const helpers = Math.min(threads, backlog.count) - 1;
    if (helpers > 0) pool = new (await import("./pool.ts")).Pool(setup, helpers, backlog, take);
  };
  const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));
  const pace = new Pace();
  try {
    if (jobs !== undefined) await recruit(jobs);
    do {
      for (let stretch = backlog.front; stretch !== undefined && !signal.aborted; stretch = backlog.front) {
        const rows = walk(plan, stretch, signal);
        for (let position = stretch.first; position < stretch.end && backlog.claim(position); position++) {
          const { done, value } = await rows.next();
          if (done) break;
          take(value);
          if (jobs === undefined && pool === undefined) await recruit(pace.threadsFor(backlog.count));
        }
      }
      await Promise.race([pool?.idle, aborted]);
    } while (backlog.count > 0 && !signal.aborted);
  } finally {
    await pool?.stop();
  }
}

/** Judges from the latest points how many threads the rest are worth. */
class Pace {
  private readonly startUp = performance.now();
  private since = this.startUp;
  private points = 0;
  private used = process.cpuUsage();

  /** To be called after each point. */
  threadsFor(remaining: number): number {
    const spent = performance.now() - this.since;
    this.points++;
    if (spent < TRIAL) return 1;
    const work = (remaining * spent) / this.points;
    const { user, system } = process.cpuUsage(this.used);
    [this.since, this.points, this.used] = [performance.now(), 0, process.cpuUsage()];
    // If this thread has had to wait for a core, another would only wait too.
    if ((user + system) / 1000 < BUSY * spent) return 1;
    const { rss } = process.memoryUsage();
    const spare = Math.min(freemem(), (process.constrainedMemory() || Infinity) - rss);
    const paying = work / (PAYBACK * (this.startUp + TRIAL));
    return Math.floor(Math.min(availableParallelism(), paying, 1 + spare / (1.5 * rss)));
  }
}
