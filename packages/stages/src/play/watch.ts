export interface Watching {
  readonly signal?: AbortSignal;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly jobs?: number | "auto";
  /** Called now and then, with the number of times that the last stage has been solved, and who is being searched for. */
  readonly onProgress?: (solves: number, mover: string) => void;
}

/** Unwinds a search that has been told to stop. */
export class Halt extends Error {
  constructor(readonly status: "interrupted" | "time-limit") {
    super(status);
  }
}

/** How long a search may keep the event loop waiting, in milliseconds. */
const TURN = 50;

/** Counts a search's work, shows its progress, and stops it when it is told to. */
export class Watch {
  solves = 0;
  mover = "";
  private readonly deadline: number;
  private turned = performance.now();

  constructor(private readonly options: Watching) {
    this.deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  }

  /** For a solve within the search. */
  get limits(): Pick<Watching, "signal" | "timeLimit" | "jobs"> {
    const { signal, jobs } = this.options;
    return { signal, jobs, timeLimit: Math.max(0, (this.deadline - performance.now()) / 1000) };
  }

  async tick(): Promise<void> {
    this.solves++;
    const now = performance.now();
    if (now - this.turned >= TURN) {
      this.options.onProgress?.(this.solves, this.mover);
      await new Promise((resume) => setTimeout(resume));
      this.turned = performance.now();
    }
    this.check();
  }

  check(): void {
    if (this.options.signal?.aborted) throw new Halt("interrupted");
    if (performance.now() >= this.deadline) throw new Halt("time-limit");
  }
}
