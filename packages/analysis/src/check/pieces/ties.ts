import { FLOAT64, type System } from "@clsc/dsl";
import { type Problem, Solver } from "@clsc/solver";
import type { Attempt } from "../../solve/attempt.ts";

/** Each round ties the kinks that the last one has reached. */
const MOST_ROUNDS = 20;
const MOST_ITERATIONS = 200;
/** A gap below this share of its terms is 0, and weights that differ by less agree. */
const NEAR = 1e-7;

/** A weight that equals an earlier one, or with a sign of −1 is 1 less that one. */
interface Tie {
  readonly leader: number;
  readonly sign: number;
}

/**
 * A solution at which kinks that coincide blend their slopes alike, as if they had been written as one. Which of them
 * coincide depends on the data, and shows only at a point that lies on them.
 */
export async function withKinksTied({ system, options, found }: Attempt): Promise<Float64Array> {
  const { signal, timeLimit } = options;
  const ties = new Map<number, Tie>();
  let { x } = found;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fresh = [...tiesAt(system, x)].filter(([weight]) => !ties.has(weight));
    if (fresh.every(([weight, tie]) => Math.abs(x[weight] - follow(tie, x)) < NEAR)) break;
    for (const [weight, tie] of fresh) ties.set(weight, tie);
    const settings = { start: x, warm: true, maxIterations: MOST_ITERATIONS, signal, timeLimit };
    const next = await new Solver(tied(system, ties)).solveAsync(settings);
    if (next.status !== "solved") break;
    x = next.x;
  }
  return x;
}

function follow({ leader, sign }: Tie, x: Float64Array): number {
  return sign > 0 ? x[leader] : 1 - x[leader];
}

/** Among the weights whose gaps are 0, those whose rows of the Jacobian are parallel. */
function tiesAt(system: System, x: Float64Array): Map<number, Tie> {
  const { rowStart, columns } = system.pattern;
  const [f, sizes, entries] = [x.length, x.length, columns.length].map((length) => new Float64Array(length));
  system.evaluate(x, f);
  system.magnitudes(x, sizes);
  system.jacobianBy(FLOAT64, x, entries);
  const [ties, leaders] = [new Map<number, Tie>(), new Map<string, Tie>()];
  for (const { variable, offset, domain } of system.unknowns.runs) {
    for (let row = offset; variable.kink?.part === "weight" && row < offset + domain.count; row++) {
      if (!(Math.abs(f[row]) <= NEAR * sizes[row] && system.lower[row] < system.upper[row])) continue;
      const slopes = [...entries.subarray(rowStart[row], rowStart[row + 1])]
        .map((slope, at) => ({ slope, column: columns[rowStart[row] + at] }))
        .filter(({ slope }) => slope !== 0)
        .sort((a, b) => a.column - b.column);
      if (slopes.length === 0) continue;
      const key = slopes.map(({ slope, column }) => `${column} ${(slope / slopes[0].slope).toPrecision(9)}`).join();
      const [first, sign] = [leaders.get(key), Math.sign(slopes[0].slope)];
      if (first === undefined) leaders.set(key, { leader: row, sign });
      else ties.set(row, { leader: first.leader, sign: first.sign * sign });
    }
  }
  return ties;
}

/** The system with each tied weight free, and its condition replaced by its tie. */
function tied(system: System, ties: ReadonlyMap<number, Tie>): Problem {
  const { rowStart, columns } = system.pattern;
  const original = new Float64Array(columns.length);
  // For each entry: its column, and the system's entry that it copies or else its constant value.
  const [starts, places, sources, constants]: number[][] = [[0], [], [], []];
  const enter = (column: number, source: number, constant = 0): void => {
    places.push(column);
    sources.push(source);
    constants.push(constant);
  };
  for (let row = 0; row + 1 < rowStart.length; row++) {
    const tie = ties.get(row);
    if (tie === undefined) for (let at = rowStart[row]; at < rowStart[row + 1]; at++) enter(columns[at], at);
    else {
      enter(row, -1, 1);
      enter(tie.leader, -1, -tie.sign);
    }
    starts.push(places.length);
  }
  return {
    lower: system.lower.map((bound, i) => (ties.has(i) ? -Infinity : bound)),
    upper: system.upper.map((bound, i) => (ties.has(i) ? Infinity : bound)),
    pattern: { rowStart: Int32Array.from(starts), columns: Int32Array.from(places) },
    evaluate(x, f) {
      system.evaluate(x, f);
      for (const [weight, tie] of ties) f[weight] = x[weight] - follow(tie, x);
    },
    jacobian(x, entries) {
      system.jacobianBy(FLOAT64, x, original);
      for (let at = 0; at < sources.length; at++) entries[at] = sources[at] < 0 ? constants[at] : original[sources[at]];
    },
    magnitudes(x, sizes) {
      system.magnitudes(x, sizes);
      for (const weight of ties.keys()) sizes[weight] = 1;
    },
    isMarginal: (row) => system.isMarginal(row),
  };
}
