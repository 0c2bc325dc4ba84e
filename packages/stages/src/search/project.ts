import { diagonal, longest } from "../climb/dense.ts";
import type { Outlook } from "../climb/outlook.ts";
import { planStep } from "../climb/plan.ts";
import { moved, type Point } from "../piece/point.ts";

const MOST_STEPS = 3;
/** In long steps. */
const MET = 1e-12;

/**
 * The nearest decisions that meet those of the mover's constraints which hold nothing of the later levels. It needs no
 * answer from them, and spares them questions that have none, such as a sale of more than was made.
 */
export function projected(outlook: Outlook, point: Point, start: Float64Array): Float64Array {
  const { mover, box, later } = outlook;
  const [gradient, curvature] = [new Float64Array(start.length), diagonal(start.length, 1)];
  let x = start;
  for (let count = 0; count < MOST_STEPS && mover.limits.length > 0; count++) {
    const { z } = moved(point, mover.decisions, x);
    const [{ values }, partials] = [mover.evaluate(z), mover.differentiate(z)];
    const fences = mover.limits.flatMap(({ isEquation }, at) => {
      const { places, values: rates } = partials[1 + at];
      if (places.some((place) => later.conditions.settles(place))) return [];
      const slopes = box.scales.map((scale, own) => scale * (rates[places.indexOf(mover.decisions[own])] ?? 0));
      return (isEquation ? [1, -1] : [1]).map((sign) => ({
        key: at,
        slopes: slopes.map((slope) => sign * slope),
        roomAt: () => sign * values[1 + at],
      }));
    });
    const rooms = fences.map((fence) => fence.roomAt());
    const isMet = fences.every(({ slopes }, at) => rooms[at] >= -MET * longest(slopes));
    const plan = isMet
      ? undefined
      : planStep({ box, x, gradient, curvature, fences, rooms, radius: Infinity, mending: [1] });
    if (plan === undefined) break;
    x = outlook.after(x, plan.step);
  }
  return x;
}
