import type { Game } from "@clsc/dsl/inspect";
import { Stand, type Standing } from "@clsc/solver/linearisation";

/** What a search for a better move works from. */
export interface Setting {
  readonly standing: Standing;
  /** For each place, a move that counts as large. */
  readonly scales: Float64Array;
  /**
   * The prices that the player pays for these flows, negative where it sells, and 0 for its other variables. Many
   * prices clear a flow at its bound, so this is the one at which the other end would begin to move with it.
   */
  pricesFor(player: number, places: readonly number[]): Float64Array;
}

/** `typical` sizes a variable that is held at 0, which has no scale of its own. */
export function settingOf({ system, players }: Game, standing: Standing, typical: Float64Array): Setting {
  const prices = new Map<object, Float64Array>();
  const priceAt = (place: number): number => {
    const { variable, offset } = system.unknowns.at(place);
    if (variable.price === undefined) return 0;
    if (!prices.has(variable)) prices.set(variable, system.read(variable.price, standing.x));
    return (prices.get(variable) as Float64Array)[place - offset];
  };
  return {
    standing,
    scales: standing.x.map((value, i) => {
      const width = system.upper[i] - system.lower[i];
      return Math.min(width, Math.max(Math.abs(value), standing.columns[i]) || typical[i]);
    }),
    pricesFor: (player, places) =>
      Float64Array.from(places, (place) => {
        const buyer = players.buyers[place];
        if (buyer < 0) return 0;
        return buyer === player
          ? priceAt(place)
          : (standing.stands[place] === Stand.Held ? standing.f[place] : 0) - priceAt(place);
      }),
  };
}
