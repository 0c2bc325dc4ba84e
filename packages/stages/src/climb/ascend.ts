import { cliffOf } from "./cliff.ts";
import { type Ascent, type Climbed, climb } from "./climb.ts";
import { Curvature } from "./curvature.ts";
import { diagonal, longest } from "./dense.ts";
import type { Outlook } from "./outlook.ts";
import { type Binding, planStep } from "./plan.ts";
import { NOISE, type Position } from "./position.ts";
import { restore } from "./restore.ts";

/** The end of an ascent. */
export interface Summit {
  readonly position: Position;
  readonly binding: readonly Binding[];
  readonly isUnbounded: boolean;
}

interface Route extends Partial<Pick<Ascent, "isKnown">> {
  /** A long first step may pass over a narrow peak at the edge of the start's own piece. */
  readonly ownPieceFirst?: boolean;
}

const MOST_PIECES = 40;
/** In long steps: far enough beyond a wall for the later levels to leave their piece, and too near to skip another. */
const CROSSING = 1e-5;
const MOST_CLIFFS = 2;
const MOST_SINGLE_CROSSINGS = 4;

/**
 * Climbs to a local maximum: across pieces while that is quick, then exactly within the piece that is reached, and then
 * over each wall that holds it back, in case the next piece goes on rising.
 */
export async function ascend(
  outlook: Outlook,
  start: Position,
  { isKnown = () => false, ownPieceFirst }: Route = {},
): Promise<Summit> {
  const ascent = { curvature: new Curvature(), isKnown };
  let best: Summit = { position: await restore(outlook, start), binding: [], isUnbounded: false };
  const isTaken = (climbed: Climbed, position: Position | undefined = climbed.position): boolean => {
    if (!position.isAllowed || best.position.beats(position)) return false;
    best = { position, binding: climbed.binding, isUnbounded: climbed.ending === "unbounded" };
    return true;
  };
  if (!best.position.isAllowed || start.x.length === 0) return best;

  for (let pieces = 0; pieces < MOST_PIECES; pieces++) {
    if (pieces > 0 || !ownPieceFirst) {
      const across = await climb(outlook, best.position, "across", ascent);
      if (isTaken(across, await restore(outlook, across.position)) && across.ending !== "blocked") return best;
    }
    const { within, confirmed } = await topOfPiece(outlook, best.position, ascent);
    if (confirmed === undefined) {
      isTaken(await climb(outlook, best.position, "to the edge", ascent));
      return best;
    }
    if (!isTaken(within, confirmed) || best.isUnbounded || within.ending === "known") return best;
    const beyond = confirmed.beats(within.position) ? confirmed : await cross(outlook, within, ascent);
    if (beyond === undefined) return best;
    best = { position: beyond, binding: [], isUnbounded: false };
  }
  return best;
}

/** It is not confirmed if the later levels would jump off the piece on the way there, for a reason that gives no fence. */
async function topOfPiece(
  outlook: Outlook,
  start: Position,
  ascent: Ascent,
): Promise<{ within: Climbed; confirmed?: Position }> {
  const { loneMover } = outlook.later;
  for (let [cliffs, fenced] = [0, outlook]; ; cliffs++) {
    const within = await climb(fenced, start, "within", ascent);
    const confirmed = await confirm(outlook, within.position);
    if (confirmed && !within.position.beats(confirmed)) return { within, confirmed };
    if (confirmed === undefined || loneMover === undefined || cliffs === MOST_CLIFFS) return { within };
    fenced = fenced.with(cliffOf(outlook, loneMover, confirmed, cliffs + 0.5));
  }
}

/** The later levels' true answer to decisions that were found within one piece. */
async function confirm(outlook: Outlook, { point, x }: Position): Promise<Position | undefined> {
  const answered = await outlook.reached(point, x);
  return answered && restore(outlook, answered);
}

/** A higher position on a neighbouring piece, if there is one. */
async function cross(outlook: Outlook, top: Climbed, ascent: Ascent): Promise<Position | undefined> {
  const { position, planning, binding } = top;
  const walls = binding.map(({ fence }) => fence).filter(({ limit }) => limit === undefined);
  if (walls.length === 0) return undefined;
  const openings = [
    planning.fences.filter(({ limit }) => limit === undefined),
    ...(walls.length > 1 ? walls.slice(0, MOST_SINGLE_CROSSINGS).map((wall) => [wall]) : []),
  ];
  for (const opened of openings) {
    const fences = planning.fences.filter((fence) => !opened.includes(fence));
    const rooms = fences.map((fence) => fence.roomAt(position));
    const steep = diagonal(position.x.length, longest(planning.gradient) / (100 * CROSSING) || 1);
    const plan = planStep({ ...planning, fences, rooms, curvature: steep, radius: CROSSING });
    const over = plan && (await outlook.reached(position, outlook.after(position.x, plan.step)));
    const foot = over && (await restore(outlook, over));
    if (!foot?.isAllowed) continue;
    if (foot.beats(position)) return foot;
    const next = await climb(outlook, foot, "within", ascent);
    const confirmed = next.position.beats(position, NOISE) ? await confirm(outlook, next.position) : undefined;
    if (confirmed?.beats(position, NOISE)) return confirmed;
  }
  return undefined;
}
