import type { LeastSquares, Trial } from "./problem.ts";
import { type Descent, isBetter } from "./trust-region.ts";
import { norm } from "./vectors.ts";

/** A parameter is idle if doubling it would change the residuals by less than this share of them. */
const IDLE = 1e-6;
/** An idle parameter is tried at these multiples of its size on either side, and at these shares of its value. */
const REACHES = [0.1, 0.25, 0.5, 1, 2, 4, 10, 100];
const SHRINKS = [0.1, 0.01, 0.001];
/** And at this many steps between two finite bounds. */
const PARTS = 8;

export function idleAt({ point: { x, residuals }, jacobian }: Descent<Trial>): number[] {
  return [...x.keys()].filter((at) => norm(jacobian[at]) * (Math.abs(x[at]) || 1) < IDLE * norm(residuals));
}

/**
 * A capacity that binds in no row has no slope to follow, though it may matter once it is past its threshold. The
 * idle parameters are moved one by one, and then together, since a product of two that are 0 needs both.
 */
export async function offPlateau<Point extends Trial>(
  problem: LeastSquares<Point>,
  descent: Descent<Point>,
  mayGoOn: (best: Point) => boolean,
): Promise<Point | undefined> {
  const { point } = descent;
  const { x } = point;
  const idle = idleAt(descent);
  for (const group of [...idle.map((at) => [at]), ...(idle.length > 1 ? [idle] : [])]) {
    const choices = new Map(group.map((at) => [at, probesOf(x[at], problem.lower[at], problem.upper[at])]));
    const probes = (choices.get(group[0]) ?? []).map((_, probe) => x.map((own, at) => choices.get(at)?.[probe] ?? own));
    const distinct = new Map(probes.map((probe) => [probe.join(), probe]));
    distinct.delete(x.join());
    let best = point;
    for (const probe of distinct.values()) {
      const trial = mayGoOn(best) ? await problem.evaluate(probe, point) : undefined;
      if (trial !== undefined && isBetter(trial, best)) best = trial;
    }
    if (best !== point) return best;
  }
  return undefined;
}

/** Always as many, with the parameter's own value for one that is not within its bounds. */
function probesOf(own: number, lower: number, upper: number): number[] {
  const size = Math.abs(own) || 1;
  return [
    ...REACHES.flatMap((reach) => [own + reach * size, own - reach * size]),
    ...SHRINKS.map((share) => share * own),
    ...Array.from({ length: PARTS + 1 }, (_, part) => lower + (part / PARTS) * (upper - lower)),
  ].map((value) => (Number.isFinite(value) && value >= lower && value <= upper ? value : own));
}
