import { naturalResidual, project } from "./box.ts";
import type { SparseLu } from "./linear/sparse-lu.ts";
import { paperNewton } from "./methods/paper.ts";
import { modifiedProjection } from "./methods/projection.ts";
import { interiorAlone, safeNewton } from "./methods/strategy.ts";
import { type SolveMethod, type SolveOptions, type SolveResult, type SolveStatus, settle } from "./options.ts";
import type { Problem } from "./problem.ts";
import { Run, type Steps } from "./run.ts";
import { validateBounds, validateProblem } from "./validate.ts";
import { Workspace } from "./workspace.ts";

const METHODS: Record<SolveMethod, (run: Run) => Steps> = {
  newton: safeNewton,
  interior: interiorAlone,
  paper: paperNewton,
  projection: modifiedProjection,
};

/** How long `solveAsync` may keep the event loop waiting, in milliseconds. */
const TURN = 50;

const spaces = new WeakMap<Solver, Workspace>();

/** Between solves its Jacobian, matrix and right side may be overwritten. */
export function workspaceOf(solver: Solver): Workspace {
  return spaces.get(solver) as Workspace;
}

/** Between solves, a linearisation factors with it, so that the pattern is analysed only once. */
export function luOf(solver: Solver): SparseLu {
  return workspaceOf(solver).lu;
}

/** After a solve, a size for each variable that follows the problem's units, and owes nothing to where it strayed. */
export function typicalSizesOf(solver: Solver): Float64Array {
  return workspaceOf(solver).typical.map((size) => (size > 0 && size < Infinity ? size : 1));
}

/**
 * Solves one problem, as often as wanted. Between solves its data and the contents of its bounds may change, but
 * not its pattern, whose analysis is kept.
 */
export class Solver {
  readonly #space: Workspace;
  #busy = false;

  constructor(problem: Problem) {
    validateProblem(problem);
    this.#space = new Workspace(problem);
    spaces.set(this, this.#space);
  }

  solve(options: SolveOptions = {}): SolveResult {
    const steps = this.#steps(options);
    for (;;) {
      const next = steps.next();
      if (next.done) return next.value;
    }
  }

  /** Takes the same steps as `solve`, but lets the event loop turn. An abort ends it as "interrupted". */
  async solveAsync(options: SolveOptions & { readonly signal?: AbortSignal } = {}): Promise<SolveResult> {
    const steps = this.#steps(options, options.signal);
    for (let turned = performance.now(); ; ) {
      const next = steps.next();
      if (next.done) return next.value;
      if (performance.now() - turned < TURN) continue;
      await new Promise((resume) => setTimeout(resume));
      turned = performance.now();
    }
  }

  *#steps(options: SolveOptions, signal?: AbortSignal): Generator<void, SolveResult, void> {
    const space = this.#space;
    if (this.#busy) throw new Error("this Solver is already solving: wait for it, or make another");
    validateBounds(space.problem);
    const run = new Run(space, settle(options, space.variables));
    const { method, maxIterations, timeLimit } = run.settings;
    const { onIteration } = options;
    const deadline = performance.now() + 1000 * timeLimit;
    space.beginSolve();
    if (space.variables === 0) return conclude(run, "solved");
    this.#busy = true;
    try {
      const steps = METHODS[method](run);
      for (let iteration = 0; ; iteration++) {
        run.iterations = iteration;
        const { done, value } = steps.next();
        if (iteration > 0) onIteration?.({ iteration, residual: run.residual, step: run.step, phase: run.phase });
        if (done) return conclude(run, value);
        yield;
        if (signal?.aborted) return conclude(run, "interrupted");
        if (iteration >= maxIterations) return conclude(run, "iteration-limit");
        if (performance.now() >= deadline) return conclude(run, "time-limit");
      }
    } finally {
      this.#busy = false;
    }
  }
}

function conclude(run: Run, status: SolveStatus): SolveResult {
  const { space, phase: finishedBy, sharpened, iterations } = run;
  const x = (status === "diverged" && run.runaway) || run.best;
  const f = new Float64Array(x.length);
  project(space, x, x);
  space.problem.evaluate(x, f);
  let defined = true;
  for (let i = 0; i < f.length; i++) if (f[i] - f[i] !== 0 && space.lower[i] < space.upper[i]) defined = false;
  const residual = defined ? naturalResidual(space, x, f) : Infinity;
  return { status, x, f, residual, iterations, finishedBy, sharpened, timings: space.timings };
}
