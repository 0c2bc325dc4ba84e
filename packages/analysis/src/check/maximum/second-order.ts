import type { Outlook } from "@clsc/dsl/inspect";
import { bendsOf, isConvex } from "@clsc/dsl/inspect";
import { downhill, STEPS } from "./cone.ts";
import type { Deviation } from "./deviation.ts";
import { type Group, groupsOf } from "./groups.ts";
import { SparseHessian } from "./hessian.ts";
import { binds, normalised, Room } from "./room.ts";
import type { Setting } from "./setting.ts";
import { Trials } from "./trial.ts";

export interface Allowance {
  /** The most variables in one dense Hessian. */
  readonly order: number;
  /** What is left for all players, in units of about 50 ns. */
  work: number;
}

interface Curvature {
  readonly found?: Deviation;
  readonly isComplete: boolean;
}

const SOUND: Curvature = { isComplete: true };

/** Looks for a small move that pays through curvature. The cheap proofs that there is none come first. */
export function secondOrder(outlook: Outlook, setting: Setting, allowance: Allowance): Curvature {
  const bends = bendsOf(outlook);
  if (bends.every(isConvex)) return SOUND;
  if (allowance.work < 0) return { isComplete: false };
  const hessian = new SparseHessian(outlook, bends, allowance.work / 2);
  const scales = Float64Array.from(outlook.places, (place) => setting.scales[place]);
  const shape = hessian.shape(scales);
  allowance.work -= hessian.work;
  if (shape === "convex") return SOUND;

  const binding = outlook.limits.filter((limit) => binds(setting.standing, limit)).map(({ node }) => node);
  let isComplete = true;
  for (const group of groupsOf(outlook, bends, binding)) {
    if (group.bends.every(isConvex)) continue;
    if (allowance.work < 0) return { isComplete: false };
    isComplete &&= group.places.length <= allowance.order;
    const room = new Room(outlook, likeliest(outlook, group, allowance.order), setting);
    const trials = new Trials(room);
    const found = downhill(room, group.bends, trials);
    allowance.work -= trials.work + 10 * group.bends.length + room.places.length * outlook.limits.length;
    if (found !== undefined) return { found, isComplete };
  }
  const isAffordable = outlook.places.length * outlook.limits.length ** 2 < allowance.work;
  if (isComplete || shape === "unknown" || !isAffordable) return { isComplete };
  return { found: alongWhole(new Room(outlook, outlook.places, setting), shape), isComplete };
}

/** For a gain that takes more variables than a dense Hessian holds. */
function alongWhole(room: Room, direction: Float64Array): Deviation | undefined {
  const forward = normalised(room.critical.project(normalised(direction, 0) ?? direction));
  if (forward === undefined) return undefined;
  const trials = new Trials(room);
  return (
    trials.along(forward, room.critical, STEPS) ??
    trials.along(
      forward.map((entry) => -entry),
      room.critical,
      STEPS,
    )
  );
}

/** Of too many variables, first those in the terms that are not convex. A gain from moving a few is still a gain. */
function likeliest(outlook: Outlook, { places, bends }: Group, most: number): number[] {
  if (places.length <= most) return places;
  const nodes = new Set(bends.flatMap((bend) => (isConvex(bend) ? [] : [bend.a, bend.b])));
  const first = [...nodes].flatMap((node) => [...outlook.gradientOf(node).keys()]);
  return [...new Set([...first, ...places])].slice(0, most);
}
