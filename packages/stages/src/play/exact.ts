import type { Conditions, Request } from "../piece/conditions.ts";
import { follow } from "../piece/follow.ts";
import { Piece } from "../piece/piece.ts";
import { copyOf, type Point } from "../piece/point.ts";

/** The solution on the point's own piece, if it has one there. */
export function onSamePiece(conditions: Conditions, point: Point): Piece | undefined {
  const piece = follow(conditions, point);
  return piece?.passedWalls().length === 0 ? piece.trimmed() : undefined;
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

const MOST_PIVOTS = 6;

/** The solution on the point's piece or on one near it: what lies beyond a wall changes sides. It is quick, and may fail. */
export function byPivoting(conditions: Conditions, start: Point): Piece | undefined {
  for (let [count, point] = [0, start]; count <= MOST_PIVOTS; count++) {
    const piece = follow(conditions, point);
    const passed = piece?.passedWalls() ?? [];
    if (piece === undefined || passed.length === 0) return piece?.trimmed();
    point = copyOf(piece.trimmed().point);
    for (const { place } of passed) point.free[place] ^= 1;
  }
  return undefined;
}
