import { type Game, Outlook } from "@clsc/dsl/inspect";
import type { Setting } from "../maximum/setting.ts";
import { FENCE, OwnProblem } from "./own-problem.ts";

/** Each side is scanned at distances that grow from the nearest by this ratio, in scales, and at even steps to a bound. */
const NEAREST = 0.01;
const RATIO = 1.3;
const EVEN_STEPS = 24;

/** A peak of a player's Lagrangian along one variable, other than the equilibrium. */
export interface Summit {
  readonly place: number;
  /** In the variable's scale. */
  readonly move: number;
  /** Below 0 if it is higher than the equilibrium. */
  readonly loss: number;
}

/** Looks along the whole range of one variable, with the constraints charged at their duals. */
export function scan(game: Game, player: number, place: number, setting: Setting): { summits: Summit[]; work: number } {
  const problem = new OwnProblem(new Outlook(game, player, [place]), setting);
  const summits = [problem.lower[0], problem.upper[0]].flatMap((end) => {
    const moves = distancesTo(Math.abs(end)).map((distance) => Math.sign(end) * distance);
    const losses = moves.map((move) => problem.chargedLossAt(Float64Array.of(move)));
    return moves.flatMap((move, at) => {
      const isPeak = losses[at] < (losses[at - 1] ?? 0) && losses[at] <= (losses[at + 1] ?? Infinity);
      return isPeak ? { place, move, loss: losses[at] } : [];
    });
  });
  return { summits, work: problem.work };
}

function distancesTo(end: number): number[] {
  const distances: number[] = [];
  const widest = end < FENCE ? end / EVEN_STEPS : Infinity;
  for (let next = Math.min(NEAREST, widest); next < end; next += Math.min((RATIO - 1) * next, widest))
    distances.push(next);
  return end > 0 ? [...distances, end] : [];
}
