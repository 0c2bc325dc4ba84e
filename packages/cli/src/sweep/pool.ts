import { once } from "node:events";
import { MessageChannel } from "node:worker_threads";
import type { Row } from "@clsc/analysis/sweep";
import { Tinypool } from "tinypool";
import type { Backlog } from "./backlog.ts";
import type { Setup, Task } from "./worker.ts";

/** The threads beside the main one. What a thread fails to do goes back to the backlog. */
export class Pool {
  /** Settles once no thread has work. */
  readonly idle: Promise<unknown>;
  private readonly threads: Tinypool;
  private isStopped = false;

  constructor(
    setup: Setup,
    private readonly size: number,
    private readonly backlog: Backlog,
    private readonly take: (row: Row) => void,
  ) {
    const filename = new URL("sweep-worker.js", import.meta.url).href;
    // A thread that waits on atomics never turns its event loop, so it would not close the port of its last task.
    this.threads = new Tinypool({ filename, minThreads: size, maxThreads: size, useAtomics: false, workerData: setup });
    this.threads.on("error", (thrown) => this.lament(thrown));
    this.idle = Promise.all(Array.from({ length: size }, () => this.feed()));
  }

  async stop(): Promise<void> {
    if (this.isStopped) return;
    this.isStopped = true;
    await this.threads.destroy();
  }

  /** Stretches shrink towards the end, so that all threads finish together. */
  private async feed(): Promise<void> {
    while (!this.isStopped) {
      const stretch = this.backlog.takeBack(Math.ceil(this.backlog.count / (2 * (this.size + 1))));
      if (stretch === undefined) return;
      const { port1, port2: port } = new MessageChannel();
      let done = 0;
      port1.on("message", (rows: Row[]) => {
        done += rows.length;
        for (const row of rows) this.take(row);
      });
      const closed = once(port1, "close");
      try {
        await this.threads.run({ stretch, port } satisfies Task, { transferList: [port] });
        await closed;
      } catch (thrown) {
        port1.removeAllListeners("message").close();
        this.backlog.add({ first: stretch.first + done, end: stretch.end });
        return this.lament(thrown);
      }
    }
  }

  private lament(thrown: unknown): void {
    const cause = thrown instanceof Error ? thrown.message : String(thrown);
    if (!this.isStopped) process.stderr.write(`A thread has stopped, and the others take its points: ${cause}\n`);
  }
}
