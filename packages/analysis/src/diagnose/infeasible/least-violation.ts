import type { System } from "@clsc/dsl";
import { type Problem, Solver } from "@clsc/solver";
import type { Budget } from "../budget.ts";
import type { Excerpt } from "./linearisation.ts";

const MOST_ITERATIONS = 100;
/** Fewer iterations than this would be of no use. */
const FEWEST_ITERATIONS = 12;
/** An auxiliary's equation gives way by this share of what a requirement would. */
const STIFFNESS = 1e-8;

/** In the excerpt's units. */
export interface Compromise {
  /** For each column. */
  readonly step: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each row, by how much it falls short after the step. */
  readonly shortfalls: Float64Array;
}

/**
 * The step d within the bounds that minimises the squared violations of A·d + b, plus damping × |d|². With the
 * shortfalls y as further unknowns this is a monotone linear problem: d ⟂ damping·d − Aᵀy and y ⟂ A·d + b + y.
 */
export async function leastViolation(
  system: System,
  excerpt: Excerpt,
  damping: number,
  budget: Budget,
): Promise<Compromise | undefined> {
  const count = excerpt.columns.length;
  if (!budget.allows(FEWEST_ITERATIONS, 2 * excerpt.slopes.length + count + excerpt.rows.length)) return undefined;
  const problem = problemOf(system, excerpt, damping);
  const { x } = await budget.solve(new Solver(problem), problem, { maxIterations: MOST_ITERATIONS, tolerance: 1e-11 });
  return { step: x.subarray(0, count), shortfalls: x.subarray(count), lower: problem.lower, upper: problem.upper };
}

function problemOf(system: System, excerpt: Excerpt, damping: number): Problem {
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
  return {
    lower,
    upper,
    pattern: { rowStart, columns: places },
    jacobian: (_, into) => into.set(entries),
    evaluate(x, f) {
      for (let row = 0; row < order; row++) {
        let sum = constants[row];
        for (let p = rowStart[row]; p < rowStart[row + 1]; p++) sum += entries[p] * x[places[p]];
        f[row] = sum;
      }
    },
  };
}
