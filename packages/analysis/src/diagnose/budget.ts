import type { Problem, SolveOptions, SolveResult, Solver } from "@clsc/solver";

/** What any step costs beside its entries. */
const OVERHEAD = 300;

/** Counts work, in entries of a Jacobian times iterations, so that a diagnosis does not depend on the machine's speed. */
export class Budget {
  /** Whether something was left undone for want of work or time. */
  ranOut = false;

  constructor(
    private left: number,
    private readonly deadline: number,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** Whether so many passes over so many entries can be had. */
  allows(passes: number, entries: number): boolean {
    const isAllowed =
      passes * (entries + OVERHEAD) <= this.left && performance.now() < this.deadline && !this.signal?.aborted;
    this.ranOut ||= !isAllowed;
    return isAllowed;
  }

  /** Leaves no more than this, unless there is no limit. */
  cutTo(work: number): void {
    if (this.left < Infinity) this.left = Math.min(this.left, work);
  }

  spend(passes: number, entries: number): void {
    this.left -= passes * (entries + OVERHEAD);
  }

  async solve(
    solver: Solver,
    { pattern }: Problem,
    options: SolveOptions & { maxIterations: number },
  ): Promise<SolveResult> {
    const entries = pattern.columns.length;
    const maxIterations = Math.max(0, Math.min(options.maxIterations, Math.floor(this.left / (entries + OVERHEAD))));
    const timeLimit = Math.max(0, this.deadline - performance.now()) / 1000;
    const result = await solver.solveAsync({ ...options, maxIterations, timeLimit, signal: this.signal });
    this.spend(result.iterations + 3, entries);
    this.ranOut ||= result.status === "iteration-limit" && maxIterations < options.maxIterations;
    return result;
  }
}
