import { FLOAT64, type System } from "@clsc/dsl";
import type { SolveStatus } from "@clsc/solver";
import { isFailure, Scrutiny, type Subgame } from "./climb/subgame.ts";
import type { Foreseen } from "./game/conditions.ts";
import { Game } from "./game/game.ts";
import type { Order } from "./game/order.ts";
import { Conditions } from "./piece/conditions.ts";
import type { Point } from "./piece/point.ts";
import { type Improve, LastLevel } from "./play/last.ts";
import { Leaders } from "./play/leaders.ts";
import { MiddleLevel } from "./play/middle.ts";
import { pointAt, withTradesCleared } from "./play/start.ts";
import { Stationary } from "./play/stationary.ts";
import { Halt, Watch, type Watching } from "./play/watch.ts";
import { GameSlopes } from "./slopes.ts";
import type { Finding } from "./verdict/finding.ts";
import { type Search, summaryOf } from "./verdict/summary.ts";
import { doubtsAbout, findingOf } from "./verdict/verdict.ts";

export interface SearchOptions extends Watching {
  /** For x. NaN leaves a value open. */
  readonly start: Float64Array;
  /** Says that `start` is the answer under data nearby. */
  readonly warm?: boolean;
  /** Only climb from the start, and try nothing across the bounds. */
  readonly local?: boolean;
  /** Whether to look for what else could have been the answer. */
  readonly checks?: boolean;
  /** Whether the answer is to be differentiated by the data. */
  readonly slopes?: boolean;
  readonly improve?: Improve;
}

export interface Searched {
  readonly status: SolveStatus;
  /** After a failure, the point that its finding speaks of. */
  readonly x: Float64Array;
  /** How often the later stages answered. */
  readonly solves: number;
  readonly findings: readonly Finding[];
  /** Values of x that are as good for some mover. */
  readonly others: readonly Float64Array[];
  readonly search?: Search;
  /** Absent too where the answer lies on a cliff, which no conditions describe. */
  readonly slopes?: GameSlopes;
}

/** Backward induction: each level searches over its own decisions, and the levels after it answer each point. */
export async function searchGame(system: System, order: Order, options: SearchOptions): Promise<Searched> {
  system.use(FLOAT64);
  const game = new Game(system, order, options.slopes);
  const watch = new Watch(options);
  const last = new LastLevel(game, watch, options);
  const levels = leadersOf(game, last, watch);
  const xOf = ({ z }: Point): Float64Array => z.slice(0, system.unknowns.count);
  const ended = (status: SolveStatus, point: Point, findings: readonly Finding[] = []): Searched => ({
    status,
    x: xOf(point),
    solves: watch.solves,
    findings,
    others: [],
  });

  let start = pointAt(game, options.start);
  try {
    if (!options.warm) start = await withTradesCleared(game, start, watch);
    const settled = await levels[0].settle(start, options.local ? Scrutiny.None : Scrutiny.Full);
    if (isFailure(settled))
      return ended(settled.kind === "unbounded" ? "diverged" : "stalled", settled.point, [findingOf(game, settled)]);
    if (options.local) return ended("solved", settled.point);
    const movers = levels.flatMap(({ level, settled }) =>
      [...(settled?.replies ?? [])].map(([mover, replies]) => summaryOf(game, level.number, mover, replies)),
    );
    const { findings = [], others = [] } = options.checks ? await doubtsAbout(game, levels, last, settled.point) : {};
    const piece = options.slopes ? levels[0].stationary?.at(settled.point, settled.held) : undefined;
    const slopes = piece && new GameSlopes(game, game.levels[0].appended?.rows ?? [], piece);
    return { ...ended("solved", settled.point, findings), slopes, others: others.map(xOf), search: { movers } };
  } catch (thrown) {
    if (thrown instanceof Halt) return ended(thrown.status, levels[0].latest ?? start);
    throw thrown;
  }
}

/** From the first level on. Each is built on the one after it. */
function leadersOf(game: Game, last: LastLevel, watch: Watch): Leaders[] {
  const levels: Leaders[] = [];
  const foreseen: Foreseen[] = [];
  let later: Subgame = last;
  for (const level of game.levels.toReversed()) {
    const { appended, number } = level;
    foreseen.push(...(appended?.foreseen ?? []));
    const conditions = appended && new Conditions(game.problemOf(appended), game.places, number, [...foreseen]);
    const stationary: Stationary | undefined =
      appended && conditions && new Stationary({ ...level, appended }, conditions, later, game.places, watch);
    levels.unshift(new Leaders(game, level, later, stationary, watch));
    if (stationary && number > 0) later = new MiddleLevel(levels[0], stationary, watch);
  }
  return levels;
}
