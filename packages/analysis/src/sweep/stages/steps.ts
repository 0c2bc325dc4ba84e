import { Refusal, type System } from "@clsc/dsl";
import { stagedEquilibrium } from "../../stages/staged.ts";
import type { ThresholdChange, Unsearched } from "../api.ts";
import type { Plan } from "../plan.ts";
import { type Equilibrium, shapeOf } from "../point.ts";
import type { Crossing } from "../thresholds/search.ts";
import { type Findings, StepSearch } from "../thresholds/step.ts";
import type { Turns } from "../turns.ts";
import { changesOf, placesAt } from "./regime.ts";

/** The answer at one value of the parameter. */
interface Station extends Equilibrium {
  readonly at: number;
}

/** "auto" searches the steps of a game with up to this many entries in its Jacobian. */
const LARGEST = 2e4;
const MOST_PROBES = 400;
/** As shares: of the parameter, where a threshold is located, and of a decision, where two answers are the same. */
const LOCATED = 2e-10;
const SAME = 1e-5;
/** As a share of the step. */
const ASIDE = 1e-5;
/** Not a half, since thresholds like round numbers. */
const SPLIT = 0.4817;

/** The thresholds of a game in stages, by bisection: where something starts or stops binding, and where a mover jumps. */
export class StagedSteps {
  private previous: Station | { readonly at: number } | undefined;
  private crossings: Crossing[] = [];
  private unsearched: Unsearched[] = [];
  /** Takes the steps for as long as the data leave the game a single stage. */
  private plain: StepSearch | undefined;
  private allowance = 0;
  /** What is not unique at an end of the step, and so says nothing within it. */
  private loose: Uint8Array = new Uint8Array(0);
  private width = 0;
  /** Whether a probe may be a climb from the ends of its bracket, and not a search. */
  private climbs = true;

  constructor(
    private readonly plan: Plan,
    private readonly turns: Turns,
    private readonly signal: AbortSignal | undefined,
  ) {}

  async advance(at: number, equilibrium: Equilibrium | undefined): Promise<Findings> {
    const [from, to] = [this.previous, { ...equilibrium, at }];
    [this.previous, this.crossings, this.unsearched, this.allowance] = [to, [], [], MOST_PROBES];
    if (equilibrium?.leading) this.plain = undefined;
    else if (equilibrium || this.plain) {
      this.plain ??= new StepSearch(this.plan, this.turns, this.signal);
      return this.plain.advance(at, equilibrium);
    }
    if (from === undefined || from.at === at) return {};
    const [low, high] = [from, to].sort((a, b) => a.at - b.at);
    if (!isSolved(low) || !isSolved(high)) this.leaveOut(low, high, "unsolved");
    else if (low.shape !== high.shape) this.leaveOut(low, high, "shape");
    else if (!Number.isFinite(high.at - low.at)) this.leaveOut(low, high, "infinite");
    else if (this.plan.size > LARGEST && this.plan.options.thresholds === "auto") this.leaveOut(low, high, "too-many");
    else await this.search(low, high);
    const { crossings, unsearched } = this;
    return { ...(crossings.length > 0 && { crossings }), ...(unsearched.length > 0 && { unsearched }) };
  }

  private async search(low: Station, high: Station): Promise<void> {
    this.loose = Uint8Array.from(low.x, (_, i) => (low.loose?.[i] ?? 0) | (high.loose?.[i] ?? 0));
    this.width = high.at - low.at;
    // A parameter that switches a coalition or an order of play has no values between its own.
    if (this.plan.isStructural && [low.at, high.at].every(Number.isInteger)) return;
    if (String(low.leading) !== String(high.leading)) return this.leaveOut(low, high, "shape");
    const [up, down] = [await this.probe(high.at, low, true), await this.probe(low.at, high, true)];
    const mayJump = !up || !down || this.jumped(up, high).length + this.jumped(down, low).length > 0;
    this.climbs = true;
    await this.narrow(low, high, mayJump);
    if (await this.areConfirmed(low, high)) return;
    [this.crossings, this.unsearched, this.climbs] = [[], [], false];
    await this.narrow(low, high, mayJump);
  }

