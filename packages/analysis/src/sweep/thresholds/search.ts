import type { System } from "@clsc/dsl";
import type { Threshold, ThresholdChange, Unsearched } from "../api.ts";
import type { Turns } from "../turns.ts";
import { Bracket } from "./bracket.ts";
import { differences } from "./estimate.ts";
import { Phase, type Probe, type Prober } from "./probe.ts";

/** Changes at one value. Several crossings may turn out to be one threshold. */
export type Crossing = Pick<Threshold, "at" | "changes" | "values">;

/** Not a half, since thresholds like round numbers, and a probe right on one says little. */
const SPLITS = [0.4817, 0.2713, 0.7639];
/** Estimates may guide this many probes in a row without halving the bracket. */
const MOST_GUIDED = 3;
/** Phases that flicker would otherwise be chased for ever. */
const PROBES_PER_CHANGE = 150;

/** How far to either side a second look goes, relative to the value. */
const ASIDE = 1e-3;

/** A probe that could not be polished to this may show dust as a flow, so another value is tried. */
const EXACT = 1e-11;

/** Finds every change of phase that probes between two others bring to light. */
export class Search {
  readonly crossings: Crossing[] = [];
  readonly unsearched: Unsearched[] = [];
  private allowance = 0;

  constructor(
    private readonly prober: Prober,
    private readonly turns: Turns,
    private readonly signal: AbortSignal | undefined,
    private readonly isSecondLook = false,
  ) {}

  /** `before` comes nearest first. */
  async between(before: readonly Probe[], end: Probe): Promise<void> {
    if (differences(before[0], end).length === 0) return;
    const step = [before[0], end].map((probe) => ({ probe, loose: this.prober.looseAt(probe) }));
    const bracket = new Bracket(before, [end], step);
    this.allowance = PROBES_PER_CHANGE * (bracket.changed.length + 4);
    await this.narrow(bracket, 0);
  }

  leaveOut(a: number, b: number, reason: Unsearched["reason"]): void {
    this.unsearched.push({ from: Math.min(a, b), to: Math.max(a, b), reason });
  }

  private async narrow(bracket: Bracket, guided: number): Promise<void> {
    const { start, end, changed, width, located, closed } = bracket;
    if (changed.length === 0 || this.signal?.aborted) return;
    if (located !== undefined) return this.record(bracket, located);
    if (closed !== undefined)
      return bracket.isJump ? this.leaveOut(start.at, end.at, "jump") : this.record(bracket, closed);
    if (--this.allowance < 0) return this.leaveOut(start.at, end.at, "too-many");

    const probe = await this.probeWithin(bracket, guided < MOST_GUIDED ? bracket.next : undefined);
    if (typeof probe === "string") return this.leaveOut(start.at, end.at, probe);
    const halves = bracket.splitAt(this.settled(probe, bracket));
    for (const half of halves) await this.narrow(half, half.width > 0.55 * width ? guided + 1 : 0);
  }

  /** Starting from the sweep's own side keeps to its branch where there are several. */
  private async probeWithin(bracket: Bracket, guess: number | undefined): Promise<Probe | "unsolved" | "shape"> {
    const splits = SPLITS.map((share) => bracket.along(share));
    const guesses = guess === undefined ? [] : [guess, guess + 1e-3 * (bracket.along(0.5) - guess)];
    let best: Probe | undefined;
    for (const [tried, at] of [...guesses, ...splits].entries()) {
      await this.turns.share();
      const probe = await this.prober.probe(at, tried % 2 === 0 ? bracket.start : bracket.end);
      if (probe === "shape" || (probe !== "unsolved" && probe.standing.error <= EXACT)) return probe;
      if (probe !== "unsolved" && probe.standing.error < (best?.standing.error ?? Infinity)) best = probe;
    }
    return best ?? "unsolved";
  }

  /**
   * Near a threshold all the flows that are about to stop are tiny, and it can no longer be seen that one at 0 is free
   * to move. So an idle element that is not unique at an end of the step takes its phase from the end that the others match.
   */
  private settled(probe: Probe, { start, end, changed, step }: Bracket): Probe {
    const places = [...probe.idle.keys()].filter((i) => probe.idle[i] && !start.idle[i] && !end.idle[i]);
    if (places.length === 0) return probe;
    const sure = changed.filter((i) => !probe.idle[i]);
    const matched = [start, end].filter(({ phases }) => sure.every((i) => probe.phases[i] === phases[i]));
    const [phases, idle] = [probe.phases.slice(), probe.idle.slice()];
    for (const i of places) {
      const like = start.phases[i] === end.phases[i] ? start : matched.length === 1 ? matched[0] : undefined;
      if (like !== undefined && step.some(({ loose }) => loose[i])) [phases[i], idle[i]] = [like.phases[i], 0];
    }
    return { ...probe, phases, idle };
  }

  private async record(bracket: Bracket, at: number): Promise<void> {
    if (this.isSecondLook || hasFirmChange(bracket.start, bracket.end)) this.note(bracket, at, bracket.changed);
    else await this.lookAgain(bracket, at);
  }

  private note({ start, end }: Bracket, at: number, places: readonly number[]): void {
    const [below, above] = start.at < end.at ? [start, end] : [end, start];
    const system = this.prober.systemAt(start.at);
    const changes = places.flatMap((i) => changesOf(system, i, below.phases[i], above.phases[i]));
    if (changes.length > 0) this.crossings.push({ at, changes });
  }

  /**
   * Every change here is to or from idleness. If that is because a probe fell on a threshold, a search from either side
   * finds it whole. Otherwise it may be the solver's choice among many equilibria, so only what is unique counts.
   */
  private async lookAgain(bracket: Bracket, at: number): Promise<void> {
    const { start, end, changed, width, span } = bracket;
    const away = Math.sign(end.at - start.at) * Math.max(10 * width, ASIDE * (Math.abs(at) || span));
    const wider = [await this.prober.probe(at - away, start), await this.prober.probe(at + away, end)];
    const [first, last] = wider.map((probe, side) => (typeof probe === "string" ? [start, end][side] : probe));
    if (hasFirmChange(first, last)) {
      const search = new Search(this.prober, this.turns, this.signal, true);
      await search.between([first], last);
      this.crossings.push(...search.crossings);
      this.unsearched.push(...search.unsearched);
      return;
    }
    const loose = [first, last].map((probe) => this.prober.looseAt(probe));
    const unique = changed.filter((i) => !loose[0][i] && !loose[1][i]);
    this.note(bracket, at, unique);
  }
}

function hasFirmChange(a: Probe, b: Probe): boolean {
  return differences(a, b).some((i) => !a.idle[i] && !b.idle[i]);
}

function changesOf({ unknowns }: System, place: number, below: Phase, above: Phase): ThresholdChange[] {
  const name = unknowns.name(place);
  const { role, kink } = unknowns.at(place).variable;
  if (kink !== undefined) {
    // A weight is off its bounds just while the point stays on the kink. An excess is so on one side of it.
    const isCrossing = kink.part === "excess" || (below !== Phase.Away && above !== Phase.Away);
    return [{ name, change: isCrossing ? "crosses-kink" : above === Phase.Away ? "reaches-kink" : "leaves-kink" }];
  }
  if (role === "multiplier") return [{ name, change: above === Phase.Away ? "starts-binding" : "stops-binding" }];
  const at = (verb: "leaves" | "reaches", phase: Phase): ThresholdChange[] =>
    phase === Phase.Away ? [] : [{ name, change: `${verb}-${phase === Phase.Lower ? "lower" : "upper"}-bound` }];
  return [...at("leaves", below), ...at("reaches", above)];
}
