import { type Failure, isFailure, Scrutiny, type Subgame } from "../climb/subgame.ts";
import type { Game, Level } from "../game/game.ts";
import type { Mover } from "../game/mover.ts";
import type { Wall } from "../piece/piece.ts";
import { gathered, isNear, moved, type Point } from "../piece/point.ts";
import { bestReply, type Reply } from "../search/reply.ts";
import { marked, type Stationary } from "./stationary.ts";
import type { Watch } from "./watch.ts";

/** A point at which no mover of a level was found to gain. */
export interface Settled {
  readonly point: Point;
  /** The walls that hold some mover back. */
  readonly held: readonly Wall[];
  /** For each mover, its replies in the rounds that searched across its bounds. The last was made at this point. */
  readonly replies: ReadonlyMap<Mover, readonly Reply[]>;
}

interface Round {
  readonly point: Point;
  readonly replies: readonly Reply[];
  /** Why the point at which it began is no equilibrium. */
  readonly objection?: Failure;
}

/** Rounds that search across the bounds, by scrutiny, and rounds in which each mover only climbs, between two of those. */
const MOST_WIDE_ROUNDS = [3, 4, 12];
const MOST_CLIMBING_ROUNDS = 40;
/** Replies in turn have come to rest once they move no decision by more than this share. */
const AT_REST = 1e-9;

/** The movers of one level. They reply to each other in turn, and Newton's method on all their conditions cuts that short. */
export class Leaders {
  /** What the last search under full scrutiny ended with. */
  settled: Settled | undefined;
  /** The best so far, for a search that is stopped. */
  latest: Point | undefined;
  readonly decisions: readonly number[];

  constructor(
    private readonly game: Game,
    readonly level: Level,
    readonly later: Subgame,
    readonly stationary: Stationary | undefined,
    private readonly watch: Watch,
  ) {
    this.decisions = [...new Set(level.movers.flatMap(({ decisions }) => decisions))];
  }

  get isLone(): boolean {
    return this.level.movers.length === 1 && !this.level.mustClear;
  }

  async settle(start: Point, scrutiny: Scrutiny): Promise<Settled | Failure> {
    const { later, level, isLone } = this;
    const history: Reply[] = [];
    /** The points that seemed to be equilibria, and were not. */
    const refuted: Point[] = [];
    let last: Round = { point: start, replies: [] };
    let failure: Failure = { kind: "uncleared", level: level.number, point: start };
    for (let round = 0; round < MOST_WIDE_ROUNDS[scrutiny]; round++) {
      const { revisions } = later;
      const rest = isLone ? last.point : await this.bringToRest(last, refuted);
      last = await this.play(rest ?? last.point, scrutiny, round, rest !== undefined && !isLone);
      history.push(...last.replies);
      failure = last.objection ?? failure;
      const isStuck = last.objection !== undefined && last.objection.kind !== "gains" && revisions === later.revisions;
      if (isStuck && (isLone || isNear(last.point, rest ?? start, this.decisions))) break;
      if (rest !== undefined && last.objection) refuted.push(rest);
      // A lone mover's reply is its answer, but under full scrutiny that answer must also stand a round of its own.
      const isFinal = isLone && last.replies.some((reply) => reply.isFinal || scrutiny !== Scrutiny.Full);
      if (!isFinal && (rest === undefined || last.objection || (isLone && round === 0))) continue;

      const answer = await later.respond(last.point, level.movers[0], scrutiny);
      if (isFailure(answer)) failure = answer;
      if (isFailure(answer) && revisions === later.revisions) break;
      if (isFailure(answer) || revisions !== later.revisions) continue;
      const replies = new Map(
        level.movers.map((mover) => [mover, history.filter(({ outlook }) => outlook.mover === mover)]),
      );
      const settled = { point: answer.point, held: heldIn(last), replies };
      if (scrutiny === Scrutiny.Full) this.settled = settled;
      return settled;
    }
    return failure;
  }

  /** A point from which no mover can climb, and not one that was refuted before if that can be helped. */
  private async bringToRest(start: Round, refuted: readonly Point[]): Promise<Point | undefined> {
    const { decisions, level } = this;
    const isNew = (point: Point): boolean => refuted.every((other) => !isNear(point, other, decisions));
    let last = start;
    if (refuted.length >= 2 && refuted.length % 2 === 0) {
      // Replies that go round in a circle may be going round an equilibrium.
      const mean = gathered(start.point.z, decisions).map(
        (value, at) => refuted.reduce((sum, { z }) => sum + z[decisions[at]], value) / (refuted.length + 1),
      );
      const answer = await this.later.respond(moved(start.point, decisions, mean), level.movers[0], Scrutiny.None);
      if (!isFailure(answer)) last = { point: answer.point, replies: [] };
    }
    for (let round = 0; round < MOST_CLIMBING_ROUNDS; round++) {
      const joint = round < 3 || round % 4 === 0 ? await this.stationary?.near(last.point, heldIn(last)) : undefined;
      if (joint && isNew(joint.point)) return joint.point;
      if (level.mustClear) return undefined;
      const next = await this.play(last.point, Scrutiny.None, 0, false);
      if (isNear(next.point, last.point, decisions, AT_REST)) return next.point;
      last = next;
    }
    return undefined;
  }

  /** Each mover replies in turn. From a point at rest, one moves only if it gains. */
  private async play(start: Point, scrutiny: Scrutiny, round: number, isAtRest: boolean): Promise<Round> {
    const { game, later, level } = this;
    const replies: Reply[] = [];
    let [point, objection]: [Point, Failure | undefined] = [start, undefined];
    for (const mover of level.movers) {
      if (scrutiny === Scrutiny.Full) this.watch.mover = game.order.players.name(mover.player);
      const reply = await bestReply({ mover, later, places: game.places, point, scrutiny, round });
      if (isFailure(reply)) {
        objection ??= reply;
        continue;
      }
      const { before, best } = reply;
      const gains = best.position.beats(before);
      const gain = best.position.payoff - (before?.isAllowed ? before.payoff : -Infinity);
      if (gains)
        objection ??= { kind: "gains", mover, gain, point: before?.point ?? point, better: best.position.point };
      if (gains || !isAtRest) point = marked(best, mover, game.places);
      this.latest = point;
      replies.push(reply);
    }
    return { point, replies, objection };
  }
}

function heldIn({ replies, point }: Round): Wall[] {
  const current = replies.filter(({ best, outlook }) =>
    isNear(best.position.point, point, outlook.later.conditions.unknowns, 1e-3),
  );
  return current.flatMap(({ best }) => best.binding.flatMap(({ fence }) => fence.wall ?? []));
}
