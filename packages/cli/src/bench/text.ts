import { plural, printable } from "@clsc/dsl";
import { columns } from "../terminal/layout.ts";
import type { Benchmark } from "./benchmark.ts";
import { PHASES, type Row } from "./trial.ts";

const HEADINGS = [
  "method",
  "back end",
  "status",
  "compile",
  "F",
  "Jacobian",
  "factorisation",
  "solve",
  "total",
  "iterations",
  "residual",
  "Jacobian error",
];

/** Each method has its own tolerance, and none is to be called fastest for stopping at a rougher answer. */
const SHARP = 1e-8;

export function benchmarkText(benchmark: Benchmark): string {
  const { model, variables, machine, warmup, repeats, results, status, startupMilliseconds } = benchmark;
  const startups = Object.entries(startupMilliseconds).map(([backend, time]) => `${backend} ${milliseconds(time)}`);
  return [
    `${printable(model.name)}: ${plural(variables, "variable")}; Node ${machine.node} on ${machine.cpu}`,
    `Milliseconds: the median of ${status === "interrupted" ? "up to " : ""}${plural(repeats, "run")} after ${plural(warmup, "warm-up")}`,
    "",
    ...columns([HEADINGS, ...results.map(cellsOf)], 3),
    "",
    ...notesOn(results),
    `Loading a back end, once a process and not in the totals: ${startups.join(", ")}.`,
    status === "interrupted" ? "Interrupted: these are the runs that had finished." : verdictOn(benchmark),
    "",
  ].join("\n");
}

function cellsOf(row: Row): string[] {
  return [
    row.method,
    row.backend,
    row.status,
    ...PHASES.map((phase) => milliseconds(row.milliseconds[phase])),
    String(row.iterations),
    scientific(row.residual) ?? "undefined",
    scientific(row.jacobianError) ?? "overflow",
  ];
}

function notesOn(rows: readonly Row[]): string[] {
  const notes = rows.flatMap(({ method, backend, status, finishedBy, fellBack }) => [
    ...(status === "solved" && finishedBy !== method ? [`${method} on ${backend} was finished by ${finishedBy}.`] : []),
    ...(fellBack ? [`${method} on ${backend} went on with float64, so its times mix the two.`] : []),
  ]);
  if (rows.some(({ status }) => status !== "solved")) notes.push("A combination that fails is timed by that one run.");
  if (rows.some(({ status }) => status === "time-limit")) notes.push("--time-limit gives a solve longer.");
  return notes;
}

function verdictOn({ results, tolerance }: Benchmark): string {
  const solved = results.filter(({ status }) => status === "solved");
  if (solved.length === 0) return "No combination found an equilibrium. 'clsc solve' looks for the cause.";
  const sharp = solved.filter(({ residual }) => tolerance === null && residual !== null && residual <= SHARP);
  // Compiling is the same work in every row, so it could only add noise.
  const { method, backend } = (sharp.length > 0 ? sharp : solved).reduce((best, row) =>
    row.milliseconds.solve < best.milliseconds.solve ? row : best,
  );
  return `Fastest solve${sharp.length > 0 ? ` to a residual of ${SHARP}` : ""}: --method ${method} --backend ${backend}`;
}

function milliseconds(time: number): string {
  return time.toFixed(time >= 100 ? 0 : time >= 10 ? 1 : 2);
}

function scientific(value: number | null): string | undefined {
  return value === 0 ? "0" : value?.toExponential(1);
}
