import type { Problem } from "@clsc/solver";
import { gradientOf } from "./gradient.ts";
import { type Graph, ONE, Op } from "./graph.ts";
import { Tape } from "./tape.ts";

/** The problem in which place p complements the formula rows[p]. Its bounds are for the caller to write. */
export function problemOf(graph: Graph, rows: readonly number[]): Problem {
  const isLifted = (node: number): boolean => graph.longSums.has(node);
  const auxiliaries = new Map<number, number>();
  const columnOf = (node: number): number => {
    if (graph.ops[node] === Op.Variable) return graph.lefts[node];
    if (!auxiliaries.has(node)) auxiliaries.set(node, rows.length + auxiliaries.size);
    return auxiliaries.get(node) as number;
  };
  const [rowStart, columns, slopes]: number[][] = [[0], [], []];
  const addRow = (entries: Iterable<readonly [node: number, slope: number]>): void => {
    for (const [node, slope] of entries) {
      columns.push(columnOf(node));
      slopes.push(slope);
    }
    rowStart.push(columns.length);
  };
  for (const row of rows) addRow(gradientOf(graph, row, { stops: isLifted }));
  for (const sum of auxiliaries.keys()) {
    const partials = [...gradientOf(graph, sum, { stops: isLifted })];
    addRow([[sum, ONE], ...partials.map(([node, slope]) => [node, graph.negate(slope)] as const)]);
  }

  const [values, partials] = [new Tape(graph, rows), new Tape(graph, slopes)];
  return {
    lower: new Float64Array(rows.length),
    upper: new Float64Array(rows.length),
    pattern: { rowStart: Int32Array.from(rowStart), columns: Int32Array.from(columns) },
    evaluate: (z, f) => values.run(z, f),
    jacobian: (z, entries) => partials.run(z, entries),
    magnitudes: (z, sizes) => values.measure(values.run(z, sizes)),
    isMarginal: () => false,
  };
}
