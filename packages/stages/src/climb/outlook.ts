import { along, type Limit, type Mover } from "../game/mover.ts";
import { follow } from "../piece/follow.ts";
import type { Wall } from "../piece/piece.ts";
import { clamp, moved, type Point } from "../piece/point.ts";
import { NOISE, Position } from "./position.ts";
import { type Failure, isFailure, Scrutiny, type Subgame } from "./subgame.ts";

/** The bounds of a mover's decisions, and for each the change that counts as a long step. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly scales: Float64Array;
}

/** Something that must stay at or above 0: a constraint, the side of one of the mover's own kinks, or a wall. */
export interface Fence {
  /** The same at every position on one piece. */
  readonly key: number;
  /** Its slopes, per long step. */
  readonly slopes: Float64Array;
  roomAt(position: Position): number;
  readonly limit?: Limit;
  /** −1 for the second of the two fences of an equation. */
  readonly sign?: number;
  /** The place that says which side of the kink holds. */
  readonly side?: number;
  readonly wall?: Wall;
}

export interface Slopes {
  readonly gradient: Float64Array;
  readonly fences: readonly Fence[];
}

/** A wall that a long step moves by less than this share of its terms stays where it is: a tie among the followers. */
const STILL = 1e-7;
/** A step that ends within this share of a long step of a bound ends on it. */
const ON_BOUND = 1e-12;

/** What one mover foresees as it changes its own decisions. */
export class Outlook {
  constructor(
    readonly mover: Mover,
    readonly later: Subgame,
    readonly box: Box,
    /** Keeps a step within a piece from reaching a cliff. */
    private readonly cliffs: readonly ((position: Position) => Fence | undefined)[] = [],
  ) {}

  with(cliff: (position: Position) => Fence | undefined): Outlook {
    return new Outlook(this.mover, this.later, this.box, [...this.cliffs, cliff]);
  }

  async tried(
    from: Point | Position,
    x: Float64Array,
    scrutiny: Scrutiny = Scrutiny.None,
  ): Promise<Position | Failure> {
    const piece = await this.later.respond(this.startAt(from, x), this.mover, scrutiny);
    if (isFailure(piece)) return piece;
    this.mover.chooseSides(piece.point.z);
    return new Position(this.mover, piece);
  }

  /** As `tried`, but undefined where the later levels have no answer. */
  async reached(from: Point | Position, x: Float64Array, scrutiny?: Scrutiny): Promise<Position | undefined> {
    const position = await this.tried(from, x, scrutiny);
    return isFailure(position) ? undefined : position;
  }

  /** With the later levels held to their piece, even beyond its walls. */
  async followed(from: Point | Position, x: Float64Array): Promise<Position | undefined> {
    await this.later.tick();
    const piece = follow(this.later.conditions, this.startAt(from, x));
    return piece && new Position(this.mover, piece);
  }

  private startAt(from: Point | Position, x: Float64Array): Point {
    const { decisions } = this.mover;
    return from instanceof Position ? from.piece.predicted(decisions, x) : moved(from, decisions, x);
  }

  /** The decisions after a step, which is measured in long steps. */
  after(x: Float64Array, step: Float64Array): Float64Array {
    const { lower, upper, scales } = this.box;
    return x.map((value, at) => {
      const next = clamp(value + step[at] * scales[at], lower[at], upper[at]);
      const bound = step[at] < 0 ? lower[at] : upper[at];
      return Math.abs(next - bound) <= ON_BOUND * scales[at] ? bound : next;
    });
  }

  /** Total derivatives on the position's piece. With a `reach`, the fences include the walls that so long a step may meet. */
  slopesAt(position: Position, reach?: number): Slopes {
    const { mover, box } = this;
    const { piece, point } = position;
    const formulas = mover.differentiate(point.z).slice(0, reach === undefined ? 1 + mover.limits.length : undefined);
    // A solve for each formula, or one for each decision. Those also give the walls' slopes, and predict the next answer.
    const isBackward = reach === undefined && mover.decisions.length > 2 * formulas.length;
    const totals = formulas.map((partials) => {
      const pulled = isBackward ? piece.pulledBack(partials) : undefined;
      return box.scales.map(
        (scale, at) => scale * (pulled?.[mover.decisions[at]] ?? along(partials, piece.tangent(mover.decisions[at]).z)),
      );
    });
    const fences: Fence[] = [];
    const add = (formula: number, sign: number, what: Partial<Fence>): void => {
      const slopes = totals[formula].map((slope) => sign * slope);
      fences.push({
        key: -2 * formula - Number(sign < 0),
        slopes,
        sign,
        roomAt: ({ values }) => sign * values[formula],
        ...what,
      });
    };
    for (const [at, limit] of mover.limits.entries())
      for (const sign of limit.isEquation ? [1, -1] : [1]) add(1 + at, sign, { limit });
    if (reach === undefined) return { gradient: totals[0], fences };

    for (const [at, { place }] of mover.sides.entries()) {
      const formula = 1 + mover.limits.length + at;
      const sign = point.z[place] > 0 ? 1 : -1;
      // It stops a hair short, or rounding could leave it on the wrong side of a jump.
      const roomAt = ({ values, sizes }: Position): number => sign * values[formula] - NOISE * sizes[formula];
      if (totals[formula].some((slope) => Math.abs(slope) > STILL * position.sizes[formula]))
        add(formula, sign, { side: place, roomAt });
    }
    for (const cliff of this.cliffs) fences.push(...[cliff(position)].filter((fence) => fence !== undefined));
    const tangents = mover.decisions.map((place) => piece.tangent(place));
    for (const wall of piece.walls()) {
      let pace = 0;
      for (let at = 0; at < tangents.length; at++) pace += box.scales[at] * Math.abs(piece.rateOf(wall, tangents[at]));
      if (!(wall.room <= reach * pace && pace > STILL * piece.sizeOf(wall))) continue;
      const slopes = box.scales.map((scale, at) => scale * piece.rateOf(wall, tangents[at]));
      fences.push({
        key: 2 * wall.place + Number(wall.side < 0),
        slopes,
        wall,
        roomAt: (other) => other.piece.roomAt(wall),
      });
    }
    return { gradient: totals[0], fences };
  }
}
