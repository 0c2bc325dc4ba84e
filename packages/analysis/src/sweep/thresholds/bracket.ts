import { differences, type Estimate, estimateOf, shareOf } from "./estimate.ts";
import type { Probe } from "./probe.ts";

/** Relative to the value. A tenth of what is promised. */
const ACCURACY = 1e-9;
/** Probes keep this far from a threshold, relative to its value: nearer, a solve is hard and a phase uncertain. */
const BERTH = 1e-6;
/** The same two as shares of a margin's scale, for a threshold at 0 or a parameter with little effect. */
const ROUNDING = 1e-14;
const CLEAR_MARGIN = 1e-7;
/** Where no margin has shrunk to this share of its scale at a change, the equilibrium has jumped. */
const VANISHED = 1e-4;

/** Two probes whose phases differ, each with up to two more behind it. */
export class Bracket {
  readonly start: Probe;
  readonly end: Probe;
  readonly changed: readonly number[];
  readonly width: number;
  private readonly estimates: readonly Estimate[];

  /** Each side comes nearest first. */
  constructor(
    readonly before: readonly Probe[],
    readonly after: readonly Probe[],
  ) {
    const [[start], [end]] = [before, after];
    [this.start, this.end] = [start, end];
    this.changed = differences(start, end);
    this.width = Math.abs(end.at - start.at);
    this.estimates = this.changed
      .flatMap((i) => [estimateOf(before, i, end.phases[i]), estimateOf(after, i, start.phases[i])])
      .filter((estimate) => estimate !== undefined)
      // A margin that is too small to see counts as none, so a threshold may lie a little outside.
      .filter(({ at, unit }) => Math.abs(at - this.along(0.5)) <= this.width / 2 + 0.1 * CLEAR_MARGIN * unit)
      .sort((a, b) => a.error - b.error || this.distanceOf(a) - this.distanceOf(b));
  }

  along(share: number): number {
    return this.start.at + share * (this.end.at - this.start.at);
  }

  /** The threshold, once the probes are close around it and all the sound estimates agree. */
  get located(): number | undefined {
    const sound = this.estimates.filter((estimate) => estimate.error <= toleranceOf(estimate));
    if (sound.length === 0 || this.width > 4 * this.berth) return undefined;
    const [best] = sound;
    const agree = sound.every((other) => Math.abs(other.at - best.at) <= toleranceOf(best) + toleranceOf(other));
    return agree ? shortestNear(best.at, Math.max(1e-12 * Math.abs(best.at), ROUNDING * best.unit)) : undefined;
  }

  /** Whether halving alone has come near enough, for a margin that is not smooth. `floor` is for a value of 0. */
  isClosed(floor: number): boolean {
    return this.width <= Math.max(floor, ACCURACY * Math.abs(this.start.at));
  }

  get middle(): number {
    return shortestNear(this.along(0.5), this.width);
  }

  get isJump(): boolean {
    const { start, end } = this;
    return !this.changed.some(
      (i) => shareOf(start, i, end.phases[i]) < VANISHED || shareOf(end, i, start.phases[i]) < VANISHED,
    );
  }

  /** The value to probe next: beside the best estimate, on the side that is still farther from it. */
  get next(): number | undefined {
    if (this.estimates.length === 0) return undefined;
    const [{ at }] = this.estimates;
    const [toStart, toEnd] = [this.start.at - at, this.end.at - at];
    const farther = Math.abs(toStart) > Math.abs(toEnd) ? toStart : toEnd;
    const value = at + Math.sign(farther) * Math.min(this.berth, Math.abs(farther) / 3);
    return (value - this.start.at) * (value - this.end.at) < 0 ? value : undefined;
  }

  private get berth(): number {
    return this.estimates.reduce(
      (least, { at, unit }) => Math.min(least, Math.max(BERTH * Math.abs(at), CLEAR_MARGIN * unit)),
      Infinity,
    );
  }

  private distanceOf({ at }: Estimate): number {
    return Math.min(Math.abs(at - this.start.at), Math.abs(at - this.end.at));
  }
}

function toleranceOf({ at, unit }: Estimate): number {
  return ACCURACY * Math.abs(at) + ROUNDING * unit;
}

/** So that a threshold at 5 is not given as 4.999999999999. */
function shortestNear(value: number, distance: number): number {
  if (Math.abs(value) <= distance) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.abs(rounded - value) <= distance) return rounded;
  }
  return value;
}
