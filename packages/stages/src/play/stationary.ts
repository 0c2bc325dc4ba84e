import type { Summit } from "../climb/ascend.ts";
import { isFailure, Scrutiny, type Subgame } from "../climb/subgame.ts";
import type { Appended } from "../game/conditions.ts";
import type { Level } from "../game/game.ts";
import type { Mover } from "../game/mover.ts";
import type { Places } from "../game/places.ts";
import type { Conditions } from "../piece/conditions.ts";
import { follow } from "../piece/follow.ts";
import type { Piece, Wall } from "../piece/piece.ts";
import { copyOf, isNear, type Point } from "../piece/point.ts";
import { onSamePiece } from "./exact.ts";
import type { Watch } from "./watch.ts";

const MOST_PIECES = 25;
/** In unknowns. */
const SMALL = 100;
const MOST_ITERATIONS = 100;

/** The summit's point, with the mover's multipliers, and with flags for what of its own is off its bounds. */
export function marked({ position, binding }: Summit, mover: Mover, { lower, upper }: Places): Point {
  const { z, free } = copyOf(position.point);
  for (const place of mover.decisions) free[place] = Number(z[place] > lower[place] && z[place] < upper[place]);
  for (const { place, isEquation } of mover.limits) [z[place], free[place]] = [0, Number(isEquation)];
  for (const { place } of mover.sides) free[place] = 0;
  for (const { fence, weight } of binding) {
    if (fence.limit) [z[fence.limit.place], free[fence.limit.place]] = [weight * (fence.sign ?? 1), 1];
    if (fence.side !== undefined) free[fence.side] = 1;
  }
  return { z, free };
}

/** Solves a level's optimality conditions, for all its movers at once. */
export class Stationary {
  /** What nobody decides, and what has no bounds: prices and `given`s. */
  readonly prices: readonly number[];

  constructor(
    private readonly level: Level & { readonly appended: Appended },
    readonly conditions: Conditions,
    private readonly later: Subgame,
    places: Places,
    private readonly watch: Watch,
  ) {
    const weights = level.appended.foreseen.flatMap(({ adjoints, kink }) => [...adjoints, kink]);
    const others = new Set([...weights, ...level.movers.flatMap(({ decisions }) => decisions)]);
    const isOpen = (place: number): boolean => places.lower[place] === -Infinity && places.upper[place] === Infinity;
    this.prices = conditions.unknowns.filter(
      (place) => places.levels[place] === level.number && !others.has(place) && isOpen(place),
    );
  }

  /** The point with weights that suit the later levels' piece, and with these of its walls held as kinks. */
  weighted(start: Point, held: readonly Wall[]): Point {
    const { z, free } = copyOf(start);
    const { lower, upper } = this.later.conditions.boundsAt(start);
    for (const { place, side } of held) [z[place], free[place]] = [side > 0 ? lower[place] : upper[place], 0];
    for (const place of this.prices) free[place] = 1;
    for (const { place, adjoints, kink } of this.level.appended.foreseen) {
      for (const adjoint of adjoints) free[adjoint] = free[place];
      free[kink] = Number(held.some((wall) => wall.place === place));
      for (const weight of [kink, ...adjoints]) if (!free[weight] || !Number.isFinite(z[weight])) z[weight] = 0;
    }
    return { z, free };
  }

  /** The point that a search settled on, with the prices and weights that make it a solution. */
  at(point: Point, held: readonly Wall[]): Piece | undefined {
    const decisions = this.level.movers.flatMap((mover) => mover.decisions);
    for (const kinks of held.length > 0 ? [held, []] : [held]) {
      const piece = follow(this.conditions, this.weighted(point, kinks));
      if (piece && isNear(piece.point, point, decisions, 1e-4)) return piece.trimmed();
    }
    return undefined;
  }

  /** A solution near the point: on these kinks, or else by pivoting, or else by the solver, if that is cheap or the only way. */
  async near(start: Point, held: readonly Wall[]): Promise<Piece | undefined> {
    const { conditions, level } = this;
    const onKink = held.length > 0 ? onSamePiece(conditions, this.weighted(start, held)) : undefined;
    const pivoted = onKink ?? (await this.pivoted(start, async (point) => follow(conditions, point)));
    if (pivoted || !(level.mustClear || conditions.size <= SMALL)) return pivoted;
    return this.pivoted(start, async (point) => {
      const solved = await conditions.solve(point, { ...this.watch.limits, maxIterations: MOST_ITERATIONS });
      return solved.isSolved ? follow(conditions, solved.point) : undefined;
    });
  }

  /** Solves on a piece. What then lies beyond a wall changes sides, or is answered anew if it is a later level's. */
  private async pivoted(start: Point, solve: (point: Point) => Promise<Piece | undefined>): Promise<Piece | undefined> {
    const { conditions, later } = this;
    const seen = new Set<number>();
    for (let point = this.weighted(start, []); seen.size < MOST_PIECES && !seen.has(conditions.signature(point)); ) {
      seen.add(conditions.signature(point));
      await this.watch.tick();
      const piece = await solve(point);
      const passed = piece?.passedWalls();
      if (piece === undefined || passed === undefined || passed.length === 0) return piece?.trimmed();
      const next = copyOf(piece.trimmed().point);
      for (const { place } of passed) if (!later.conditions.settles(place)) next.free[place] ^= 1;
      const isLeft = passed.some(({ place }) => later.conditions.settles(place));
      const answer = isLeft ? await later.respond(next, this.level.movers[0], Scrutiny.None) : { point: next };
      if (isFailure(answer)) break;
      point = this.weighted(answer.point, []);
    }
    return undefined;
  }
}
