import type { Summit } from "../climb/ascend.ts";
import type { Outlook } from "../climb/outlook.ts";

/** A climb towards a limit that it never reaches stops beyond this, where the rest of the gain is lost in rounding. */
const HUGE = 1e8;
const FAR_BACK = 1e-4;

/** The place of a decision that the mover would raise or lower for ever, if there is one. */
export async function runawayIn(outlook: Outlook, { position, isUnbounded }: Summit): Promise<number | undefined> {
  const { lower, upper } = outlook.box;
  const sizes = position.x.map((value, at) =>
    (value > 0 ? upper[at] : -lower[at]) === Infinity ? Math.abs(value) : 0,
  );
  const largest = sizes.indexOf(Math.max(...sizes));
  const place = outlook.mover.decisions[largest];
  if (isUnbounded || !(sizes[largest] > HUGE)) return isUnbounded ? place : undefined;
  const times = (factor: number): Float64Array =>
    position.x.map((value, at) => (at === largest ? Math.min(upper[at], Math.max(lower[at], factor * value)) : value));
  const [back, on] = [
    await outlook.reached(position.point, times(FAR_BACK)),
    await outlook.reached(position.point, times(2)),
  ];
  return back && on && position.beats(back) && !position.beats(on) ? place : undefined;
}
