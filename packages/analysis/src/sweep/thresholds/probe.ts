import { FLOAT64, Refusal, type System } from "@clsc/dsl";
import type { SolveResult } from "@clsc/solver";
import { DEFAULTS, type Linearisation, linearise, Stand, type Standing } from "@clsc/solver/linearisation";
import { improved } from "../../check/improve.ts";
import { freedomAt } from "../../check/unique/freedom.ts";
import { boundOf } from "../../local/bound.ts";
import { largestAlike, polished } from "../../local/polish.ts";
import { shiftedConditions } from "../../local/shifted.ts";
import type { Task } from "../../solve/attempt.ts";
import { solverOptions } from "../../solve/options.ts";
import type { Plan } from "../plan.ts";
import { type Neighbour, shapeOf } from "../point.ts";

/**
 * Where an element is, taken over all the equilibria at one value: a variable is `Away` if any of them has it off its
 * bounds, and a constraint's multiplier if none of them leaves the constraint slack. A flow that is at 0 only by the
 * solver's choice is therefore `Away`, and its coming and going makes no threshold.
 */
export enum Phase {
  Away,
  Lower,
  Upper,
}

/** A probe that needs more than this is at a fold or at the end of the equilibria, where another value will do as well. */
const MOST_ITERATIONS = 400;

/** Probes are many, so a search for better moves that takes this many edges of its graph in vain is not repeated. */
const MOST_WORK = 5e4;

const FAINT = 1e-12;

/** The equilibrium at one value of the parameter, to the last digits. */
export interface Probe extends Neighbour {
  readonly at: number;
  readonly standing: Standing;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Where each variable begins in x. */
  readonly offsets: readonly number[];
  readonly phases: Uint8Array;
  /** The elements at a bound that nothing presses them against in any of the equilibria, or too faintly to tell. */
  readonly idle: Uint8Array;
}

/** Makes probes by Newton's method in float64, whatever the sweep's own options are. */
export class Prober {
  private readonly loose = new WeakMap<Probe, Uint8Array>();
  private seeksPeaks = true;

  constructor(
    private readonly plan: Plan,
    private readonly signal: AbortSignal | undefined,
  ) {}

  systemAt(at: number): System {
    return this.plan.model.systemFor(this.plan.overridesAt([at]));
  }

  async probe(at: number, start: Neighbour): Promise<Probe | "unsolved" | "shape"> {
    const { plan, signal } = this;
    let system: System;
    try {
      system = this.systemAt(at);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return plan.isStructural ? "shape" : "unsolved";
    }
    if (shapeOf(system) !== start.shape) return "shape";
    system.use(FLOAT64);
    const solver = plan.model.solverOf(system);
    const limits = { maxIterations: MOST_ITERATIONS, timeLimit: plan.options.timeLimit, signal };
    let found = await solver.solveAsync({ start: start.x, warm: true, ...limits });
    // The equilibrium is there, but what the neighbour leaves of an idle firm's inputs can keep it from being accepted.
    if (found.status !== "solved" && found.residual <= DEFAULTS.newton.tolerance)
      found = await solver.solveAsync({ ...solverOptions(system, {}), ...limits });
    if (found.status !== "solved") return "unsolved";
    const x = polished(solver, system, await this.onHighestPeaks(at, found));
    const linearisation = linearise(solver, system, x);
    const { standing } = linearisation;
    const [lower, upper] = [system.lower.slice(), system.upper.slice()];
    const offsets = system.unknowns.runs.map(({ offset }) => offset);
    return { at, x, shape: start.shape, standing, lower, upper, offsets, ...this.classify(at, linearisation) };
  }

  /** For each element, whether its value or its condition differs between the equilibria. */
  looseAt(probe: Probe): Uint8Array {
    let loose = this.loose.get(probe);
    if (loose === undefined) {
      const system = this.systemAt(probe.at);
      const linearisation = linearise(this.plan.model.solverOf(system), system, probe.standing.x);
      const { moving, pressed } = this.alternatives(probe.at, linearisation);
      loose = moving.map((flag, i) => flag | pressed[i]);
      this.loose.set(probe, loose);
    }
    return loose;
  }

  /** A start on one side of a jump between peaks would otherwise stay on its own, past the jump. */
  private async onHighestPeaks(at: number, found: SolveResult): Promise<SolveResult> {
    if (!this.seeksPeaks) return found;
    const { attempt, work } = await improved({ ...this.taskAt(at), found });
    this.seeksPeaks = work < MOST_WORK || attempt.found !== found;
    return attempt.found;
  }

  private taskAt(at: number): Task {
    const { plan, signal } = this;
    return { model: plan.model, system: this.systemAt(at), overrides: plan.overridesAt([at]), options: { signal } };
  }

  private classify(at: number, linearisation: Linearisation): Pick<Probe, "phases" | "idle"> {
    const [system, { standing }] = [this.systemAt(at), linearisation];
    const { x, f, stands, resting, sizes, error } = standing;
    // Where all the terms of a condition are tiny, it is no more exact than its larger fellows.
    const [largestValues, largestSizes] = [x, sizes].map((values) => largestAlike(system, values));
    const faint = FAINT + 100 * error;
    const [phases, idle] = [new Uint8Array(x.length), new Uint8Array(x.length)];
    const others = resting > 0 ? this.alternatives(at, linearisation) : undefined;
    for (const { variable, offset, domain } of system.unknowns.runs) {
      for (let i = offset; i < offset + domain.count; i++) {
        const bound = boundOf(system, standing, i);
        const isResting = stands[i] !== Stand.Held;
        const room = Math.min(x[i] - system.lower[i], system.upper[i] - x[i]);
        const isFaint = isResting
          ? bound === undefined && room <= faint * largestValues[i]
          : Math.abs(f[i]) <= faint * largestSizes[i];
        idle[i] = Number(isFaint);
        if (bound === undefined || (isResting && others?.moving[i])) continue;
        const isUnpressed = isResting && !others?.pressed[i];
        idle[i] |= Number(isUnpressed);
        if (variable.role !== "multiplier" || !isUnpressed) phases[i] = bound === "lower" ? Phase.Lower : Phase.Upper;
      }
    }
    return { phases, idle };
  }

  private alternatives(at: number, linearisation: Linearisation): { moving: Uint8Array; pressed: Uint8Array } {
    const task = this.taskAt(at);
    const { moving, others } = freedomAt(task, linearisation, this.plan.options.thresholds === "all");
    return { moving, pressed: shiftedConditions(task.system, linearisation.standing, others) };
  }
}
