import { dot } from "../../local/dot.ts";
import { type Mode, modesOf } from "./decompose.ts";
import type { Columns } from "./problem.ts";
import { combined, norm, plus } from "./vectors.ts";

/** What rounding leaves of a direction that has been projected out. */
const ROUNDING = 1e-14;
/** A step may be this much longer than the radius. */
const SLACK = 1.01;

/** The residuals as a linear function of a step: offset + columns × step. */
export interface LinearModel {
  readonly columns: Columns;
  readonly offset: Float64Array;
}

/** A step must have normal · step ≤ room. The normal has length 1, and the room is not negative. */
export interface Wall {
  readonly normal: Float64Array;
  readonly room: number;
}

export interface Step {
  readonly step: Float64Array;
  /** The fall in the sum of squares that the model predicts. */
  readonly gain: number;
  /** The walls at which it ends. */
  readonly met: ReadonlySet<Wall>;
}

/** Goes towards the model's least point within the radius. At each wall in its way, it goes on along that wall. */
export function stepWithin(model: LinearModel, radius: number, walls: readonly Wall[]): Step {
  const gradient = Float64Array.from(model.columns, (column) => dot(column, model.offset));
  const met = new Set(walls.filter(({ normal, room }) => room === 0 && dot(normal, gradient) < 0));
  let step: Float64Array = new Float64Array(gradient.length);
  for (let left = radius; left > 0; left = Math.sqrt(radius ** 2 - dot(step, step))) {
    const basis = modesOf(
      [...met].map(({ normal }) => normal),
      ROUNDING,
    ).map(({ left }) => left);
    const move = levenbergMarquardt(modesAlong(model, basis), combined(model.offset, model.columns, step), left);
    if (move === undefined) break;
    let [share, first]: [number, Wall | undefined] = [1, undefined];
    for (const wall of walls) {
      const [approach, room] = [dot(wall.normal, move), Math.max(0, wall.room - dot(wall.normal, step))];
      if (!met.has(wall) && approach * share > room) [share, first] = [room / approach, wall];
    }
    step = plus(step, share, move);
    if (first === undefined) break;
    met.add(first);
  }
  const change = combined(new Float64Array(model.offset.length), model.columns, step);
  return { step, gain: -2 * dot(model.offset, change) - dot(change, change), met };
}

/** The model's modes for steps at right angles to an orthonormal basis. */
function modesAlong({ columns, offset }: LinearModel, basis: Columns): Mode[] {
  if (basis.length === columns.length) return [];
  const images = basis.map((direction) => combined(new Float64Array(offset.length), columns, direction));
  const projected = columns.map((column, at) =>
    combined(
      column,
      images,
      Float64Array.from(basis, (each) => -each[at]),
    ),
  );
  const least = ROUNDING * Math.max(...columns.map(norm));
  return modesOf(projected, 0).filter(({ size }) => size > least);
}

/** The Gauss–Newton step, damped until it fits the radius. The damping is found by Hebden's iteration, as by Moré. */
function levenbergMarquardt(modes: readonly Mode[], residuals: Float64Array, radius: number): Float64Array | undefined {
  if (modes.length === 0) return undefined;
  const pulls = Float64Array.from(modes, ({ size, left }) => -size * dot(left, residuals));
  for (let damping = 0; ; ) {
    const weights = pulls.map((pull, at) => pull / (modes[at].size ** 2 + damping));
    const length = norm(weights);
    if (!(length > SLACK * radius)) {
      const directions = modes.map(({ right }) => right);
      return combined(new Float64Array(directions[0].length), directions, weights);
    }
    const slope = weights.reduce(
      (sum, weight, at) => sum + (weight / length) ** 2 / (modes[at].size ** 2 + damping),
      0,
    );
    damping += (length / radius - 1) / slope;
  }
}
