// Passes over vectors that every method makes.

type Arrays<Name extends string> = Readonly<Record<Name, Float64Array>>;

export function largestResidual(input: Arrays<"lower" | "upper" | "x" | "f">, from: number, to: number): number {
  const { lower, upper, x, f } = input;
  let largest = 0;
  for (let i = from; i < to; i++) {
    const least = x[i] - upper[i];
    const most = x[i] - lower[i];
    const residual = Math.abs(f[i] < least ? least : Math.min(f[i], most));
    if (residual > largest) largest = residual;
  }
  return largest;
}

/** Returns 0 if all are finite, and otherwise 1. */
export function findFaults({ x, f }: Arrays<"x" | "f">, from: number, to: number): number {
  for (let i = from; i < to; i++) if (0 * f[i] !== 0 * x[i]) return 1;
  return 0;
}

export function copy({ source, target }: Arrays<"source" | "target">, from: number, to: number): void {
  if (to - from === source.length) target.set(source);
  else target.set(source.subarray(from, to), from);
}
