import type { Conditions, Request } from "../piece/conditions.ts";
import { follow } from "../piece/follow.ts";
import { Piece } from "../piece/piece.ts";
import type { Point } from "../piece/point.ts";

/** The solution on the point's own piece, if it has one there. */
export function onSamePiece(conditions: Conditions, point: Point): Piece | undefined {
  const piece = follow(conditions, point);
  return piece?.isWithinWalls() ? piece.trimmed() : undefined;
}

/** The solver's answer, with the last digits that a search needs to compare one point with the next. */
export async function solvedExactly(
  conditions: Conditions,
  point: Point,
  request: Request,
): Promise<Piece | undefined> {
  const { point: found, isSolved } = await conditions.solve(point, request);
  if (!isSolved) return undefined;
  return onSamePiece(conditions, found) ?? (request.tilt ? undefined : new Piece(conditions, found));
}
