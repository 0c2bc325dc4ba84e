/** Fifteen digits hide the rounding in 3 × 0.15, and keep all that a modeller types. */
export function decimal(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(15))).replace("e+", "e");
}

const LARGEST_DENOMINATOR = 1000;

/** A positive number as [numerator, denominator]. The denominator is 1 unless the decimal runs on, as for 2/3. */
export function asFraction(value: number): readonly [number, number] {
  const isShort = (size: number): boolean => Number(size.toPrecision(9)) === Number(size.toPrecision(15));
  if (Number.isFinite(value) && !isShort(value)) {
    for (let denominator = 3; denominator <= LARGEST_DENOMINATOR; denominator++) {
      const numerator = Number((value * denominator).toPrecision(5));
      if (Math.abs(numerator / denominator - value) <= 4 * Number.EPSILON * value) return [numerator, denominator];
    }
  }
  return [value, 1];
}
