import { clamp } from "../piece/point.ts";
import type { Curvature } from "./curvature.ts";
import { dot, longest } from "./dense.ts";
import { Merit } from "./merit.ts";
import type { Outlook, Slopes } from "./outlook.ts";
import { type Binding, type Plan, type Planning, planStep } from "./plan.ts";
import { LEAST_GAIN, type Position } from "./position.ts";

/**
 * "across" lets the later levels answer each step, and stops when a few walls are in its way; "to the edge" never stops
 * for that. "within" holds them to one piece, on which the payoff is smooth, and takes its walls as constraints.
 */
export type Way = "across" | "to the edge" | "within";

export interface Climbed {
  readonly position: Position;
  readonly ending: "top" | "blocked" | "unbounded" | "known";
  readonly binding: readonly Binding[];
  /** The last step's problem. */
  readonly planning: Planning;
}

/** What the climbs of one ascent share. */
export interface Ascent {
  readonly curvature: Curvature;
  /** Whether a position is just below a summit that has been found before. */
  isKnown(position: Position): boolean;
}

/** All in long steps. */
const FIRST_RADIUS = 0.25;
const FARTHEST = 1e12;
/** A step is none if it changes no decision by more than this share of its value, or of a short step. */
const LEAST_STEP = 1e-11;
const SHORT_STEP = 1e-3;
/** Before any curvature is known it is taken to be at least this share of the payoff's terms. */
const LEAST_CURVATURE = 1e-3;
/** Beyond this many, the kinks between two points are treated as a curve and not one by one. */
const FEW_KINKS = 8;

/** Sequential quadratic programming in the mover's own decisions, with a trust region. The start must be allowed. */
export async function climb(
  outlook: Outlook,
  start: Position,
  way: Way,
  { curvature, isKnown }: Ascent,
): Promise<Climbed> {
  const { box } = outlook;
  const merit = new Merit();
  const mostSteps = 100 + 10 * start.x.length;
  let [here, radius, idle] = [start, FIRST_RADIUS, 0];
  const slopesAt = (position: Position): Slopes => outlook.slopesAt(position, way === "within" ? radius : undefined);
  const reach = async ({ step }: Plan): Promise<Position | undefined> => {
    const x = outlook.after(here.x, step);
    return way === "within" ? outlook.followed(here, x) : outlook.reached(here, x);
  };

  for (let [count, slopes] = [0, slopesAt(here)]; ; count++) {
    const { fences } = slopes;
    const gradient = finite(slopes.gradient, here.size);
    const rooms = fences.map((fence) => fence.roomAt(here));
    const matrix = curvature.matrix(gradient, radius, LEAST_CURVATURE * here.size);
    const planning = { box, x: here.x, gradient, curvature: matrix, fences, rooms, radius };
    const plan = planStep(planning);
    const end = (ending: Climbed["ending"]): Climbed => ({
      position: here,
      ending,
      binding: plan?.binding ?? [],
      planning,
    });
    if (here.x.some((value, at) => Math.abs(value) > FARTHEST * box.scales[at])) return end("unbounded");
    if (isKnown(here)) return end("known");
    if (plan === undefined || count >= mostSteps) return end("blocked");
    const { step, binding } = plan;
    const isNone = step.every(
      (move, at) => Math.abs(move) <= LEAST_STEP * (Math.abs(here.x[at]) / box.scales[at] + SHORT_STEP),
    );
    // Values cannot judge the last few steps, whose gain is lost in rounding, but the slopes still lead to the top.
    if (idle > start.x.length + 4 || (isNone && (idle > 0 || rooms.every((room) => room >= 0))))
      return end(longest(step) < radius / 2 ? "top" : "blocked");

    merit.weigh(binding);
    const hope = dot(gradient, step) + merit.saving(here, fences, step);
    const noise = LEAST_GAIN * here.size;
    const isGood = (trial: Position | undefined): trial is Position =>
      merit.of(trial) - merit.of(here) >= (hope > noise ? 1e-4 * hope : -noise / 10);
    const first = await reach(plan);
    let next = first;
    if (first && binding.length > 0 && !isGood(first)) {
      // The second-order correction: a step along a curved fence is not to be refused for leaving it.
      const bent = fences.map((fence) => fence.roomAt(first) - dot(fence.slopes, step));
      const corrected = planStep({ ...planning, rooms: bent, radius: 2 * radius, mending: [1] });
      next = corrected && (await reach(corrected));
    }
    if (!isGood(next)) {
      if (way === "across" && isBehindFewKinks(outlook, here, first)) return end("blocked");
      const loss = merit.of(here) - merit.of(first);
      radius = longest(step) * (loss < Infinity ? clamp(hope / (2 * (hope + loss)) || 0, 0.1, 0.5) : 0.3);
      continue;
    }

    idle = hope > noise && !isNone ? 0 : idle + 1;
    const taken = next.x.map((value, at) => (value - here.x[at]) / box.scales[at]);
    radius = Math.max(radius, (way === "to the edge" ? 1 : 4) * longest(taken));
    const after = slopesAt(next);
    const [old, fresh] = [slopes, after].map((each) => lagrangian(each, binding, here.size));
    curvature.learn(
      taken,
      old.map((slope, at) => slope - fresh[at]),
    );
    [here, slopes] = [next, after];
  }
}

/** An infinite slope, as of a root at 0, gives only a direction. */
function finite(gradient: Float64Array, size: number): Float64Array {
  return gradient.map((slope) => (Number.isFinite(slope) ? slope : Math.sign(slope) * (size || 1) || 0));
}

function lagrangian({ gradient, fences }: Slopes, binding: readonly Binding[], size: number): Float64Array {
  const total = finite(gradient, size);
  for (const { fence, weight } of binding) {
    const { slopes } = fences.find(({ key }) => key === fence.key) ?? fence;
    for (let at = 0; at < total.length; at++) total[at] += weight * slopes[at];
  }
  return total;
}

function isBehindFewKinks({ mover, later }: Outlook, here: Position, trial: Position | undefined): boolean {
  if (trial === undefined) return true;
  const [from, to] = [here.point, trial.point];
  let kinks = mover.sides.filter(({ place }) => from.z[place] !== to.z[place]).length;
  for (const place of later.conditions.unknowns) kinks += Number(from.free[place] !== to.free[place]);
  kinks ||= Number(later.conditions.signature(from) !== later.conditions.signature(to));
  return kinks > 0 && kinks <= FEW_KINKS;
}
