import type { Unsearched } from "../api.ts";
import type { Plan } from "../plan.ts";
import type { Equilibrium, Neighbour } from "../point.ts";
import type { Turns } from "../turns.ts";
import { differences } from "./estimate.ts";
import { compareMarks } from "./marks.ts";
import { type Probe, Prober } from "./probe.ts";
import { type Crossing, Search } from "./search.ts";

/** What lies in the step from one point to the next. */
export interface Findings {
  readonly crossings?: readonly Crossing[];
  readonly unsearched?: readonly Unsearched[];
}

/** "auto" searches a step if its changes times the Jacobian's entries are within this: a few seconds of work. */
const MOST_WORK = 1.5e6;
/** A change that is undone within a step shows at neither end, so a small model is looked at in this many places. */
const FEWEST_LOOKS = 32;
const LARGEST_LOOKED_INTO = 5000;
const EDGE_HALVINGS = 8;
/** Probes keep off the even shares of a step, since thresholds like round numbers. */
const OFF_CENTRE = 0.0731;

/** A solved point of the sweep. */
interface Station extends Neighbour {
  readonly at: number;
  readonly marks: Uint8Array;
  probe?: Probe;
}

interface Failure {
  readonly at: number;
}

/** Follows a sweep of one parameter, and searches each step in which something may have changed. */
export class StepSearch {
  private readonly prober: Prober;
  private readonly isCheap: boolean;
  private readonly parts: number;
  private previous: Station | Failure | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly turns: Turns,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.prober = new Prober(plan, signal);
    this.isCheap = plan.size <= LARGEST_LOOKED_INTO && !plan.isStructural;
    this.parts = this.isCheap ? Math.ceil(FEWEST_LOOKS / (plan.design.count - 1)) : 1;
  }

  async advance(at: number, equilibrium: Equilibrium | undefined): Promise<Findings> {
    // A point that was not surveyed is like the last that was, so the step goes on from that one.
    if (equilibrium !== undefined && equilibrium.marks === undefined) return {};
    const from = this.previous;
    const to: Station | Failure =
      equilibrium?.marks === undefined
        ? { at }
        : { at, x: equilibrium.x, shape: equilibrium.shape, marks: equilibrium.marks };
    this.previous = to;
    if (from === undefined || from.at === at) return {};
    const search = new Search(this.prober, this.turns, this.signal);
    if ("marks" in from && "marks" in to) {
      const reason = await this.searchStep(search, from, to);
      if (reason !== undefined) search.leaveOut(from.at, at, reason);
    } else if ("marks" in from) await this.searchTowards(search, from, to);
    else if ("marks" in to) await this.searchTowards(search, to, from);
    else search.leaveOut(from.at, at, "unsolved");
    const { crossings, unsearched } = search;
    return { ...(crossings.length > 0 && { crossings }), ...(unsearched.length > 0 && { unsearched }) };
  }

  /** Returns why the step is left out, if it is. */
  private async searchStep(search: Search, from: Station, to: Station): Promise<Unsearched["reason"] | undefined> {
    if (from.shape !== to.shape) return "shape";
    const { changed, unsure } = compareMarks(from.marks, to.marks);
    if (changed + unsure === 0 && this.parts === 1) return undefined;
    if (!Number.isFinite(to.at - from.at)) return "infinite";
    if (this.isTooMuch(changed)) return "too-many";

    const start = from.probe ?? (await this.prober.probe(from.at, from));
    const end = await this.prober.probe(to.at, to);
    if (typeof start === "string" || typeof end === "string") return "unsolved";
    to.probe = end;
    if (this.isTooMuch(differences(start, end).length)) return "too-many";
    let before = [start];
    for (let part = 1; part <= this.parts; part++) {
      const at = from.at + ((to.at - from.at) * (part - OFF_CENTRE)) / this.parts;
      const next = part === this.parts ? end : await this.prober.probe(at, before[0]);
      if (typeof next === "string") continue;
      await search.between(before, next);
      before = [next, ...before.slice(0, 2)];
    }
    return undefined;
  }

  /** The equilibria end somewhere in this step, and the part before that may hold thresholds too. */
  private async searchTowards(search: Search, solved: Station, failure: Failure): Promise<void> {
    const start =
      this.isCheap && Number.isFinite(failure.at - solved.at) && (await this.prober.probe(solved.at, solved));
    if (typeof start !== "object") return search.leaveOut(solved.at, failure.at, "unsolved");
    let [before, beyond] = [[start], failure.at];
    for (let halvings = 0; halvings < EDGE_HALVINGS; halvings++) {
      const at = before[0].at + (0.5 - OFF_CENTRE / 4) * (beyond - before[0].at);
      const next = await this.prober.probe(at, before[0]);
      if (typeof next === "string") beyond = at;
      else {
        await search.between(before, next);
        before = [next, ...before.slice(0, 2)];
      }
    }
    search.leaveOut(before[0].at, failure.at, "unsolved");
  }

  private isTooMuch(changes: number): boolean {
    return this.plan.options.thresholds === "auto" && changes * this.plan.size > MOST_WORK;
  }
}
