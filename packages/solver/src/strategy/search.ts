import type { Progress, Result } from "../methods/method.ts";
import type { Request, SolveStatus } from "../options.ts";
import { naturalResidual } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { LARGE, WORK } from "../settings.ts";
import type { Refusal } from "../verdict/refusal.ts";
import { isMostlyLinear } from "./linearity.ts";
import { isInTail, isNearlyBalanced, type Sign } from "./signs.ts";
import { Starts } from "./starts.ts";
import type { Attempt, Phase, Strategy } from "./table.ts";

/** One solve: it makes a strategy's attempts, and keeps what is worth showing of them. */
export class Search {
  /** The solution once there is one, and until then the point with the least residual. */
  best: Float64Array;
  /** Where a method was when it ran away, which shows why there is no solution better than `best` does. */
  runaway: Float64Array | undefined;
  refusal: Refusal | undefined;
  phase: Phase;
  iterations = 0;
  latest: Progress = { residual: Infinity, step: 1 };
  readonly #space: Workspace;
  readonly request: Request;
  readonly #point: Point;
  readonly #starts: Starts;
  #bestResidual = Infinity;
  #isLinear: boolean | undefined;

  constructor(space: Workspace, request: Request, hasProvenScales: boolean) {
    this.#space = space;
    this.request = request;
    this.#point = { x: space.vectors.take(), f: space.vectors.take() };
    this.#starts = new Starts(space, this.#point, request.start, hasProvenScales);
    this.best = new Float64Array(space.variables);
    this.phase = request.method;
  }

  /** Yields before each iteration. */
  *follow({ first, restarts, after }: Strategy): Generator<void, SolveStatus, void> {
    for (let round = 0; round <= WORK.rounds; round++) {
      for (const attempt of round === 0 ? first : restarts) {
        let result = yield* this.#make(attempt);
        for (const [when, from, method, phase] of (result && after[result.ending]) ?? []) {
          // What finishes a restart or a homotopy is reported as a part of it.
          result = yield* this.#make([when, from, method, isLate(this.phase) ? this.phase : phase]);
          if (!(result && after[result.ending])) break;
        }
        if (result?.ending === "solved") return "solved";
        // A large model cannot afford to doubt that.
        if (this.runaway && this.#space.variables >= LARGE) return "diverged";
        const { nowhereDefined } = this.#starts;
        if (nowhereDefined === undefined) continue;
        this.best = nowhereDefined;
        return "undefined";
      }
    }
    return this.runaway ? "diverged" : "stalled";
  }

  /** Returns nothing if the attempt is not called for, or has no point to begin at. */
  *#make([when, from, method, phase]: Attempt): Generator<void, Result | undefined, void> {
    if (!(this.#shows(when) && this.#starts.go(from))) return undefined;
    const space = this.#space;
    const { x, f } = this.#point;
    const { tolerance, tau } = this.request;
    const { mark } = space.vectors;
    if (isLate(phase)) space.conditions.sharpen();
    this.phase = phase;
    const iterations = Math.max(WORK.attempt.least, WORK.attempt.share * this.#budget);
    const steps = method(space, this.#point, { tolerance, tau, iterations });
    let next = steps.next();
    for (; !next.done; next = steps.next()) {
      this.#visit(next.value);
      yield;
      this.iterations++;
    }
    space.vectors.releaseTo(mark);
    const { ending, refusal } = next.value;
    if (ending === "solved") this.#bestResidual = Infinity;
    if (ending !== "undefined") this.#visit({ residual: naturalResidual(space, x, f), step: this.latest.step });
    // Later attempts start from odd places, so their running away says little about the model.
    if (ending === "diverged" && (phase !== "restart" || this.iterations < WORK.earlyRestart)) this.runaway = x.slice();
    this.refusal ??= refusal;
    return next.value;
  }

  #visit(progress: Progress): void {
    this.latest = progress;
    if (!(progress.residual < this.#bestResidual)) return;
    this.#bestResidual = progress.residual;
    this.best.set(this.#point.x);
  }

  #shows(sign: Sign): boolean {
    switch (sign) {
      case "always":
        return true;
      case "warm":
        return this.request.warm;
      case "good start":
        return (
          !this.request.warm &&
          this.#starts.hasValues &&
          this.#starts.go("completed") &&
          isNearlyBalanced(this.#space, this.#point)
        );
      case "mostly linear":
        this.#isLinear = this.#starts.fit() && isMostlyLinear(this.#space);
        return this.#isLinear;
      case "not mostly linear":
        return !this.#isLinear;
      case "in a tail":
        return isInTail(this.#space, this.#point);
      case "not in a tail":
        return !isInTail(this.#space, this.#point);
      case "work left":
        return this.iterations < this.#budget;
    }
  }

  /** After this many iterations no restart begins. */
  get #budget(): number {
    const budget = Math.min(WORK.iterations, WORK.entries / (this.#space.jacobian.entries.length + 1));
    return this.runaway ? WORK.afterRunaway * budget : budget;
  }
}

function isLate(phase: Phase): boolean {
  return phase === "restart" || phase === "proximal";
}
