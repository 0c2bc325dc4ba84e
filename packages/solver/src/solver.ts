import type { SparseLu } from "./linear/sparse-lu.ts";
import { requestOf, type SolveOptions, type SolveResult, type SolveStatus } from "./options.ts";
import { naturalResidual, project } from "./point/box.ts";
import { type Workspace, workspaceFor } from "./point/workspace.ts";
import type { Problem } from "./problem.ts";
import { Search } from "./strategy/search.ts";
import { STRATEGIES } from "./strategy/table.ts";
import { validateBounds, validateProblem } from "./validate.ts";

/** How long `solveAsync` may keep the event loop waiting, in milliseconds. */
const TURN = 50;

const spaces = new WeakMap<Solver, Workspace>();

function workspaceOf(solver: Solver): Workspace {
  return spaces.get(solver) as Workspace;
}

/** Between solves, a linearisation factors with it, so that the pattern is analysed only once. */
export function luOf(solver: Solver): SparseLu {
  return workspaceOf(solver).matrix.lu;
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
  /** Whether the scales come from a solve that succeeded, so that a warm start may keep them. */
  #hasProvenScales = false;

  constructor(problem: Problem) {
    validateProblem(problem);
    this.#space = workspaceFor(problem);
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
    validateBounds(space.conditions.problem);
    const request = requestOf(options, space.variables);
    const deadline = performance.now() + 1000 * request.timeLimit;
    space.conditions.reset();
    space.matrix.milliseconds = 0;
    space.vectors.releaseTo(0);
    const search = new Search(space, request, this.#hasProvenScales);
    if (space.variables === 0) return conclude(space, search, "solved");
    this.#hasProvenScales = false;
    this.#busy = true;
    space.crew.begin(request.jobs);
    try {
      if (request.method !== "projection") space.matrix.foresee();
      const steps = search.follow(STRATEGIES[request.method]);
      for (;;) {
        const { done, value } = steps.next();
        const { iterations: iteration, latest, phase } = search;
        if (iteration > 0) options.onIteration?.({ iteration, ...latest, phase });
        if (done) {
          this.#hasProvenScales = value === "solved" && phase !== "paper" && phase !== "projection";
          return conclude(space, search, value);
        }
        yield;
        if (signal?.aborted) return conclude(space, search, "interrupted");
        if (iteration >= request.maxIterations) return conclude(space, search, "iteration-limit");
        if (performance.now() >= deadline) return conclude(space, search, "time-limit");
      }
    } finally {
      this.#busy = false;
      space.crew.end();
      space.vectors.endSolve();
    }
  }
}

function conclude(space: Workspace, search: Search, status: SolveStatus): SolveResult {
  const { problem, sharpened, milliseconds } = space.conditions;
  const { phase: finishedBy, iterations } = search;
  const x = (status === "diverged" && search.runaway) || search.best;
  const f = new Float64Array(x.length);
  project(space, x, x);
  problem.evaluate(x, f);
  let defined = true;
  for (let i = 0; i < f.length; i++) if (f[i] - f[i] !== 0 && space.lower[i] < space.upper[i]) defined = false;
  const residual = defined ? naturalResidual(space, x, f) : Infinity;
  const accuracy = residual <= search.request.tolerance ? "tolerance" : "rounding";
  const verdict = status === "solved" ? ({ accuracy } as const) : search.refusal && { refusal: search.refusal };
  const timings = { ...milliseconds, factor: space.matrix.milliseconds };
  return { status, x, f, residual, iterations, finishedBy, sharpened, timings, ...verdict };
}
