import { dot, unit } from "./dense.ts";
import type { Box, Fence } from "./outlook.ts";
import { type HalfSpace, solveQuadratic } from "./quadratic.ts";

/** A fence that binds, and what a unit of its room is worth. */
export interface Binding {
  readonly fence: Fence;
  readonly weight: number;
}

export interface Plan {
  readonly step: Float64Array;
  readonly binding: readonly Binding[];
}

export interface Planning {
  readonly box: Box;
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  readonly curvature: readonly Float64Array[];
  readonly fences: readonly Fence[];
  /** One for each fence. */
  readonly rooms: readonly number[];
  readonly radius: number;
  /** The shares of each violation that the step should mend. The first that can be had is taken. */
  readonly mending?: readonly number[];
}

const MENDING = [1, 0.5, 0.1, 0.01, 0];

/** The best step of the quadratic model, within the bounds, the radius and the fences as they are to first order. */
export function planStep({
  box,
  x,
  gradient,
  curvature,
  fences,
  rooms,
  radius,
  mending = MENDING,
}: Planning): Plan | undefined {
  const lengths = fences.map(({ slopes }) => Math.sqrt(dot(slopes, slopes)));
  const usable = [...fences.keys()].filter(
    (at) => lengths[at] > 0 && lengths[at] < Infinity && Number.isFinite(rooms[at]),
  );
  const normals = usable.map((at) => fences[at].slopes.map((slope) => slope / lengths[at]));
  const bounds = [...x.keys()].flatMap((at): HalfSpace[] => [
    { normal: unit(x.length, at), room: Math.min(radius, (x[at] - box.lower[at]) / box.scales[at]) },
    { normal: unit(x.length, at, -1), room: Math.min(radius, (box.upper[at] - x[at]) / box.scales[at]) },
  ]);
  for (const share of mending) {
    const spaces = usable.map((at, k) => ({
      normal: normals[k],
      room: (rooms[at] < 0 ? share * rooms[at] : rooms[at]) / lengths[at],
    }));
    const answer = solveQuadratic(curvature, gradient, [...spaces, ...bounds]);
    if (answer === undefined) continue;
    const binding = [...answer.weights]
      .filter(([k]) => k < usable.length)
      .map(([k, weight]) => ({ fence: fences[usable[k]], weight: weight / lengths[usable[k]] }));
    return { step: answer.step, binding };
  }
  return undefined;
}
