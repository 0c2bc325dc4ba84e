import type { Conditions } from "./conditions.ts";
import { Piece } from "./piece.ts";
import type { Point } from "./point.ts";

/** As shares of each condition's terms: the residual that is aimed for, and one that will do where rounding stops short. */
const EXACT = 1e-14;
const ENOUGH = 1e-10;
const MOST_STEPS = 25;
const MOST_HALVINGS = 5;

/**
 * Solves the equations of the point's piece by Newton's method, without regard to its walls. So the answer is smooth in
 * the earlier decisions, and exact on a kink. Undefined if the equations have no solution nearby.
 */
export function follow(conditions: Conditions, start: Point): Piece | undefined {
  const equations = conditions.unknowns.filter((place) => start.free[place]);
  const errorOf = ({ f }: Piece, sizes: Float64Array): number => {
    let error = 0;
    for (const place of equations) if (f[place] !== 0) error = Math.max(error, Math.abs(f[place]) / sizes[place]);
    return error;
  };

  let piece = new Piece(conditions, start);
  for (let step = 0; step < MOST_STEPS; step++) {
    if (!equations.every((place) => Number.isFinite(piece.f[place]))) return undefined;
    const { sizes } = piece.linear;
    const error = errorOf(piece, sizes);
    if (error <= EXACT) return piece;
    const { values: move, isConsistent } = piece.linear.reduced.forward(piece.f, sizes);
    const { columns } = piece.linear.scales;
    let next: Piece | undefined;
    const halvings = error <= ENOUGH ? 1 : isConsistent ? MOST_HALVINGS : 0;
    for (let halved = 0, share = 1; halved < halvings && next === undefined; halved++, share /= 2) {
      const z = piece.point.z.slice();
      for (const place of equations) {
        const value = z[place] + share * move[place];
        // What rounding leaves of 0 would be a gain to a mover who multiplies it by a decision without bound.
        z[place] = Math.abs(value) > EXACT * Math.max(Math.abs(z[place]), columns[place]) ? value : 0;
      }
      const trial = new Piece(conditions, { z, free: start.free });
      // A full step may solve the later levels and upset an earlier one's rows, which the next step then mends.
      const left = errorOf(trial, sizes);
      if (left < (1 - share / 2) * error || (step < 2 && error > ENOUGH && left < Infinity)) next = trial;
    }
    if (next === undefined) return error <= ENOUGH ? piece : undefined;
    if (errorOf(next, sizes) <= EXACT && error < 1e-3) return next;
    piece = next;
  }
  return undefined;
}
