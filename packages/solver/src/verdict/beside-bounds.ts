import type { Workspace } from "../point/workspace.ts";
import { HAIR, SIZES } from "../settings.ts";

interface Sample {
  readonly value: number;
  readonly size: number;
}

interface Candidate {
  readonly x: Float64Array;
  /** F(x) on the way in, and what is left of it on the way out. */
  readonly violation: Float64Array;
}

/**
 * A cost of √q has an infinite slope at q = 0, yet 0 may be the best choice. Such a variable rests a hair from its
 * bound, provided that F still presses it there and that F's terms times the distance vanish, which rules out 1/x.
 * The hairs keep the proportions of `iterate`, since a quotient such as capital per worker depends on them.
 */
export function restBesideBounds(space: Workspace, point: Candidate, iterate: Float64Array): boolean {
  const { lower, upper } = space;
  const { x, violation } = point;
  const onBounds: number[] = [];
  for (let i = 0; i < x.length; i++)
    if (lower[i] < upper[i] && (x[i] === lower[i] || x[i] === upper[i])) onBounds.push(i);
  const undefinedOnes = onBounds.filter((i) => !Number.isFinite(violation[i]));
  // An infinite slope is a reason to stay on a bound. Any other infinite condition is just undefined there.
  const isPressedByPole = (i: number): boolean => violation[i] === (x[i] === lower[i] ? Infinity : -Infinity);
  if (undefinedOnes.some((i) => isPressedByPole(i) && space.conditions.problem.isMarginal?.(i) === false)) return false;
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

function rest(
  space: Workspace,
  { x, violation }: Candidate,
  resting: readonly number[],
  iterate: Float64Array,
): boolean {
  const { lower, scale } = space;
  const { problem } = space.conditions;
  const bounds = resting.map((i) => x[i]);
  const atBounds = resting.map((i) => violation[i]);
  const unit = (i: number): number => Math.min(1, scale[i]);
  const farthest = resting.reduce((most, i) => Math.max(most, Math.abs(iterate[i] - x[i]) / unit(i)), SIZES.least ** 3);
  const hairs = resting.map((i) => {
    const hair = Math.max(Math.abs(iterate[i] - x[i]) * (HAIR.width / farthest) || HAIR.width * unit(i), SIZES.least);
    return (x[i] === lower[i] ? 1 : -1) * Math.max(hair, Number.EPSILON * Math.abs(x[i]));
  });
  const terms = new Float64Array(x.length);
  const moveTo = (count: (k: number) => number): boolean => {
    for (const [k, i] of resting.entries()) x[i] = bounds[k] + hairs[k] * count(k);
    return space.conditions.evaluate(x, violation);
  };
  const samples: Sample[][] = resting.map(() => []);
  for (const count of [1, HAIR.stride, HAIR.stride ** 2]) {
    // Beside any bound but 0, a hair is as near as float64 can get, and too near to be measured.
    if (!moveTo((k) => count * (bounds[k] === 0 ? HAIR.deep : HAIR.stride))) return false;
    problem.magnitudes?.(x, terms);
    for (const [k, i] of resting.entries())
      samples[k].push({ value: violation[i], size: Math.max(bounds[k] === 0 ? terms[i] : 0, Math.abs(violation[i])) });
  }
  if (samples.some((three, k) => isStrongPole(bounds[k], atBounds[k] * Math.sign(hairs[k]), three)) || !moveTo(() => 1))
    return false;
  for (const [k, i] of resting.entries()) if (violation[i] * hairs[k] > 0) violation[i] = 0;
  return true;
}

/**
 * Whether a condition, which is `pressure` towards the bound on it, grows too fast for a variable to rest there: as 1/x
 * if it presses, and as x^-0.2 if it pulls away, since only a multiplier that has run off could outweigh that.
 * Such a multiplier can hide the growth, so the changes are compared too.
 */
function isStrongPole(bound: number, pressure: number, [near, middle, far]: readonly Sample[]): boolean {
  if (Number.isFinite(pressure)) return false;
  const pulls = pressure < 0;
  const outgrows = (nearer: number, farther: number): boolean =>
    !(nearer <= HAIR.stride ** (pulls ? HAIR.power.pulls : HAIR.power.presses) * farther);
  if (outgrows(near.size, middle.size)) return true;
  const change = Math.abs(near.value - middle.value);
  const isDrowned = change <= (bound === 0 ? HAIR.drowned.atZero : HAIR.drowned.elsewhere) * near.size;
  return isDrowned ? pulls : outgrows(change, Math.abs(middle.value - far.value));
}
