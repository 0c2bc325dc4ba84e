import type { Bend } from "@clsc/dsl/inspect";
import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Deviation } from "./deviation.ts";
import type { Face } from "./face.ts";
import { FLAT } from "./hessian.ts";
import { normalised, type Room } from "./room.ts";
import type { Trials } from "./trial.ts";

/** Shares of the variables' scales. A weak curvature shows above rounding only on a longer step. */
export const STEPS = [1e-2, 1e-4, 1e-1];
const MOST_FACES = 12;

/**
 * Looks for a direction in which the Lagrangian curves down, among those that cost nothing to first order. They form a
 * cone, not a subspace, where a bound or constraint holds with no force. A direction that leaves the cone sends the
 * search to the face that it broke through.
 */
export function downhill(room: Room, bends: readonly Bend[], trials: Trials): Deviation | undefined {
  const hessian = hessianOf(room, bends);
  const faces = [room.critical];
  for (let at = 0; at < Math.min(faces.length, MOST_FACES); at++) {
    const face = faces[at];
    const lowest = face.dimension > 0 ? lowestOn(face, hessian, trials) : undefined;
    for (const direction of lowest === undefined ? [] : [lowest, lowest.map((entry) => -entry)]) {
      const narrower = room.narrowed(face, direction);
      if (narrower !== undefined) faces.push(narrower);
      const found = narrower === undefined ? trials.along(direction, face, STEPS) : undefined;
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

/** Scaled so that no term is larger than 1. An infinite slope, as of a root at 0, leaves its term out. */
function hessianOf(room: Room, bends: readonly Bend[]): Float64Array[] {
  const positions = new Map(room.places.map((place, at) => [place, at]));
  const rows = room.places.map(() => new Float64Array(room.places.length));
  const entriesOf = (node: number): [number, number][] =>
    [...room.outlook.gradientOf(node)].flatMap(([place, slope]): [number, number][] => {
      const at = positions.get(place);
      return at === undefined || !room.critical.moves[at] ? [] : [[at, slope * room.scales[at]]];
    });
  let largest = Number.MIN_VALUE;
  for (const { a, b, weight } of bends) {
    const right = entriesOf(b);
    for (const [i, first] of entriesOf(a)) {
      for (const [j, second] of right) {
        const term = weight * first * second;
        if (!Number.isFinite(term)) continue;
        rows[i][j] += term;
        if (a !== b) rows[j][i] += term;
        largest = Math.max(largest, Math.abs(term));
      }
    }
  }
  return rows.map((row) => row.map((entry) => entry / largest));
}

function lowestOn(face: Face, hessian: readonly Float64Array[], trials: Trials): Float64Array | undefined {
  const half = hessian.map((row) => face.project(row));
  const rows = half.map((_, i) => face.project(Float64Array.from(half, (row) => row[i])));
  const matrix = new Matrix(rows.length, rows.length);
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < rows.length; j++) matrix.set(i, j, (rows[i][j] + rows[j][i]) / 2 + (i === j ? FLAT : 0));
  }
  trials.work += (rows.length ** 2 * (rows.length + 10 * face.kept.length)) / 100;
  if (new CholeskyDecomposition(matrix).isPositiveDefinite()) return undefined;
  trials.work += rows.length ** 3 / 4;
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  const lowest = realEigenvalues.indexOf(Math.min(...realEigenvalues));
  return lowest < 0 ? undefined : normalised(face.project(Float64Array.from(eigenvectorMatrix.getColumn(lowest))));
}
