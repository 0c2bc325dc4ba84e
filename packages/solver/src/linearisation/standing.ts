import type { Jacobian } from "../jacobian.ts";
import type { Problem } from "../problem.ts";
import { differentiate } from "./exact.ts";
import { conditionSizes, largest, type Scales, scalesOf } from "./scales.ts";

/** A variable is `Held` if it is fixed or pressed against a bound. At `Lower` or `Upper` it rests there unpressed. */
export enum Stand {
  Held,
  Free,
  Lower,
  Upper,
}

/** How each variable stands at a solution. */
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
/** The solver leaves a variable nearer than this to a bound of 0 at which its condition is undefined. */
const HAIR = 1e-29;

/** The way into the bounds: 1 from a lower one, −1 from an upper one, and otherwise 0. */
export function inward(stand: Stand): number {
  return stand === Stand.Lower ? 1 : stand === Stand.Upper ? -1 : 0;
}

/** The conditions at one point, and which of them are tight. */
interface Reading extends Pick<Standing, "x" | "f" | "stands" | "sizes" | "error"> {
  /** The number of conditions that plainly do not hold. */
  readonly misses: number;
}

/** Leaves in `jacobian` the exact Jacobian at the standing's point, which is x but for dust. */
export function standingAt(problem: Problem, jacobian: Jacobian, point: Float64Array): Standing {
  const { lower, upper } = problem;
  const { x, f, stands, sizes, error } = swept(problem, jacobian, readingAt(problem, jacobian, point));
  holdIdle(problem, { x, f, stands, sizes });
  const { rows, columns } = scalesOf(jacobian, x, sizes, {
    moves: (i) => stands[i] !== Stand.Held,
    counts: (i) => lower[i] < upper[i],
  });

  const distance = Math.max(LEAST_DISTANCE, 10 * error);
  let resting = 0;
  for (let i = 0; i < x.length; i++) {
    const below = x[i] - lower[i];
    const above = upper[i] - x[i];
    if (stands[i] === Stand.Held || Math.min(below, above) > distance * columns[i]) continue;
    stands[i] = below <= above ? Stand.Lower : Stand.Upper;
    resting++;
  }
  return { x, f, stands, resting, sizes, error, rows, columns };
}

/**
 * The inputs of an idle firm with constant returns rest a hair from 0, where their conditions are 0/0. The solver's
 * choice of their ratio may make one of those conditions tight, but all of them are held.
 */
function holdIdle(problem: Problem, { x, f, stands, sizes }: Omit<Reading, "error" | "misses">): void {
  const isHair = (i: number): boolean => problem.lower[i] === 0 && x[i] > 0 && x[i] < HAIR;
  let first = 0;
  while (first < x.length && !(stands[first] === Stand.Free && isHair(first))) first++;
  if (first === x.length) return;
  const onBounds = new Float64Array(x.length);
  problem.evaluate(
    x.map((value, i) => (isHair(i) ? 0 : value)),
    onBounds,
  );
  for (let i = 0; i < x.length; i++) {
    if (!(isHair(i) && Number.isNaN(onBounds[i]))) continue;
    stands[i] = Stand.Held;
    f[i] = Math.max(f[i], LEAST_PRESSURE * sizes[i]);
  }
}

function readingAt(problem: Problem, jacobian: Jacobian, x: Float64Array): Reading {
  const { lower, upper } = problem;
  const [f, terms] = [new Float64Array(x.length), new Float64Array(x.length)];
  problem.evaluate(x, f);
  problem.magnitudes?.(x, terms);
  differentiate(problem, jacobian, x);
  const sizes = conditionSizes(jacobian, x, terms);

  let [error, misses] = [0, 0];
  for (let i = 0; i < x.length; i++) {
    if (f[i] === 0 || lower[i] === upper[i] || (f[i] > 0 ? x[i] === lower[i] : f[i] < 0 && x[i] === upper[i])) continue;
    const share = Math.abs(f[i]) / sizes[i];
    if (share < PRESSED) error = Math.max(error, share);
    else misses++;
  }
  const pressure = Math.max(LEAST_PRESSURE, 10 * error);
  const stands = new Uint8Array(x.length);
  for (let i = 0; i < x.length; i++) {
    if (lower[i] < upper[i] && Math.abs(f[i]) <= pressure * sizes[i]) stands[i] = Stand.Free;
  }
  return { x, f, stands, sizes, error, misses };
}

/**
 * Puts on its bound each variable that is too near it for any tight condition to tell. Left as it is, a constraint on
 * such dust would seem slack by all of its size, and would make the dust the measure of its variables.
 */
function swept(problem: Problem, jacobian: Jacobian, reading: Reading): Reading {
  const { lower, upper } = problem;
  const { x, stands, sizes, error } = reading;
  const influence = new Float64Array(jacobian.pattern.rowStart.length - 1);
  const tight = sizes.slice();
  for (let i = 0; i < x.length; i++) if (stands[i] === Stand.Held) tight[i] = 0;
  jacobian.influence(tight, influence);
  const distance = Math.max(LEAST_DISTANCE, 10 * error);
  const speck = LEAST_DISTANCE * largest(x, x.length);
  let tried = 0;
  // A tight condition may itself be all dust, so the first try also takes what is tiny beside the largest value.
  for (const floor of [speck, 0]) {
    const dust: number[] = [];
    for (let i = 0; i < x.length; i++) {
      const gap = Math.min(x[i] - lower[i], upper[i] - x[i]);
      if (gap > 0 && stands[i] !== Stand.Held && (gap <= floor || (influence[i] > 0 && gap * influence[i] <= distance)))
        dust.push(i);
    }
    if (dust.length === 0 || dust.length === tried) break;
    tried = dust.length;
    const point = x.slice();
    for (const i of dust) point[i] = x[i] - lower[i] <= upper[i] - x[i] ? lower[i] : upper[i];
    const clean = readingAt(problem, jacobian, point);
    if (clean.misses <= reading.misses && clean.error <= 10 * distance) return clean;
  }
  if (tried > 0) differentiate(problem, jacobian, x);
  return reading;
}
