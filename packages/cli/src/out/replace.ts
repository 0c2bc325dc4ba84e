import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Pieces } from "@clsc/report";
import type { Target } from "./target.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes beside the target and then renames, so that the old file stands until the new one is whole and on disk. */
export async function replaceFile({ destination, existing }: Target, pieces: Pieces): Promise<void> {
  const draft = join(dirname(destination), `.clsc-${randomUUID().slice(0, 8)}.tmp`);
  const discard = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
    rmSync(draft, { force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const file = await open(draft, "wx");
    try {
      // Not every disk keeps permissions.
      if (existing !== undefined) await file.chmod(existing.mode & 0o777).catch(() => undefined);
      for (const piece of pieces) await file.writeFile(piece);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, destination);
  } finally {
    discard();
  }
}
