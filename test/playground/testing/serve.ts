import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { afterAll } from "vitest";
import { PROGRAM, start } from "../../testing/cli.ts";

const servers: ChildProcess[] = [];
afterAll(() => {
  for (const server of servers) server.kill();
});

/** Runs `clsc playground` on a free port until the test file's last test. */
export async function serve(args: string[] = [], cwd?: string) {
  const { child, finished } = start(process.execPath, [PROGRAM, "playground", "--port", "0", ...args], cwd);
  servers.push(child);
  const failed = finished.then(({ stderr }) => [stderr]);
  const [line] = await Promise.race([once(child.stdout, "data"), failed]);
  const url = line.match(/http:\S+/)?.[0];
  if (url === undefined) throw new Error(line);
  return { url, child, finished };
}

/** Each plant's output is its capacity, so the total is the sum of a file's column times `scale`. */
export const PLANTS = {
  "study/plan.clsc": 'extends "../base/plants.clsc"\nreport total = sum(p, output[p])\n',
  "base/plants.clsc": `set Plants from "data/capacity.csv" (plant)
index p in Plants
param capacity[p] from "data/capacity.csv" (plant, capacity)
param scale = 1
var output[p]
condition full[p]: output[p] == scale * capacity[p] complements output[p]
`,
  "base/data/capacity.csv": "plant,capacity\nnorth,1200\n</script><img src=x>,34\n",
};
