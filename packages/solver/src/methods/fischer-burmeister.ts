/**
 * The smoothed Fischer-Burmeister function φ(a, b) = a + b − √(a² + b² + 2c), nested for two bounds as
 * φ(x − lower, −φ(upper − x, −f)). It is 0 where (x − lower)·f = c, and so at a solution when c = 0.
 * The results are fields, so that a loop over a million variables allocates nothing.
 */
export class FischerBurmeister {
  value = 0.5;
  byX = 0.5;
  byF = 0.5;
  byC = 0.5;

  /** Takes the distances to the two bounds, which are infinite where there is none. */
  at(aboveLower: number, belowUpper: number, f: number, c: number): void {
    let value = f;
    let byX = 0;
    let byF = 1;
    let byC = 0;
    if (belowUpper < Infinity) {
      const root = Math.sqrt(belowUpper * belowUpper + f * f + 2 * c);
      value = -pair(belowUpper, -f, c, root);
      byX = slope(belowUpper, f * f + 2 * c, root);
      byF = slope(-f, belowUpper * belowUpper + 2 * c, root);
      byC = root > 0 ? 1 / root : 0;
    }
    if (aboveLower < Infinity) {
      const root = Math.sqrt(aboveLower * aboveLower + value * value + 2 * c);
      const byInner = slope(value, aboveLower * aboveLower + 2 * c, root);
      byX = slope(aboveLower, value * value + 2 * c, root) + byInner * byX;
      byF *= byInner;
      byC = byInner * byC - (root > 0 ? 1 / root : 0);
      value = pair(aboveLower, value, c, root);
    }
    this.value = value;
    this.byX = byX;
    this.byF = byF;
    this.byC = byC;
  }
}

/** The function's value alone. */
export function fischerBurmeister(aboveLower: number, belowUpper: number, f: number, c: number): number {
  const inner =
    belowUpper < Infinity ? -pair(belowUpper, -f, c, Math.sqrt(belowUpper * belowUpper + f * f + 2 * c)) : f;
  if (aboveLower === Infinity) return inner;
  return pair(aboveLower, inner, c, Math.sqrt(aboveLower * aboveLower + inner * inner + 2 * c));
}

/** a + b − root, in a form that does not cancel. */
function pair(a: number, b: number, c: number, root: number): number {
  return a + b > 0 ? (2 * (a * b - c)) / (a + b + root) : a + b - root;
}

/** 1 − a/root, where root² = a² + rest, in a form that does not cancel. At the kink it is the slope along a = b. */
function slope(a: number, rest: number, root: number): number {
  if (root === 0) return 1 - Math.SQRT1_2;
  return a > 0 ? rest / (root * (root + a)) : 1 - a / root;
}
