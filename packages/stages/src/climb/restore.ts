import { diagonal, longest } from "./dense.ts";
import type { Outlook } from "./outlook.ts";
import { planStep } from "./plan.ts";
import type { Position } from "./position.ts";

const MOST_STEPS = 20;
const MOST_HALVINGS = 4;
/** A payoff may have no value outside the constraints and no slope on their edge, as a Nash product has. */
const PAST_THE_EDGE = [1.25, 1, 0.5, 0.1, 0.01];

/** The nearest position that meets the mover's constraints, by Gauss and Newton's method, or else the best on the way. */
export async function restore(outlook: Outlook, start: Position): Promise<Position> {
  const { box } = outlook;
  const [gradient, curvature] = [new Float64Array(start.x.length), diagonal(start.x.length, 1)];
  let here = start;
  for (let count = 0; count < MOST_STEPS && here.unmet.length > 0; count++) {
    const { fences } = outlook.slopesAt(here);
    const rooms = fences.map((fence) => fence.roomAt(here));
    const mending = here.payoff > -Infinity ? PAST_THE_EDGE.slice(1) : PAST_THE_EDGE;
    const plan = planStep({ box, x: here.x, gradient, curvature, fences, rooms, radius: Infinity, mending });
    if (plan === undefined || longest(plan.step) === 0) break;
    const distance = (position: Position): number =>
      fences.reduce((sum, fence) => sum + Math.max(0, -fence.roomAt(position)) / (longest(fence.slopes) || 1), 0);
    let next: Position | undefined;
    for (let halved = 0; halved < MOST_HALVINGS && next === undefined; halved++) {
      const trial = await outlook.reached(
        here,
        outlook.after(
          here.x,
          plan.step.map((move) => move / 2 ** halved),
        ),
      );
      if (trial && distance(trial) < distance(here)) next = trial;
    }
    if (next === undefined) break;
    const isStalled = distance(next) > 0.95 * distance(here);
    here = next;
    if (isStalled) break;
  }
  return here;
}
