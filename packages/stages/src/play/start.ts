import type { Game } from "../game/game.ts";
import { Places } from "../game/places.ts";
import { Conditions } from "../piece/conditions.ts";
import { clamp, type Point } from "../piece/point.ts";
import type { Watch } from "./watch.ts";

const MOST_ITERATIONS = 200;

/** Where a search begins. NaN in `start` leaves a value open. */
export function pointAt({ places, order }: Game, start: Float64Array): Point {
  const { lower, upper, levels } = places;
  const z = Float64Array.from(levels, (level, place) => {
    const isOpen = Number.isNaN(start[place] ?? 0);
    const middle = level < order.last && upper[place] - lower[place] < Infinity ? (lower[place] + upper[place]) / 2 : 0;
    return clamp(isOpen ? middle : (start[place] ?? 0), lower[place], upper[place]);
  });
  return { z, free: Uint8Array.from(z, (value, place) => Number(value > lower[place] && value < upper[place])) };
}

/**
 * Movers who trade begin from the equilibrium in which they take prices as given. It has the right orders of size, meets
 * their constraints, and mostly lies on the right piece, none of which is true of flows at 0.
 */
export async function withTradesCleared(game: Game, point: Point, watch: Watch): Promise<Point> {
  const { system, order, levels } = game;
  const trades = levels.map(
    ({ mustClear, movers }) =>
      mustClear || movers.some(({ decisions }) => decisions.some((place) => order.players.buyers[place] >= 0)),
  );
  if (!trades.includes(true)) return point;
  const together = order.levels.map((level) => Number(trades[level] ?? true));
  const conditions = new Conditions(system, new Places(system, together), 1);
  const request = { ...watch.limits, coldStart: system.bounds.start, maxIterations: MOST_ITERATIONS };
  const solved = await conditions.solve(point, request);
  return solved.isSolved ? solved.point : point;
}
