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
    await syncFolder(dirname(destination));
  } finally {
    discard();
  }
}

/** Until then a power cut could undo the rename, though a sweep has since removed its journal. */
async function syncFolder(path: string): Promise<void> {
  // Windows and some network disks cannot do this, and the file is written all the same.
  const folder = await open(path, "r").catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}
