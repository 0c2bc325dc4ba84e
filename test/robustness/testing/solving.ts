import type { Solution } from "@clsc/analysis";

/** A result's values, in the order of its rows. */
export function valuesOf(solution: Solution, name: string): number[] {
  return solution.table(name).rows.map((row) => (row.at(-1) as number | null) ?? Number.NaN);
}

/** The largest error against the expected values, relative to each that is not 0. An expected NaN matches anything. */
export function errorOf(solution: Solution, expected: Record<string, number | number[]>): number {
  const errors = Object.entries(expected).flatMap(([name, values]) => {
    const [wanted, found] = [[values].flat(), valuesOf(solution, name)];
    if (wanted.length !== found.length) return [Infinity];
    return wanted.map((value, at) => (Number.isNaN(value) ? 0 : Math.abs(found[at] - value) / (Math.abs(value) || 1)));
  });
  return Math.max(...errors);
}
