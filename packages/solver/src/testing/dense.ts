import type { Problem } from "../problem.ts";

type Bound = number | number[];

/** A small problem from F alone. Its Jacobian comes from differences, and is about as rough as float32. */
export function denseProblem(size: number, f: (x: number[]) => number[], lower: Bound = 0, upper: Bound = Infinity) {
  const spread = (bound: Bound) =>
    Float64Array.from({ length: size }, (_, i) => (Array.isArray(bound) ? bound[i] : bound));
  const problem: Problem = {
    lower: spread(lower),
    upper: spread(upper),
    pattern: {
      rowStart: Int32Array.from({ length: size + 1 }, (_, row) => row * size),
      columns: Int32Array.from({ length: size * size }, (_, p) => p % size),
    },
    evaluate: (x, values) => values.set(f([...x])),
    jacobian(x, entries) {
      for (let column = 0; column < size; column++) {
        const h = 1e-5 * Math.max(Math.abs(x[column]), 1e-2);
        const at = (offset: number) => f([...x].with(column, x[column] + offset));
        const [behind, here, ahead] = [at(-h), at(0), at(h)];
        for (let row = 0; row < size; row++) {
          const central = (ahead[row] - behind[row]) / (2 * h);
          entries[row * size + column] = Number.isFinite(central) ? central : (ahead[row] - here[row]) / h;
        }
      }
    },
  };
  return problem;
}
