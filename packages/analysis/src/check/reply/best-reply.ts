import { type Game, Outlook } from "@clsc/dsl/inspect";
import { randomNumbers } from "../../local/random.ts";
import { type Deviation, deviationBy } from "../maximum/deviation.ts";
import type { Setting } from "../maximum/setting.ts";
import { climb, type Peak } from "./climb.ts";
import { FENCE, OwnProblem } from "./own-problem.ts";
import { type Summit, scan } from "./scan.ts";

/** Where a variable has no bound, a corner lies this many scales away. */
const FAR = 3;
const MOST_SUMMITS = 6;
const RANDOM_STARTS_EACH = 4;
/** A move that pays within this many scales shows that the equilibrium is not even a local maximum. */
const SHORT = 0.01;

export interface Question {
  readonly player: number;
  /** Those of its variables that may move. */
  readonly places: readonly number[];
  /** A small move that is known to pay. */
  readonly lead?: Deviation;
  /** In edges of the graph: what the scans and the first starts may take, and what the further starts may. */
  readonly most: number;
  readonly usual: number;
}

export interface Reply {
  readonly found?: Deviation;
  /** False if the scans or the first starts were cut short. */
  readonly isComplete: boolean;
  readonly work: number;
}

/** Solves a player's own problem again from many starts. It is a search: finding no better move proves nothing. */
export function bestReply(game: Game, setting: Setting, { player, places, lead, most, usual }: Question): Reply {
  const summits: Summit[] = [];
  let [scanned, work] = [0, 0];
  while (scanned < places.length && work < most / 2) {
    const found = scan(game, player, places[scanned++], setting);
    summits.push(...found.summits);
    work += found.work;
  }

  const problem = new OwnProblem(new Outlook(game, player, places), setting);
  let best: Peak | undefined;
  const climbAll = (starts: Iterable<Float64Array>, limit: number): boolean => {
    for (const start of starts) {
      if (work + problem.work > limit) return false;
      const peak = start.some((move) => move !== 0) ? climb(problem, start) : undefined;
      if (peak !== undefined && peak.loss < (best?.loss ?? 0)) best = peak;
    }
    return true;
  };
  const isComplete = climbAll(firstStarts(problem, summits, lead), most) && scanned === places.length;
  if (places.length > 1) climbAll(furtherStarts(problem), Math.min(most, work + problem.work + usual));
  const found = best && deviationTo(problem, setting, best, lead);
  return { found: found ?? lead, isComplete, work: work + problem.work };
}

function* firstStarts(problem: OwnProblem, summits: readonly Summit[], lead?: Deviation): Generator<Float64Array> {
  const { outlook, scales, lower, upper, rows } = problem;
  const startAt = (moves: readonly { place: number; move: number }[]): Float64Array => {
    const start = new Float64Array(scales.length);
    for (const { place, move } of moves) start[outlook.positionOf(place)] = move;
    return start;
  };
  if (lead !== undefined)
    yield startAt(
      lead.moves.map(({ place, from, to }) => ({ place, move: (to - from) / scales[outlook.positionOf(place)] })),
    );
  const ranked = summits.toSorted((a, b) => a.loss - b.loss);
  const paying = ranked.filter(({ loss }) => loss < 0);
  if (paying.length > 1) yield startAt(paying.toReversed());
  for (const summit of ranked.slice(0, MOST_SUMMITS)) yield startAt([summit]);
  // The scan of a lone variable with no constraint has seen its corners.
  if (scales.length > 1 || rows.length > 0) yield* [lower, upper].map((bounds) => bounds.map(cornerOf));
}

/** Each variable at either end of its range, and then corners and inner points at random. */
function* furtherStarts({ lower, upper }: OwnProblem): Generator<Float64Array> {
  const [least, most] = [lower.map(cornerOf), upper.map(cornerOf)];
  const random = randomNumbers(0);
  for (let turn = 0; turn < least.length; turn++) {
    for (const corner of [least, most]) yield corner.map((move, at) => (at === turn ? move : 0));
    for (let count = 0; count < RANDOM_STARTS_EACH; count++) {
      const share = count % 2 === 0 ? (): number => Math.round(random()) : random;
      yield least.map((move, at) => move + share() * (most[at] - move));
    }
  }
}

function cornerOf(bound: number): number {
  return Math.abs(bound) < FENCE ? bound : Math.sign(bound) * FAR;
}

function deviationTo(
  problem: OwnProblem,
  setting: Setting,
  { point, duals }: Peak,
  lead?: Deviation,
): Deviation | undefined {
  const { outlook, rows } = problem;
  const judged = (move: Float64Array): Deviation | undefined =>
    problem.lossAt(move) < 0 ? deviationBy(outlook, setting, outlook.places, problem.changesAt(move)) : undefined;
  const found = judged(point);
  if (found === undefined || found.gain < (lead?.gain ?? 0)) return undefined;
  const length = point.reduce((most, move) => Math.max(most, Math.abs(move)), SHORT);
  const paysAtOnce =
    judged(point.map((move) => (move * SHORT) / length)) !== undefined &&
    rows.every(({ slack }, at) => slack >= Math.min(0, outlook.graph.values[outlook.limits[at].node]) - 1e-12);
  return {
    ...found,
    isSmall: lead !== undefined || paysAtOnce,
    duals: outlook.limits.map(({ multiplier }, at) => ({ place: multiplier, to: duals[at] })),
  };
}
