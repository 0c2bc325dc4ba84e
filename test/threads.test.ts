import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { clsc, ROOT, start } from "./testing/cli.ts";

/** Large enough for a helper to be started at once. */
const SIZES = { plants: 10, stores: 40, markets: 400, products: 4 };

/** Counts the threads that a program starts, and says so on standard error. */
const COUNTING = `data:text/javascript,let n=0;process.on("worker",()=>n++).on("exit",()=>console.error("threads:",n))`;

test("the command prints the same on one thread and on three, and ends", async () => {
  const sets = Object.entries(SIZES).flatMap(([name, size]) => ["--set", `${name}=${size}`]);
  const words = ["solve", "national-network", ...sets, "--max-iterations", "3", "--checks", "none", "--json"];
  const env = { NODE_OPTIONS: `--import=${encodeURI(COUNTING)}` };
  const [alone, helped] = await Promise.all(["1", "3"].map((jobs) => clsc([...words, "--jobs", jobs], ROOT, env)));
  expect(alone.stderr).toContain("threads: 0");
  expect(helped.stderr).toContain("threads: 2");
  expect(JSON.parse(alone.stdout).iterations).toBe(3);
  expect(helped.stdout === alone.stdout).toBe(true);
});

test("a program's solve takes the threads that it asks for, and its sweep takes none", async () => {
  const program = `
    import { load } from "${pathToFileURL(`${ROOT}/dist/index.js`)}";
    const options = { set: ${JSON.stringify(SIZES)} };
    await (await load("national-network", options)).solve({ jobs: 2, maxIterations: 1, checks: "none" });
    await (await load("national-network", options)).sweep({ vary: { "rho[1]": [100] }, maxIterations: 1 });`;
  const { status, stderr } = await start(process.execPath, ["--import", COUNTING, "--input-type=module", "-e", program])
    .finished;
  expect([status, stderr.trim()]).toEqual([0, "threads: 1"]);
});

test("--jobs must be a whole number", async () => {
  const { status, stderr } = await clsc(["solve", "cournot", "--jobs", "0"]);
  expect(status).toBe(2);
  expect(stderr).toContain("1 or more");
});
