import { unit } from "../climb/dense.ts";
import { LEAST_GAIN, Position } from "../climb/position.ts";
import type { Mover } from "../game/mover.ts";
import type { Piece } from "../piece/piece.ts";
import { gathered, moved } from "../piece/point.ts";
import type { Leaders } from "./leaders.ts";

// Solutions of a middle level's conditions are only stationary points. These judge them without a search.

/** As a share of a decision's scale: a rise that is no rounding error. */
const RISING = 1e-6;

/** For the level's own movers, and if it is all the same to them, for the chooser. */
export function isBetter({ level, stationary }: Leaders, one: Piece, other: Piece, chooser: Mover): boolean {
  // The prices at which they take earlier flows are given to them, so both points are judged at the same.
  const prices = stationary?.prices ?? [];
  const rival = moved(one.point, prices, gathered(other.point.z, prices));
  let [gain, size] = [0, 0];
  for (const mover of level.movers) {
    const [now, before] = [rival, other.point].map(({ z }) => mover.evaluate(z));
    gain += now.values[0] - before.values[0];
    size += Math.max(now.sizes[0], before.sizes[0]);
  }
  return Math.abs(gain) > LEAST_GAIN * size ? gain > 0 : new Position(chooser, one).beats(new Position(chooser, other));
}

/** At a peak, each decision falls as its marginal cost rises. Where it is flat, no move answers that cost. */
export function shapeAt(
  { isLone, decisions }: Leaders,
  { point, linear, conditions }: Piece,
): "peak" | "flat" | "saddle" {
  const { rows, columns } = linear.scales;
  let shape: "peak" | "flat" = "peak";
  for (const place of decisions.filter((each) => point.free[each])) {
    const { values, isConsistent } = linear.reduced.forward(unit(conditions.size, place, rows[place]));
    if (!isConsistent) shape = "flat";
    else if (isLone && values[place] > RISING * columns[place]) return "saddle";
  }
  return shape;
}
