import { Scrutiny } from "../climb/subgame.ts";
import { clamp } from "../piece/point.ts";

/** How widely one round searches for one mover. It follows from the model's size alone, so an answer never depends on the clock. */
export interface Effort {
  /** How many decisions are scanned one at a time, and at how many values each. */
  readonly scanned: number;
  readonly steps: number;
  /** Points that are spread over all the decisions at once. */
  readonly spread: number;
  /** Whether to try points near the answer, and at every order of size. */
  readonly isFine: boolean;
  /** Climbs from trial points, beside the one from the answer so far. */
  readonly climbs: number;
  /** In long steps: a climb that comes this near to a higher summit is taken to end there. */
  readonly resolution: number;
  /** At how many of the trial points the later levels are searched too. */
  readonly audits: number;
}

/** The work of a round, in entries of the later levels' Jacobian, and the trial points that it may come to. */
const ROUND = { work: 6e5, fewest: 8, most: 160 };
const MOST_STEPS = 32;
const LIGHT_SHARE = 1 / 8;

export function effortOf(scrutiny: Scrutiny, decisions: number, cost: number): Effort {
  if (scrutiny === Scrutiny.None)
    return { scanned: 0, steps: 0, spread: 0, isFine: false, climbs: 0, resolution: 0, audits: 0 };
  const isFull = scrutiny === Scrutiny.Full;
  const points = clamp(ROUND.work / cost, ROUND.fewest, ROUND.most) * (isFull ? 1 : LIGHT_SHARE);
  const spread = decisions > 1 ? Math.ceil(points / 2) : 0;
  const steps = Math.round(clamp((points - spread) / decisions, 2, isFull ? MOST_STEPS : MOST_STEPS / 4));
  // A climb takes about as many steps as there are decisions, and ten more.
  const climbs = Math.floor(clamp(((isFull ? 0.5 : 1.5) * points) / (10 + decisions), decisions > 60 ? 0 : 1, 6));
  return {
    scanned: !isFull && decisions > 4 ? 0 : Math.min(decisions, Math.ceil(points / steps)),
    steps,
    spread,
    isFine: isFull && points >= ROUND.most / 4,
    climbs,
    resolution: 0.3 / points,
    audits: isFull ? Math.floor(points / 16) : 0,
  };
}
