import { naturalResidual } from "./box.ts";
import type { Settings } from "./options.ts";
import type { Workspace } from "./workspace.ts";

export type Ending = "solved" | "stalled" | "diverged" | "undefined";

/** A method yields before each iteration. Its caller stops it by not resuming it. */
export type Steps = Generator<void, Ending, void>;

/** The state of one solve that outlives its methods. */
export class Run {
  readonly space: Workspace;
  readonly settings: Settings;
  /** The solution once there is one, and until then the point with the least residual. */
  readonly best: Float64Array;
  /** Where a method was when it ran away, which shows why there is no solution better than `best` does. */
  runaway: Float64Array | undefined;
  bestResidual = Infinity;
  /** The residual of the latest iterate. */
  residual = Infinity;
  /** The share of the latest step that was taken. */
  step = 1;
  phase: string;
  /** The share of its first merit that the latest attempt has left, or 0 if it came close to a solution. */
  progress = 1;
  /** Whether the latest step has cut the error sharply. */
  converging = false;
  /** How many points have been refused as false limits. */
  falseLimits = 0;
  iterations = 0;
  sharpened = false;

  constructor(space: Workspace, settings: Settings) {
    this.space = space;
    this.settings = settings;
    this.best = new Float64Array(space.variables);
    this.phase = settings.method;
  }

  /** Records an iterate at which F is defined. */
  visit(x: Float64Array, f: Float64Array): void {
    this.residual = naturalResidual(this.space, x, f);
    if (this.residual < this.bestResidual) {
      this.bestResidual = this.residual;
      this.best.set(x);
    }
  }

  /** Records a point at which F is undefined, to be shown if no better one turns up. */
  visitUndefined(x: Float64Array): void {
    if (this.bestResidual === Infinity) this.best.set(x);
  }

  /** Asks for exact Jacobians, and says whether that changes anything. */
  sharpen(): boolean {
    if (this.sharpened || !this.space.problem.sharpen?.()) return false;
    this.sharpened = true;
    return true;
  }
}
