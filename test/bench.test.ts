import { expect, it } from "vitest";
import { benchmark } from "../packages/cli/src/bench/benchmark.ts";
import { rowwiseError } from "../packages/cli/src/bench/jacobian-error.ts";
import { benchmarkText } from "../packages/cli/src/bench/text.ts";
import { median } from "../packages/cli/src/bench/trial.ts";
import { clsc, folderWith } from "./testing/cli.ts";

const ONCE = ["--warmup", "0", "--repeats", "1"];

it("runs every method on every back end", async () => {
  const { status, stdout } = await clsc([
    "bench",
    "cournot",
    "--set",
    "demand_base=4000",
    "--warmup",
    "1",
    "--repeats",
    "2",
    "--json",
  ]);
  const found = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(found).toMatchObject({ format: 1, status: "solved", variables: 5, overrides: { demand_base: 4000 } });
  expect(new Set(found.results.map(({ method, backend }) => `${method} ${backend}`)).size).toBe(12);
  for (const row of found.results) {
    expect(row).toMatchObject({ status: "solved", runs: 2, fellBack: false });
    expect(Object.keys(row.milliseconds)).toEqual(["compile", "evaluate", "jacobian", "factor", "solve", "total"]);
    expect(row.residual).toBeLessThanOrEqual({ paper: 1e-4, projection: 0.01 }[row.method] ?? 1e-8);
    // float32 keeps about seven digits.
    if (row.backend === "float64") expect(row.jacobianError).toBe(0);
    else expect(Math.abs(Math.log10(row.jacobianError) + 7)).toBeLessThan(2);
  }
});

it("shows a failure as a row, runs it once, and recommends only what solved", async () => {
  const args = ["bench", "braess", "--method", "projection,newton", "--backend", "float64", "--max-iterations", "50"];
  const { status, stdout } = await clsc(args);
  expect(status).toBe(0);
  expect(stdout).toMatch(/compile +F +Jacobian +factorisation +solve +total +iterations +residual +Jacobian error/);
  expect(stdout).toMatch(/projection +float64 +iteration-limit/);
  expect(stdout).toContain(": --method newton --backend float64");
  const { results } = JSON.parse((await clsc([...args, "--warmup", "1", "--repeats", "5", "--json"])).stdout);
  expect(results.map(({ runs }) => runs)).toEqual([1, 5]);
});

it("exits with 1 if nothing solves", async () => {
  const folder = folderWith({ "none.clsc": "var x >= 0\ncondition c: -1 - x >= 0 complements x" });
  const { status, stdout } = await clsc(
    ["bench", "none.clsc", "--backend", "float64", "--max-iterations", "20"],
    folder,
  );
  expect(status).toBe(1);
  expect(stdout).toContain("No combination found an equilibrium");
});

it("says where float32 overflows", async () => {
  const folder = folderWith({ "steep.clsc": "var x start 3\ncondition c: 1e40 * (x^3 - 8) == 0 complements x" });
  const { stdout } = await clsc(["bench", "steep.clsc", "--method", "newton", "--backend", "wasm", ...ONCE], folder);
  expect(stdout).toMatch(/newton +wasm .* overflow\n/);
  expect(stdout).toContain("went on with float64");
});

it.each([
  [["--backend", "wasm,gpu"], "'gpu' is not one of"],
  [["--repeats", "0"], "1 or more"],
  [["--warmup", "-1"], "0 or more"],
  [["--tol", "0"], "tolerance must be a positive number"],
])("refuses %j", async (args, cause) => {
  const { status, stderr } = await clsc(["bench", "braess", ...args]);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
});

it("keeps the runs that had finished when it is interrupted", async () => {
  const controller = new AbortController();
  const found = await benchmark("braess", {
    methods: ["newton", "interior"],
    backends: ["float64"],
    warmup: 0,
    repeats: 5,
    solve: { signal: controller.signal },
    onProgress: (line) => line() === "run 2: interior on float64" && controller.abort(),
  });
  expect([found.status, ...found.results.map(({ runs }) => runs)]).toEqual(["interrupted", 2, 1]);
  expect(benchmarkText(found)).toContain("Interrupted");
});

it("measures an entry's error against its row", () => {
  const error = (found: number[], exact: number[]) =>
    rowwiseError(Int32Array.of(0, 2, 3), Float64Array.from(found), Float64Array.from(exact));
  expect(error([100, 1, 5], [100, 0, 4])).toBe(0.25);
  expect(error([100, 1, Number.NaN], [100, 0, Infinity])).toBe(0.01);
  expect(error([Infinity, 0, 4], [1e40, 0, 4])).toBe(Infinity);
});

it("takes medians", () => {
  expect([median([10, 9, 200]), median([4, 1, 30, 2])]).toEqual([10, 3]);
});
