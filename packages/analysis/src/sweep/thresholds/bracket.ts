import { differences, type Estimate, estimateOf, groupsOf, marginOf, scaleOf } from "./estimate.ts";
import type { Probe } from "./probe.ts";

/** Relative to the value. A tenth of what is promised. */
const ACCURACY = 1e-9;
/** Probes keep this far from a threshold, relative to its value: nearer, a solve is hard and a phase uncertain. */
const BERTH = 1e-6;
/** The same two as shares of a margin's scale, for a threshold at 0 or a parameter with little effect. */
const ROUNDING = 1e-14;
const CLEAR_MARGIN = 1e-7;
/** Among many equilibria a phase is in doubt much sooner. Relative to the value or the step. */
const WIDE_BERTH = 1e-4;
/** Where no margin has shrunk to this share of its scale at a change, the equilibrium has jumped. */
const VANISHED = 1e-4;

/** Relative accuracy means nothing at 0, so a value below this share of the step or of a margin's unit is taken for 0. */
const NOUGHT = 1e-12;

/** One end of the step that is searched. */
export interface End {
  readonly probe: Probe;
  /** The elements that are not the same in all its equilibria. */
  readonly loose: Uint8Array;
}

/** Two probes whose phases differ, each with up to two more behind it. */
export class Bracket {
  readonly start: Probe;
  readonly end: Probe;
  readonly changed: readonly number[];
  readonly width: number;
  /** The width of the step. */
  readonly span: number;
  private readonly estimates: readonly (Estimate & { readonly isChoice: boolean })[];

  /** Each side comes nearest first. */
  constructor(
    readonly before: readonly Probe[],
    readonly after: readonly Probe[],
    readonly step: readonly End[],
  ) {
    const [[start], [end]] = [before, after];
    [this.start, this.end] = [start, end];
    this.changed = differences(start, end);
    this.width = Math.abs(end.at - start.at);
    this.span = Math.abs(step[1].probe.at - step[0].probe.at);
    this.estimates = groupsOf(this.changed, start, end)
      .flatMap((group) =>
        [before, after].flatMap((probes, side) => {
          const estimate = estimateOf(probes, group, [end, start][side].phases[group[0]]);
          // The solver's choice among many equilibria may follow a line too, but not one that ends at the threshold.
          const isChoice = group.length === 1 && step[side].loose[group[0]] === 1;
          return estimate === undefined ? [] : { ...estimate, error: isChoice ? Infinity : estimate.error, isChoice };
        }),
      )
      .map((estimate) => {
        const unit = Math.max(estimate.unit, this.span);
        return Math.abs(estimate.at) <= NOUGHT * unit ? { ...estimate, at: 0, unit } : estimate;
      })
      // A margin that is too small to see counts as none, so a threshold may lie a little outside.
      .filter(({ at, unit }) => Math.abs(at - this.along(0.5)) <= this.width / 2 + 0.1 * CLEAR_MARGIN * unit)
      .sort(
        (a, b) =>
          a.error - b.error || Number(a.isChoice) - Number(b.isChoice) || this.distanceOf(a) - this.distanceOf(b),
      );
  }

  splitAt(probe: Probe): Bracket[] {
    const { before, after, step } = this;
    return [
      new Bracket(before, [probe, ...after.slice(0, 2)], step),
      new Bracket([probe, ...before.slice(0, 2)], after, step),
    ];
  }

  along(share: number): number {
    return this.start.at + share * (this.end.at - this.start.at);
  }

  /** The threshold, once the probes are close around it and all the sound estimates agree. */
  get located(): number | undefined {
    const { sound } = this;
    if (sound.length === 0 || this.width > 4 * this.wideBerth) return undefined;
    const [best] = sound;
    const isAlone = this.estimates.every(({ at, isChoice }) => isChoice || Math.abs(at - best.at) <= this.berth);
    if (!isAlone && this.width > 4 * this.berth) return undefined;
    const agree = sound.every((other) => Math.abs(other.at - best.at) <= toleranceOf(best) + toleranceOf(other));
    return agree
      ? shortestNear(best.at, Math.max(0.1 * ACCURACY * Math.abs(best.at), ROUNDING * best.unit))
      : undefined;
  }

  /** The threshold, if halving alone has come near enough, for a margin that is not smooth. */
  get closed(): number | undefined {
    if (Math.abs(this.start.at) + Math.abs(this.end.at) <= NOUGHT * this.span) return 0;
    const isAtNought = this.start.at * this.end.at <= 0 && this.sound.every(({ at }) => at === 0);
    if (isAtNought && this.isLoose && this.width <= 0.3 * WIDE_BERTH * this.span) return 0;
    return this.width <= ACCURACY * Math.abs(this.start.at) ? shortestNear(this.along(0.5), this.width) : undefined;
  }

  get isJump(): boolean {
    const ends = [this.start, this.end];
    const vanishes = (i: number, side: number): boolean => {
      const [near, far, towards] = [ends[side], this.step[side].probe, ends[1 - side].phases[i]];
      const earlier = far.phases[i] === near.phases[i] ? marginOf(far, [i], towards) : 0;
      return marginOf(near, [i], towards) < VANISHED * Math.max(scaleOf(near, [i]), earlier);
    };
    return !this.changed.some((i) => vanishes(i, 0) || vanishes(i, 1));
  }

  /** The value to probe next: beside the best estimate, on the side that is still farther from it. */
  get next(): number | undefined {
    if (this.estimates.length === 0) return undefined;
    const [{ at }] = this.estimates;
    const [toStart, toEnd] = [this.start.at - at, this.end.at - at];
    const farther = Math.abs(toStart) > Math.abs(toEnd) ? toStart : toEnd;
    const value = at + Math.sign(farther) * Math.min(this.wideBerth, Math.abs(farther) / 3);
    return (value - this.start.at) * (value - this.end.at) < 0 ? value : undefined;
  }

  private get berth(): number {
    return this.estimates.reduce(
      (least, { at, unit }) => Math.min(least, Math.max(BERTH * Math.abs(at), CLEAR_MARGIN * unit)),
      Infinity,
    );
  }

  private get wideBerth(): number {
    const reach = Math.max(Math.abs(this.estimates[0].at), 10 * this.span);
    return Math.max(this.berth, this.isLoose ? WIDE_BERTH * reach : 0);
  }

  private get sound(): Estimate[] {
    return this.estimates.filter((estimate) => estimate.error <= toleranceOf(estimate));
  }

  private get isLoose(): boolean {
    return this.changed.some((i) => this.step.some(({ loose }) => loose[i]));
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
