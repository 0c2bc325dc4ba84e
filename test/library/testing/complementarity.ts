import { Matrix, solve } from "ml-matrix";

/** An unknown by its name and subscripts. */
export type Read = (name: string, ...at: number[]) => number;
/** States that an unknown is ≥ 0, that its condition is ≥ 0, and that one of the two is 0. */
export type Pair = (condition: number, name: string, ...at: number[]) => void;

export const range = (count: number) => Array.from({ length: count }, (_, at) => at);
export const sum = (count: number, term: (at: number) => number) =>
  range(count).reduce((total, at) => total + term(at), 0);

/**
 * Solves conditions that were derived by hand, and shares no code with clsc. It follows the path on which each
 * unknown times its condition is a shrinking gap, with a dense Jacobian from differences.
 */
export function solveByHand(state: (x: Read, pair: Pair) => void): Read {
  const places = new Map<string, number>();
  state(
    () => 1,
    (_, ...key) => places.set(String(key), places.size),
  );
  const reader =
    (x: number[]): Read =>
    (...key) =>
      x[places.get(String(key)) ?? -1] ?? Number.NaN;
  const conditions = (x: number[]) => {
    const f: number[] = [];
    state(reader(x), (condition) => f.push(condition));
    return f;
  };

  let x = range(places.size).map(() => 100);
  let slack = [...x];
  for (let iteration = 0; iteration < 200; iteration++) {
    const f = conditions(x);
    if (x.every((value, at) => Math.abs(Math.min(value, f[at])) < 1e-9)) return reader(x);
    const gap = (0.2 * sum(x.length, (at) => x[at] * slack[at])) / x.length;
    const columns = x.map((value, moved) => {
      const step = 1e-6 * (1 + value);
      const beside = conditions(x.with(moved, value + step));
      return f.map((base, at) => (beside[at] - base) / step + (at === moved ? slack[at] / value : 0));
    });
    const dx = solve(
      new Matrix(columns).transpose(),
      Matrix.columnVector(x.map((value, at) => gap / value - f[at])),
    ).to1DArray();
    const ds = dx.map((move, at) => (gap - slack[at] * move) / x[at] - slack[at]);
    const length = 1 / Math.max(1, ...x.map((value, at) => 1.1 * Math.max(-dx[at] / value, -ds[at] / slack[at])));
    x = x.map((value, at) => value + length * dx[at]);
    slack = slack.map((value, at) => value + length * ds[at]);
  }
  throw new Error("the conditions written by hand were not solved");
}
