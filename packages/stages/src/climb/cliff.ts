import { along, type Mover } from "../game/mover.ts";
import { follow } from "../piece/follow.ts";
import type { Piece } from "../piece/piece.ts";
import { moved } from "../piece/point.ts";
import type { Fence, Outlook } from "./outlook.ts";
import type { Position } from "./position.ts";

/**
 * Where the next mover has two peaks, it jumps from one to the other as they pass, and the payoff has a cliff. This is the
 * fence along its edge: that the next mover does at least as well as on the rival's piece.
 */
export function cliffOf(
  { mover, later, box }: Outlook,
  next: Mover,
  rival: Position,
  key: number,
): (position: Position) => Fence | undefined {
  const rivalAt = ({ x }: Position): Piece | undefined =>
    follow(later.conditions, moved(rival.point, mover.decisions, x));
  const payoffOn = (piece: Piece | undefined): number => (piece ? next.evaluate(piece.point.z).values[0] : Number.NaN);
  const slopesOn = (piece: Piece): Float64Array => {
    const [partials] = next.differentiate(piece.point.z);
    return box.scales.map((scale, at) => scale * along(partials, piece.tangent(mover.decisions[at]).z));
  };
  return (position) => {
    const other = rivalAt(position);
    if (other === undefined) return undefined;
    const against = slopesOn(other);
    const slopes = slopesOn(position.piece).map((slope, at) => slope - against[at]);
    return { key, slopes, roomAt: (each) => payoffOn(each.piece) - payoffOn(rivalAt(each)) };
  };
}
