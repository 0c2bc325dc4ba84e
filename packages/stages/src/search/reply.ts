import { ascend, type Summit } from "../climb/ascend.ts";
import { Outlook } from "../climb/outlook.ts";
import type { Position } from "../climb/position.ts";
import { restore } from "../climb/restore.ts";
import { type Failure, isFailure, Scrutiny, type Subgame } from "../climb/subgame.ts";
import type { Mover } from "../game/mover.ts";
import type { Places } from "../game/places.ts";
import { gathered, type Point } from "../piece/point.ts";
import { effortOf } from "./effort.ts";
import { projected } from "./project.ts";
import { runawayIn } from "./runaway.ts";
import { promisingStarts } from "./starts.ts";
import { type Range, rangeOf, type Trial, trialsAround } from "./trials.ts";

/** A mover's best reply to the others in its level, and the search that found it. */
export interface Reply {
  readonly outlook: Outlook;
  readonly range: Range;
  /** Where it stood, if the later levels have an answer there. */
  readonly before: Position | undefined;
  readonly best: Summit;
  /** Whether another round would add little: the trials were made round the best, and finer ones would cost too much. */
  readonly isFinal: boolean;
  /** The ends of all its climbs. */
  readonly summits: readonly Summit[];
  /** Each with its payoff, which is −∞ where it is not allowed or has no answer. */
  readonly trials: readonly (Trial & { readonly payoff: number })[];
}

export interface Question {
  readonly mover: Mover;
  readonly later: Subgame;
  readonly places: Places;
  readonly point: Point;
  readonly scrutiny: Scrutiny;
  readonly round: number;
}

/** Climbs from where the mover stands, tries points across its bounds, and climbs from those that promise another peak. */
export async function bestReply({ mover, later, places, point, scrutiny, round }: Question): Promise<Reply | Failure> {
  const x = gathered(point.z, mover.decisions);
  const [lower, upper] = [places.lower, places.upper].map((bounds) =>
    Float64Array.from(mover.decisions, (place) => bounds[place]),
  );
  const outlookAt = (where: Float64Array): Outlook => new Outlook(mover, later, rangeOf(lower, upper, where));
  const standing = await outlookAt(x).tried(point, x);
  const before = isFailure(standing) ? undefined : standing;
  const summits = before ? [await ascend(outlookAt(x), before)] : [];

  const centre = summits.at(0)?.position;
  const range = rangeOf(lower, upper, centre?.x ?? x);
  const outlook = new Outlook(mover, later, range);
  const effort = effortOf(
    x.length === 0 || summits.at(0)?.isUnbounded ? Scrutiny.None : scrutiny,
    x.length,
    later.cost,
  );
  const planned = trialsAround(centre?.x ?? x, range, effort, round);
  const trials: Reply["trials"][number][] = [];
  const tried: Position[] = [];
  const even = effort.scanned * (effort.steps + 1) + effort.spread;
  const share = effort.audits / even;
  for (const [count, trial] of planned.entries()) {
    // The scans and the spread come first, and the audits are shared evenly among them.
    const isAudited = count < even && Math.floor((count + 1) * share) > Math.floor(count * share);
    // A scan goes on from its last point, which is nearer than the centre.
    const isScanning = trial.scanned !== undefined && trial.scanned === planned[count - 1]?.scanned;
    const from = (isScanning ? tried.at(-1) : undefined) ?? centre;
    const allowed = projected(outlook, point, trial.x);
    const position = await outlook.reached(from ?? point, allowed, isAudited ? Scrutiny.Light : Scrutiny.None);
    trials.push({ ...trial, payoff: position?.isAllowed && allowed === trial.x ? position.payoff : -Infinity });
    if (position) tried.push(await restore(outlook, position));
  }
  const isKnown = (here: Position): boolean =>
    summits.some(
      ({ position }) =>
        position.beats(here) &&
        here.x.every((value, at) => Math.abs(value - position.x[at]) <= effort.resolution * range.scales[at]),
    );
  const isBeaten = tried.some((position) => position.isAllowed && position.beats(centre));
  for (const start of promisingStarts(outlook, range, centre, tried, Math.max(effort.climbs, Number(isBeaten))))
    summits.push(await ascend(outlookAt(start.x), start, { isKnown, ownPieceFirst: effort.isFine }));

  const ends = [...summits, ...tried.map((position) => ({ position, binding: [], isUnbounded: false }))];
  if (ends.length === 0) return standing as Failure;
  const best = ends.reduce((most, each) => (each.position.beats(most.position) ? each : most));
  const { position } = best;
  if (position.unmet.length > 0) return { kind: "infeasible", mover, unmet: position.unmet, point: position.point };
  if (!position.isAllowed) return { kind: "undefined", mover, point: position.point };
  const runaway = await runawayIn(outlook, best);
  if (runaway !== undefined) return { kind: "unbounded", mover, place: runaway, point: position.point };
  const isFinal = best === summits[0] && !effort.isFine;
  return { outlook: outlookAt(position.x), range, before, best, isFinal, summits, trials };
}
