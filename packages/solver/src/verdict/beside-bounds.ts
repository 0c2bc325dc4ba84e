import type { Workspace } from "../workspace.ts";

/** How near a variable rests to a bound at which F is undefined, as a share of its scale or of 1, if that is less. */
const HAIR = 1e-30;

/** So far inside a hair, nothing else in a condition can hide a pole. */
const DEEP = 1e-80;

interface Point {
  readonly x: Float64Array;
  /** F(x) on the way in, and what is left of it on the way out. */
  readonly violation: Float64Array;
}

/**
 * A cost of √q has an infinite slope at q = 0, yet 0 may be the best choice. Such a variable rests a hair from its
 * bound, provided that F still presses it there and that F's terms times the distance vanish, which rules out 1/x.
 * The hairs keep the proportions of `iterate`, since a quotient such as capital per worker depends on them.
 */
export function restBesideBounds(space: Workspace, point: Point, iterate: Float64Array): boolean {
  const { lower, upper } = space;
  const { x, violation } = point;
  const onBounds: number[] = [];
  for (let i = 0; i < x.length; i++)
    if (lower[i] < upper[i] && (x[i] === lower[i] || x[i] === upper[i])) onBounds.push(i);
  const undefinedOnes = onBounds.filter((i) => !Number.isFinite(violation[i]));
  const [exactX, exactF] = [x.slice(), violation.slice()];
  const ambiguous = exactF.some(Number.isNaN);
  for (const resting of undefinedOnes.length < onBounds.length ? [undefinedOnes, onBounds] : [onBounds]) {
    if (resting.length > 0 && rest(space, point, resting, iterate)) {
      // The hairs must not upset conditions that hold without them, unless a 0/0 leaves room for a false answer.
      for (let i = 0; i < x.length; i++) {
        const onBound = exactX[i] === lower[i] || exactX[i] === upper[i];
        if (!Number.isFinite(exactF[i]) || (ambiguous && !onBound)) continue;
        violation[i] = (exactF[i] > 0 ? exactX[i] === lower[i] : exactX[i] === upper[i]) ? 0 : exactF[i];
      }
      return true;
    }
    x.set(exactX);
    violation.set(exactF);
  }
  return false;
}

function rest(space: Workspace, { x, violation }: Point, resting: readonly number[], iterate: Float64Array): boolean {
  const { lower, scale, problem } = space;
  const bounds = resting.map((i) => x[i]);
  const unsure = resting.map((i) => !Number.isFinite(violation[i]));
  const unit = (i: number): number => Math.min(1, scale[i]);
  const farthest = resting.reduce((most, i) => Math.max(most, Math.abs(iterate[i] - x[i]) / unit(i)), HAIR);
  const hairs = resting.map((i) => {
    const hair = Math.max(Math.abs(iterate[i] - x[i]) * (HAIR / farthest) || HAIR * unit(i), 1e-60);
    return (x[i] === lower[i] ? 1 : -1) * Math.max(hair, Number.EPSILON * Math.abs(x[i]));
  });
  const terms = new Float64Array(x.length);
  const workAt = (count: number): number[] | undefined => {
    for (const [k, i] of resting.entries())
      x[i] = bounds[k] + hairs[k] * (bounds[k] === 0 ? count : count === 1 ? 1 : count / DEEP);
    if (!space.evaluate(x, violation)) return undefined;
    problem.magnitudes?.(x, terms);
    return resting.map((i, k) => Math.max(terms[i], Math.abs(violation[i])) * Math.abs(x[i] - bounds[k]));
  };
  const [farther, nearer] = [workAt(1024 * DEEP), workAt(DEEP)];
  if (!farther || !nearer || nearer.some((work, k) => unsure[k] && !(work <= 0.99 * farther[k]))) return false;
  if (!workAt(1)) return false;
  for (const [k, i] of resting.entries()) if (violation[i] * hairs[k] > 0) violation[i] = 0;
  return true;
}
