import { Position } from "../climb/position.ts";
import { along, type Mover } from "../game/mover.ts";
import type { Conditions, Request } from "../piece/conditions.ts";
import { Piece } from "../piece/piece.ts";
import { isNear, type Point } from "../piece/point.ts";
import { solvedExactly } from "./exact.ts";

/** The tilt, as a share of a condition's terms. It is enough for the solver to feel, and too little to move anything but a tie. */
const TILT = 1e-6;
const MOST_MOVES = 30;
/** As a share of a wall's terms. */
const TOUCHING = 1e-8;

/** What one mover makes of the later levels' answers. With a `sign` of −1 it is turned round, to find the worst. */
export interface Liking {
  readonly mover: Mover;
  readonly sign: number;
  /** By the places that the tilt is to move. */
  slopesAt(point: Point): Float64Array;
}

export function likingOf(mover: Mover, sign: number): Liking {
  const slopesAt = ({ z }: Point): Float64Array => {
    const slopes = new Float64Array(z.length);
    const [{ places, values }] = mover.differentiate(z);
    for (const [at, place] of places.entries()) slopes[place] = sign * values[at] || 0;
    return slopes;
  };
  return { mover, sign, slopesAt };
}

/** For ties among the decisions of a middle level, whose worth to the mover includes the answer of the levels after it. */
export function likingThrough(later: Conditions, decisions: readonly number[], mover: Mover): Liking {
  const slopesAt = (point: Point): Float64Array => {
    const [slopes, piece] = [new Float64Array(point.z.length), new Piece(later, point)];
    const [partials] = mover.differentiate(point.z);
    for (const place of decisions) slopes[place] = along(partials, piece.tangent(place).z) || 0;
    return slopes;
  };
  return { mover, sign: 1, slopesAt };
}

/**
 * Of the equilibria that are joined to this one by ties, the one that is liked best. This is Frank and Wolfe's method:
 * tilting the conditions by the mover's slopes sends the followers to the far end of a tie.
 */
export async function preferred(start: Piece, { mover, sign, slopesAt }: Liking, request: Request): Promise<Piece> {
  const { conditions } = start;
  let here = new Position(mover, start);
  for (let moves = 0; moves < MOST_MOVES && mayBeTied(here.piece, mover); moves++) {
    const { z } = here.point;
    const slopes = slopesAt(here.point);
    const { sizes } = here.piece.linear;
    const steepest = conditions.unknowns.reduce(
      (most, place) => Math.max(most, Math.abs(slopes[place]) / Math.max(sizes[place], 1)),
      0,
    );
    if (!(steepest > 0 && steepest < Infinity)) break;
    const far = await solvedExactly(conditions, here.point, {
      ...request,
      tilt: slopes.map((slope) => (-TILT * slope) / steepest),
    });
    if (far === undefined || isNear(far.point, here.point, conditions.unknowns, 1e-9)) break;

    const free = far.point.free.map((flag, place) => flag | here.point.free[place]);
    const between = (share: number): Float64Array =>
      z.map((value, place) => value + share * (far.point.z[place] - value));
    const rises = (share: number): boolean =>
      slopesAt({ z: between(share), free }).reduce(
        (sum, slope, place) => sum + slope * (far.point.z[place] - z[place]),
        0,
      ) >= 0;
    let [low, high] = rises(1) || !rises(0) ? [1, 1] : [0, 1];
    while (high - low > 1e-14)
      [low, high] = rises((low + high) / 2) ? [(low + high) / 2, high] : [low, (low + high) / 2];
    const piece = low === 1 ? far : new Piece(conditions, { z: between(low), free });
    const isTight = conditions.unknowns.every(
      (place) => !piece.point.free[place] || Math.abs(piece.f[place]) <= 1e-9 * Math.max(sizes[place], 1),
    );
    const next = new Position(mover, piece);
    if (!isTight || !(sign > 0 ? next.beats(here) : here.beats(next))) break;
    here = next;
  }
  return here.piece;
}

/** Whether the mover's payoff moves along a tie on the piece, or a tie may begin at one of its walls. */
export function mayBeTied(piece: Piece, mover: Mover): boolean {
  const isTouched = piece.walls().some((wall) => wall.room <= TOUCHING * piece.sizeOf(wall));
  return isTouched || piece.pulledBack(mover.differentiate(piece.point.z)[0]) === undefined;
}
