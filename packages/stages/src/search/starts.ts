import type { Outlook } from "../climb/outlook.ts";
import type { Position } from "../climb/position.ts";
import type { Range } from "./trials.ts";

/**
 * The trial points from which a climb may reach another peak than the summit's: the best on each other piece, where the
 * payoff is mostly concave, and those that lie furthest from any better point (Preuss's nearest-better clustering).
 */
export function promisingStarts(
  { later, mover }: Outlook,
  { from, to }: Range,
  summit: Position | undefined,
  tried: readonly Position[],
  most: number,
): Position[] {
  const ranked = [...(summit ? [summit] : []), ...tried]
    .filter(({ isAllowed }) => isAllowed)
    .sort((a, b) => b.payoff - a.payoff);
  const places = ranked.map(({ x }) =>
    x.map((value, at) => Math.tanh((value - from[at]) / (to[at] - from[at] || 1) - 0.5)),
  );
  const isolation = new Map(
    ranked.map((position, rank) => {
      let least = Infinity;
      for (let better = 0; better < rank; better++)
        least = Math.min(least, squareDistance(places[rank], places[better]));
      return [position, least];
    }),
  );
  const pieceOf = ({ point }: Position): string =>
    `${later.conditions.signature(point)} ${mover.sides.map(({ place }) => point.z[place]).join("")}`;
  const firsts = new Map(ranked.toReversed().map((position) => [pieceOf(position), position]));
  const byPiece = ranked.filter((position) => position !== summit && firsts.get(pieceOf(position)) === position);
  const byDistance = ranked
    .filter((position) => position !== summit)
    .sort((a, b) => (isolation.get(b) ?? 0) - (isolation.get(a) ?? 0));
  const best = ranked[0] === summit ? [] : ranked.slice(0, 1);
  const inTurn = byDistance.flatMap((position, at) => (at < byPiece.length ? [byPiece[at], position] : [position]));
  return [...new Set([...best, ...inTurn])].slice(0, most);
}

function squareDistance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] - b[at]) ** 2;
  return sum;
}
