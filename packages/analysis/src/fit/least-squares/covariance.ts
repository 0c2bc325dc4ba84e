import { modesOf } from "./decompose.ts";
import type { Columns } from "./problem.ts";
import { norm } from "./vectors.ts";

/** A parameter has a part in a direction that changes nothing if its weight in it is above this. */
const INVOLVED = 1e-4;

export interface Identification {
  /** (JᵀJ)⁻¹, or its pseudo-inverse, which is as good for the parameters that are identified. */
  readonly inverse: (i: number, j: number) => number;
  /** How many independent things the data determine. */
  readonly rank: number;
  /** Those with no effect on any residual. */
  readonly untouched: readonly number[];
  /** Sets of parameters whose changes can cancel. */
  readonly confounded: readonly (readonly number[])[];
}

/** Columns are compared at length 1, so that units do not matter. A mode below `least` counts as none. */
export function identificationOf(jacobian: Columns, least: number): Identification {
  const sizes = jacobian.map(norm);
  const modes = modesOf(
    jacobian.map((column, at) => column.map((value) => value / (sizes[at] || 1))),
    least,
  );
  const unseen = (i: number, j: number): number =>
    Number(i === j) - modes.reduce((sum, { right }) => sum + right[i] * right[j], 0);
  const all = [...sizes.keys()];
  const remaining = new Set(all.filter((at) => sizes[at] > 0 && unseen(at, at) > INVOLVED ** 2));
  const confounded: number[][] = [];
  for (const first of remaining) {
    const group = new Set([first]);
    for (const member of group) {
      remaining.delete(member);
      for (const other of remaining) if (Math.abs(unseen(member, other)) > INVOLVED ** 2) group.add(other);
    }
    confounded.push([...group].sort((a, b) => a - b));
  }
  return {
    inverse: (i, j) =>
      modes.reduce((sum, { size, right }) => sum + (right[i] * right[j]) / size ** 2, 0) / sizes[i] / sizes[j],
    rank: modes.length,
    untouched: all.filter((at) => sizes[at] === 0),
    confounded,
  };
}
