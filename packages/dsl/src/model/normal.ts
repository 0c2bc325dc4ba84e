import erfc from "@stdlib/math-base-special-erfc";

export const NORMAL_PEAK = 1 / Math.sqrt(2 * Math.PI);

/** Below this the asymptotic series has every digit after a few terms, and a little further on erfc underflows. */
const FAR_TAIL = -30;
const SERIES_TERMS = 8;

export function normalChance(z: number): number {
  return erfc(-z * Math.SQRT1_2) / 2;
}

export function logNormalChance(z: number): number {
  if (z > 0) return Math.log1p(-normalChance(-z));
  if (!(z < FAR_TAIL)) return Math.log(normalChance(z));
  // Φ(z) = φ(z) / −z × (1 − 1/z² + 3/z⁴ − 15/z⁶ + …)
  let series = 1;
  for (let term = SERIES_TERMS; term > 0; term--) series = 1 - ((2 * term - 1) / (z * z)) * series;
  return Math.log((NORMAL_PEAK * series) / -z) - (z * z) / 2;
}
