import type { System } from "@clsc/dsl";
import type { Threshold, ThresholdChange, Unsearched } from "../api.ts";
import type { Turns } from "../turns.ts";
import { Bracket } from "./bracket.ts";
import { differences } from "./estimate.ts";
import { Phase, type Probe, type Prober } from "./probe.ts";

/** Changes at one value. Several crossings may turn out to be one threshold. */
export type Crossing = Pick<Threshold, "at" | "changes">;

/** Not a half, since thresholds like round numbers, and a probe right on one says little. */
const SPLITS = [0.4817, 0.2713, 0.7639];
/** Estimates may guide this many probes in a row without halving the bracket. */
const MOST_GUIDED = 3;
/** Phases that flicker would otherwise be chased for ever. */
const PROBES_PER_CHANGE = 150;

/** Finds every change of phase that probes between two others bring to light. */
export class Search {
  readonly crossings: Crossing[] = [];
  readonly unsearched: Unsearched[] = [];
  private allowance = 0;
  private span = 0;

  constructor(
    private readonly prober: Prober,
    private readonly turns: Turns,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** `before` comes nearest first. */
  async between(before: readonly Probe[], end: Probe): Promise<void> {
    const bracket = new Bracket(before, [end]);
    this.allowance = PROBES_PER_CHANGE * (bracket.changed.length + 4);
    this.span = bracket.width;
    await this.narrow(bracket, 0);
  }

  leaveOut(a: number, b: number, reason: Unsearched["reason"]): void {
    this.unsearched.push({ from: Math.min(a, b), to: Math.max(a, b), reason });
  }

  private async narrow(bracket: Bracket, guided: number): Promise<void> {
    const { start, end, before, after, changed, width, located } = bracket;
    if (changed.length === 0 || this.signal?.aborted) return;
    if (located !== undefined) return this.record(bracket, located);
    if (bracket.isClosed(1e-18 * this.span))
      return bracket.isJump ? this.leaveOut(start.at, end.at, "jump") : this.record(bracket, bracket.middle);
    if (--this.allowance < 0) return this.leaveOut(start.at, end.at, "too-many");

    const probe = await this.probeWithin(bracket, guided < MOST_GUIDED ? bracket.next : undefined);
    if (typeof probe === "string") return this.leaveOut(start.at, end.at, probe);
    const halves = [
      new Bracket(before, [probe, ...after.slice(0, 2)]),
      new Bracket([probe, ...before.slice(0, 2)], after),
    ];
    for (const half of halves) await this.narrow(half, half.width > 0.55 * width ? guided + 1 : 0);
  }

  /** Starting from the sweep's own side keeps to its branch where there are several. */
  private async probeWithin(bracket: Bracket, guess: number | undefined): Promise<Probe | "unsolved" | "shape"> {
    const splits = SPLITS.map((share) => bracket.along(share));
    for (const [tried, at] of (guess === undefined ? splits : [guess, ...splits]).entries()) {
      await this.turns.share();
      const probe = await this.prober.probe(at, tried % 2 === 0 ? bracket.start : bracket.end);
      if (probe !== "unsolved") return probe;
    }
    return "unsolved";
  }

  private async record(bracket: Bracket, at: number): Promise<void> {
    const { start, end, changed } = bracket;
    const places = hasFirmChange(start, end) ? changed : await this.confirmed(bracket, at);
    const [below, above] = start.at < end.at ? [start, end] : [end, start];
    const system = this.prober.systemAt(start.at);
    const changes = places.flatMap((i) => changesOf(system, i, below.phases[i], above.phases[i]));
    if (changes.length > 0) this.crossings.push({ at, changes });
  }

  /**
   * Every change here is to or from idleness. That is so right on a threshold, which a look to either side shows.
   * Otherwise it may be the solver's choice among many equilibria, so only what is unique counts.
   */
  private async confirmed({ start, end, changed, width }: Bracket, at: number): Promise<readonly number[]> {
    const away = Math.sign(end.at - start.at) * Math.max(10 * width, 1e-5 * (Math.abs(at) || this.span));
    const wider = [await this.prober.probe(at - away, start), await this.prober.probe(at + away, end)];
    const [first, last] = wider.map((probe, side) => (typeof probe === "string" ? [start, end][side] : probe));
    if (hasFirmChange(first, last)) return changed;
    const loose = [first, last].map((probe) => this.prober.looseAt(probe));
    return changed.filter((i) => !loose[0][i] && !loose[1][i]);
  }
}

function hasFirmChange(a: Probe, b: Probe): boolean {
  return differences(a, b).some((i) => !a.idle[i] && !b.idle[i]);
}

function changesOf({ unknowns }: System, place: number, below: Phase, above: Phase): ThresholdChange[] {
  const name = unknowns.name(place);
  if (unknowns.at(place).variable.role === "multiplier")
    return [{ name, change: above === Phase.Away ? "starts-binding" : "stops-binding" }];
  const at = (verb: "leaves" | "reaches", phase: Phase): ThresholdChange[] =>
    phase === Phase.Away ? [] : [{ name, change: `${verb}-${phase === Phase.Lower ? "lower" : "upper"}-bound` }];
  return [...at("leaves", below), ...at("reaches", above)];
}
