import { ascend } from "../climb/ascend.ts";
import { Outlook } from "../climb/outlook.ts";
import type { Position } from "../climb/position.ts";
import { clamp } from "../piece/point.ts";
import type { Reply } from "../search/reply.ts";

/** In long steps: how far a decision must be able to move. At a strict maximum that loses about its square. */
const MOVE = 0.01;
/** As a share of the payoff's terms. */
const NO_LOSS = 1e-12;
/** The other decisions make up for a moved one only while decisions² × the cost of an answer is below this. */
const MOST_WORK = 1e5;
/** Past this, decisions × the cost of an answer, only the peaks that the search met are compared. */
const MOST_PROBING = 4e5;

/** Positions as good for the mover as its answer, and the places of the decisions that differ in them. */
export async function alternativesTo({
  outlook,
  best,
  summits,
}: Reply): Promise<{ others: Position[]; places: number[] }> {
  const { mover, later, box } = outlook;
  const answer = best.position;
  const { length } = answer.x;
  const differs = ({ x }: Position, at: number): boolean =>
    Math.abs(x[at] - answer.x[at]) > (MOVE / 10) * box.scales[at];
  const isAsGood = (position: Position): boolean =>
    !answer.beats(position, NO_LOSS) && position.x.some((_, at) => differs(position, at));
  const others = summits.map(({ position }) => position).filter(isAsGood);

  for (let at = 0; at < length && length * later.cost <= MOST_PROBING; at++) {
    for (const sign of [-1, 1]) {
      if (others.some((other) => differs(other, at))) break;
      const value = clamp(answer.x[at] + sign * MOVE * box.scales[at], box.lower[at], box.upper[at]);
      const pinned = (values: Float64Array): Float64Array => values.map((kept, other) => (other === at ? value : kept));
      const start = value === answer.x[at] ? undefined : await outlook.reached(answer, pinned(answer.x));
      if (start === undefined) continue;
      const rest = new Outlook(mover, later, { ...box, lower: pinned(box.lower), upper: pinned(box.upper) });
      const adapts = length > 1 && !isAsGood(start) && length ** 2 * later.cost <= MOST_WORK;
      const end = adapts ? (await ascend(rest, start)).position : start;
      if (isAsGood(end)) others.push(end);
    }
  }
  return { others, places: mover.decisions.filter((_, at) => others.some((other) => differs(other, at))) };
}
