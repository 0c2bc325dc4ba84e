import type { System } from "@clsc/dsl";
import { type Problem, type SolveOptions, type SolveResult, Solver } from "@clsc/solver";
import { largest, type Subproblem } from "@clsc/solver/linearisation";
import type { Budget } from "../budget.ts";
import type { Compromise } from "./conflict.ts";
import type { Excerpt } from "./linearisation.ts";

const LIMITS = { maxIterations: 100, tolerance: 1e-11 };
/** Fewer iterations than this would be of no use. */
const FEWEST_ITERATIONS = 12;
/** The damping that stands in for none, and the share of the shortfalls at which what it pulls no longer counts. */
const PROXIMAL = 1e-6;
const SETTLED = 1e-12;
const MOST_ROUNDS = 10;
/** So many times rounding is exact enough. */
const ROOMY = 100;
/** An auxiliary's equation gives way by this share of what a requirement would. */
const STIFFNESS = 1e-8;

/** The solves to make, each after the result of the one before, and then their upshot. */
export type Solves<Upshot> = Generator<{ solver: Solver; problem: Problem; options: Limited }, Upshot, SolveResult>;
type Limited = SolveOptions & { maxIterations: number };

/**
 * The step d within the bounds that minimises the squared violations of A·d + b, plus damping × |d|². With the
 * shortfalls y as further unknowns this is a monotone linear problem: d ⟂ damping·d − Aᵀy and y ⟂ A·d + b + y.
 *
 * With no damping the LU would find no pivot for most of d. So d is then damped towards where it last was, until it stays.
 */
export function* leastViolation(system: System, excerpt: Excerpt, damping: number): Solves<Compromise> {
  const count = excerpt.columns.length;
  const { problem, constants } = problemOf(system, excerpt, damping || PROXIMAL);
  const solver = new Solver(problem);
  let start: Float64Array | undefined;
  for (let round = 1; ; round++) {
    const { x, status } = yield { solver, problem, options: { ...LIMITS, start, warm: true } };
    const [step, shortfalls] = [x.subarray(0, count), x.subarray(count)];
    let pull = 0;
    for (let k = 0; k < count; k++) {
      if (excerpt.columns[k] >= excerpt.at.x.length) continue;
      pull = Math.max(pull, Math.abs(PROXIMAL * step[k] + constants[k]));
      constants[k] = -PROXIMAL * step[k];
    }
    const shortfall = largest(shortfalls, shortfalls.length);
    const isSettled = pull <= SETTLED * shortfall || shortfall <= LIMITS.tolerance;
    const compromise = { step, shortfalls, lower: problem.lower, upper: problem.upper };
    if (damping > 0 || status !== "solved" || isSettled || round === MOST_ROUNDS) return compromise;
    start = x;
  }
}

/** Makes the solves within a budget. Undefined if that does not allow for a start. */
export async function within(
  budget: Budget,
  excerpt: Excerpt,
  solves: Solves<Compromise>,
): Promise<Compromise | undefined> {
  const entries = 2 * excerpt.slopes.length + excerpt.columns.length + excerpt.rows.length;
  if (!budget.allows(FEWEST_ITERATIONS, entries)) return undefined;
  for (let next = solves.next(); ; ) {
    if (next.done) return next.value;
    next = solves.next(await budget.solve(next.value.solver, next.value.problem, next.value.options));
  }
}

/** Makes the solves without letting the event loop turn, in so many iterations in all. */
export function atOnce(solves: Solves<Compromise>, iterations: number): Compromise {
  for (let [next, left] = [solves.next(), iterations]; ; ) {
    if (next.done) return next.value;
    const found = next.value.solver.solve({ ...next.value.options, maxIterations: left });
    left -= found.iterations;
    next = solves.next(found);
  }
}

function problemOf(system: System, excerpt: Excerpt, damping: number): { problem: Problem; constants: Float64Array } {
  const { rows, columns, rowOf, columnOf, slopes, asked, at } = excerpt;
  const [count, order] = [columns.length, columns.length + rows.length];
  const [lower, upper] = [new Float64Array(order).fill(-Infinity), new Float64Array(order).fill(Infinity)];
  const constants = new Float64Array(order);
  const rowStart = new Int32Array(order + 1).fill(1, 1);
  for (let p = 0; p < slopes.length; p++) {
    rowStart[columnOf[p] + 1]++;
    rowStart[count + rowOf[p] + 1]++;
  }
  for (let row = 0; row < order; row++) rowStart[row + 1] += rowStart[row];
  const [places, entries, next] = [
    new Int32Array(rowStart[order]),
    new Float64Array(rowStart[order]),
    rowStart.slice(),
  ];
  const put = (row: number, column: number, value: number): void => {
    places[next[row]] = column;
    entries[next[row]++] = value;
  };

  for (const [k, column] of columns.entries()) {
    put(k, k, column < at.x.length ? damping : 0);
    if (column >= at.x.length) continue;
    lower[k] = (system.lower[column] - at.x[column]) / at.columnUnits[column];
    upper[k] = (system.upper[column] - at.x[column]) / at.columnUnits[column];
  }
  for (const [k, row] of rows.entries()) {
    put(count + k, count + k, k < asked.length ? 1 : STIFFNESS);
    constants[count + k] = excerpt.constant(k);
    if (k < asked.length && system.lower[row] > -Infinity) lower[count + k] = 0;
    if (k < asked.length && system.upper[row] < Infinity) upper[count + k] = 0;
  }
  for (let p = 0; p < slopes.length; p++) {
    put(columnOf[p], count + rowOf[p], -slopes[p]);
    put(count + rowOf[p], columnOf[p], slopes[p]);
  }
  const problem: Subproblem = {
    isCheckedByCaller: true,
    lower,
    upper,
    pattern: { rowStart, columns: places },
    // A row whose own terms are tiny need be no more exact than the largest shortfall, or than a whole requirement.
    magnitudes: (x, sizes) => sizes.fill(ROOMY * largest(x.subarray(count), rows.length), 0, count).fill(ROOMY, count),
    jacobian: (_, into) => into.set(entries),
    evaluate(x, f) {
      for (let row = 0; row < order; row++) {
        let sum = constants[row];
        for (let p = rowStart[row]; p < rowStart[row + 1]; p++) sum += entries[p] * x[places[p]];
        f[row] = sum;
      }
    },
  };
  return { problem, constants };
}