  /** A climb may stray onto a plateau or a lower peak, so each crossing must show in full searches to either side. */
  private async areConfirmed(low: Station, high: Station): Promise<boolean> {
    for (const { at } of this.crossings) {
      const aside = ASIDE * this.width;
      const [below, above] = [await this.probe(at - aside, low, false), await this.probe(at + aside, high, false)];
      if (below && above && this.changes(below, above).length + this.jumped(below, above, 100 * SAME).length === 0)
        return false;
    }
    return true;
  }

  private async narrow(low: Station, high: Station, mayJump: boolean): Promise<void> {
    const changes = this.changes(low, high);
    const jumped = this.jumped(low, high);
    if ((changes.length === 0 && !(mayJump && jumped.length > 0)) || this.signal?.aborted) return;
    if (high.at - low.at <= LOCATED * Math.max(Math.abs(low.at), 1e-3 * this.width)) {
      const { unknowns } = this.systemAt(low.at);
      const jumps = jumped.map((place): ThresholdChange => ({ name: unknowns.name(place), change: "jumps" }));
      this.crossings.push({ at: Number(((low.at + high.at) / 2).toPrecision(9)), changes: [...jumps, ...changes] });
      return;
    }
    if (--this.allowance < 0) return this.leaveOut(low, high, "too-many");

    // A climb from either end that comes to the same point needs no search across the bounds.
    const at = low.at + SPLIT * (high.at - low.at);
    const [up, down] = this.climbs ? [await this.probe(at, low, true), await this.probe(at, high, true)] : [];
    const isAgreed =
      up !== undefined && down !== undefined && this.jumped(up, down).length + this.changes(up, down).length === 0;
    const middle = isAgreed ? up : await this.probe(at, low, false);
    if (middle === undefined) return this.leaveOut(low, high, "unsolved");
    const isBelow = this.distance(low, middle) > this.distance(middle, high);
    await this.narrow(low, middle, (mayJump || !isAgreed) && isBelow);
    await this.narrow(middle, high, (mayJump || !isAgreed) && !isBelow);
  }

  private changes(low: Station, high: Station): ThresholdChange[] {
    const hasTies = this.loose.some((flag, i) => flag && !low.leading?.[i]);
    const [below, above] = [low, high].map(({ at, x, leading }) =>
      placesAt(this.systemAt(at), x, (i) => !hasTies && !leading?.[i]),
    );
    const system = this.systemAt(low.at);
    return [...below.keys()].flatMap((i) =>
      below[i] === above[i] || this.loose[i] ? [] : changesOf(system, i, below[i], above[i]),
    );
  }

  /** The movers' decisions that differ. */
  private jumped(one: Station, other: Station, least = SAME): number[] {
    const { unknowns } = this.systemAt(one.at);
    return [...one.x.keys()].filter(
      (i) =>
        one.leading?.[i] &&
        this.gap(one, other, i) > least &&
        ["decision", "flow"].includes(unknowns.at(i).variable.role),
    );
  }

  private distance(one: Station, other: Station): number {
    return this.jumped(one, other).reduce((most, i) => Math.max(most, Math.abs(one.x[i] - other.x[i])), 0);
  }

  private gap({ x }: Station, other: Station, i: number): number {
    return this.loose[i] ? 0 : Math.abs(x[i] - other.x[i]) / (Math.abs(x[i]) + Math.abs(other.x[i]) + 1e-3);
  }

  private systemAt(at: number): System {
    return this.plan.model.systemFor(this.plan.overridesAt([at]));
  }

  private async probe(at: number, from: Station, local: boolean): Promise<Station | undefined> {
    const { plan, signal } = this;
    try {
      const system = this.systemAt(at);
      if (shapeOf(system) !== from.shape) return undefined;
      const options = { signal, checks: "none" } as const;
      const task = { model: plan.model, system, overrides: plan.overridesAt([at]), options };
      const found = (await stagedEquilibrium(task, { neighbour: from.x, local }))?.attempt.found;
      return found?.status === "solved" ? { ...from, at, x: found.x } : undefined;
    } catch (thrown) {
      if (thrown instanceof Refusal) return undefined;
      throw thrown;
    }
  }

  private leaveOut(low: { at: number }, high: { at: number }, reason: Unsearched["reason"]): void {
    this.unsearched.push({ from: low.at, to: high.at, reason });
  }
}

function isSolved(station: { readonly at: number }): station is Station {
  return "x" in station;
}
