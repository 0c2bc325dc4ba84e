import type { Box } from "../climb/outlook.ts";
import { clamp } from "../piece/point.ts";
import type { Effort } from "./effort.ts";

/** A mover's bounds, and the part of them that is tried evenly. That is all, where they are finite. */
export interface Range extends Box {
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** Decisions to try. */
export interface Trial {
  readonly x: Float64Array;
  /** For a point of a scan, the one decision that differs from the answer so far. */
  readonly scanned?: number;
}

/** Without a bound, the even trials go this many times as far as the decision is from 0 or from its other bound. */
const REACH = 3;
/** The sizes that are tried, as multiples of the range: downwards for bounds that are far too wide, upwards for none. */
const RUNGS = {
  coarse: [1e-4, 1e-2, 10, 100, 1e4],
  fine: [1e-6, 1e-5, 1e-4, 1e-3, 3e-3, 1e-2, 3, 10, 30, 100, 1e3, 1e4, 1e6],
};
/** In long steps. These leave a saddle, or a kink that bends upwards, where slopes show nothing. */
const NEAR = [1e-2, 1e-4];
/** This share of the spread trials lies on each bound, where maxima often are. */
const ON_BOUND = 0.08;

export function rangeOf(lower: Float64Array, upper: Float64Array, x: Float64Array): Range {
  const anchors = x.map((_, at) => [lower[at], upper[at], 0].find(Number.isFinite) ?? 0);
  const distances = x.map((value, at) => Math.abs(value - anchors[at]));
  const largest = distances.reduce((most, distance) => Math.max(most, distance), 0);
  // A decision at its bound takes its size from the others.
  const reach = distances.map(
    (distance) => REACH * (distance > 1e-6 * Math.max(largest, 1) ? distance : Math.max(largest, 1)),
  );
  const from = lower.map((bound, at) => (bound > -Infinity ? bound : anchors[at] - reach[at]));
  const to = upper.map((bound, at) => (bound < Infinity ? bound : anchors[at] + reach[at]));
  const scales = x.map((value, at) => {
    const width = to[at] - from[at];
    return Math.min(width, Math.max(10 * Math.abs(value), Math.sqrt(width))) || 1;
  });
  return { lower, upper, scales, from, to };
}

/** Each round gets other points from the last. */
export function trialsAround(x: Float64Array, range: Range, effort: Effort, round: number): Trial[] {
  const { lower, upper, from, to, scales } = range;
  const within = (values: Float64Array): Trial => ({
    x: values.map((value, at) => clamp(value, lower[at], upper[at])),
  });
  const only = (at: number, value: number): Trial => within(x.map((kept, other) => (other === at ? value : kept)));
  const across = (at: number, share: number): number => from[at] + share * (to[at] - from[at]);
  const scanned = Array.from({ length: effort.scanned }, (_, k) => (k + round * effort.scanned) % x.length);
  const counted = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

  const scans = scanned.flatMap((at) => {
    // With one decision a second scan would repeat the first, so it takes the points between.
    const offset = x.length === 1 && round > 0 ? shares(round, 1)[0] : 0;
    return counted(effort.steps + 1).map((k) => ({
      ...only(
        at,
        across(at, k === 0 || k === effort.steps ? k / effort.steps : (k + offset - Math.round(offset)) / effort.steps),
      ),
      scanned: at,
    }));
  });
  const spread = counted(effort.spread).map((k) =>
    within(
      shares(k + round * effort.spread, x.length).map((share, at) => across(at, share * (1 + 2 * ON_BOUND) - ON_BOUND)),
    ),
  );

  const isOpen = x.some((_, at) => upper[at] - lower[at] === Infinity);
  const rungs = effort.isFine
    ? RUNGS.fine
    : effort.steps > 4 || (isOpen && round === 0 && effort.steps > 0)
      ? RUNGS.coarse
      : [];
  const rung = (at: number, multiple: number): number =>
    clamp(0, lower[at], upper[at]) + multiple * (to[at] - from[at]);
  const ladders = rungs
    .filter((multiple) => (multiple < 1 ? effort.steps > 4 : isOpen))
    .flatMap((multiple) => [multiple, -multiple])
    .flatMap((multiple) => {
      const goes = (at: number): boolean => rung(at, multiple) > lower[at] && rung(at, multiple) < upper[at];
      const together = within(x.map((kept, at) => (goes(at) ? rung(at, multiple) : kept)));
      const singly = effort.isFine && x.length > 1 && x.length <= 4 ? scanned.filter(goes) : [];
      return x.some((_, at) => goes(at)) ? [together, ...singly.map((at) => only(at, rung(at, multiple)))] : [];
    });

  const directions = counted(Math.min(2 * x.length - 1, 6)).map((k) =>
    shares(k + 7 * round + 1, x.length).map((share) => 2 * share - 1),
  );
  const near = (effort.isFine && round > 0 ? NEAR : [])
    .flatMap((length) => [length, -length])
    .flatMap((length) =>
      directions.map((direction) => within(x.map((kept, at) => kept + length * direction[at] * scales[at]))),
    );
  return [...scans, ...spread, ...ladders, ...near];
}

/** Point k of Kronecker's sequence on the square roots of the primes, which fills a cube evenly. The first is its centre. */
export function shares(k: number, dimensions: number): Float64Array {
  const point = new Float64Array(dimensions);
  for (let [at, candidate] = [0, 2]; at < dimensions; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) point[at++] = (0.5 + k * Math.sqrt(candidate)) % 1;
  }
  return point;
}
