import { FLOAT64, type System } from "@clsc/dsl";
import type { Jacobian } from "@clsc/solver/internal";
import { conditionSizes, type Scales, scalesOf } from "./scales.ts";

/** A variable is `Held` if it is fixed or pressed against a bound. At `Lower` or `Upper` it rests there unpressed. */
export enum Stand {
  Held,
  Free,
  Lower,
  Upper,
}

/** How each variable stands at an equilibrium. */
export interface Standing extends Scales {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly stands: Uint8Array;
  /** The number of variables at `Lower` or `Upper`. */
  readonly resting: number;
  /** The size of each condition, 0 included. */
  readonly sizes: Float64Array;
  /** The largest residual, as a share of its condition's size. */
  readonly error: number;
}

/** A condition that is further from 0 than this share is no rounding error: its variable is a hair from a bound or root. */
const PRESSED = 1e-6;
const LEAST_PRESSURE = 1e-10;
const LEAST_DISTANCE = 1e-9;

/** The way into the bounds: 1 from a lower one, −1 from an upper one, and otherwise 0. */
export function inward(stand: Stand): number {
  return stand === Stand.Lower ? 1 : stand === Stand.Upper ? -1 : 0;
}

/** Writes the exact Jacobian at x. */
export function differentiate(system: System, jacobian: Jacobian, x: Float64Array): void {
  if (!system.jacobianBy(FLOAT64, x, jacobian.entries)) jacobian.repair();
}

/** Leaves the exact Jacobian at x in `jacobian`. */
export function standingAt(system: System, jacobian: Jacobian, x: Float64Array): Standing {
  const { lower, upper } = system;
  const [f, terms] = [new Float64Array(x.length), new Float64Array(x.length)];
  system.evaluate(x, f);
  system.magnitudes(x, terms);
  differentiate(system, jacobian, x);
  const sizes = conditionSizes(jacobian, x, terms);
  const isPressed = (i: number): boolean => (f[i] > 0 ? x[i] === lower[i] : x[i] === upper[i]);

  let error = 0;
  for (let i = 0; i < x.length; i++) {
    const share = Math.abs(f[i]) / sizes[i];
    if (share > error && share < PRESSED && !isPressed(i)) error = share;
  }
  const pressure = Math.max(LEAST_PRESSURE, 10 * error);
  const stands = new Uint8Array(x.length);
  for (let i = 0; i < x.length; i++) {
    if (lower[i] < upper[i] && Math.abs(f[i]) <= pressure * sizes[i]) stands[i] = Stand.Free;
  }
  const { rows, columns } = scalesOf(jacobian, x, sizes, {
    moves: (i) => stands[i] !== Stand.Held,
    counts: (i) => lower[i] < upper[i],
  });

  const distance = Math.max(LEAST_DISTANCE, 10 * error);
  let resting = 0;
  for (let i = 0; i < x.length; i++) {
    const [below, above] = [x[i] - lower[i], upper[i] - x[i]];
    if (stands[i] === Stand.Held || Math.min(below, above) > distance * columns[i]) continue;
    stands[i] = below <= above ? Stand.Lower : Stand.Upper;
    resting++;
  }
  return { x, f, stands, resting, sizes, error, rows, columns };
}
