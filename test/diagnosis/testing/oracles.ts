// Brute force on problems of three variables, which shares nothing with the diagnoses.

export const NAMES = ["x", "y", "z"];

/** a·v >= b */
export interface Row {
  a: number[];
  b: number;
}

export const dot = (a: number[], b: number[]) => a.reduce((sum, entry, at) => sum + entry * b[at], 0);
export const linear = (a: number[]) => a.map((entry, at) => `(${entry}) * ${NAMES[at]}`).join(" + ");

export function boxRows(upper: number): Row[] {
  const unit = (at: number, sign: number) => NAMES.map((_, other) => (other === at ? sign : 0));
  return NAMES.flatMap((_, at) => [
    { a: unit(at, 1), b: 0 },
    { a: unit(at, -1), b: -upper },
  ]);
}

const determinant = ([p, q, r]: number[][]) =>
  p[0] * (q[1] * r[2] - q[2] * r[1]) - p[1] * (q[0] * r[2] - q[2] * r[0]) + p[2] * (q[0] * r[1] - q[1] * r[0]);

/** Of a bounded polytope, by Cramer's rule on every three rows. It has none only if it is empty. */
export function vertices(rows: Row[]): number[][] {
  const triples = rows.flatMap((p, i) => rows.slice(0, i).flatMap((q, j) => rows.slice(0, j).map((r) => [p, q, r])));
  return triples.flatMap((triple) => {
    const whole = determinant(triple.map(({ a }) => a));
    if (whole === 0) return [];
    const point = NAMES.map((_, at) => determinant(triple.map(({ a, b }) => a.with(at, b))) / whole);
    return rows.every(({ a, b }) => dot(a, point) >= b - 1e-9) ? [point] : [];
  });
}

/** Whether a short feasible step in one of 15,625 directions lowers the cost. */
export function canImprove(cost: (v: number[]) => number, rows: Row[], point: number[]): boolean {
  const steps = Array.from({ length: 25 }, (_, at) => 2e-4 * (at - 12));
  const here = cost(point);
  return steps.some((p) =>
    steps.some((q) =>
      steps.some((r) => {
        const moved = [point[0] + p, point[1] + q, point[2] + r];
        return (
          cost(moved) < here - 1e-9 && rows.every(({ a, b }) => dot(a, moved) >= Math.min(b, dot(a, point)) - 1e-13)
        );
      }),
    ),
  );
}
