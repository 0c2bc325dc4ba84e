import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { Candidate } from "./candidate.ts";
import { Judge, type Standard } from "./judge.ts";
import type { Refusal } from "./refusal.ts";

/** "quick" makes one guess, since another step is cheaper than more guesses as long as steps help. */
export type Effort = "quick" | "thorough" | "stalled" | "rough";

export type Verdict = "solved" | "missed" | Refusal;

const STANDARDS: Record<Effort, Standard> = { quick: "strict", thorough: "strict", stalled: "stalled", rough: "rough" };

/** Shares of its scale within which a variable may be dust: what is left of a 0 when Newton's method is done. */
const FINE_DUST = 1e-10;
const COARSE_DUST = 1e-4;
const MOST_REPAIRS = 6;

/**
 * The only way to "solved". It guesses which variables belong on a bound or at 0, puts them there, and judges that
 * point afresh in float64. Only the guesses use the scales, so bad scales can lose an answer but never invent one.
 * The point's x becomes a guess that passes.
 */
export function accept(space: Workspace, point: Point, tolerance: number, effort: Effort): Verdict {
  return space.vectors.scope(() => {
    const candidate = new Candidate(space, point);
    const judge = new Judge(space, tolerance, STANDARDS[effort]);
    let verdict: Verdict = "missed";
    const holds = (): boolean => {
      const passes = space.vectors.scope(() => judge.passes(candidate));
      if (passes) point.x.set(candidate.x);
      verdict = passes ? "solved" : (judge.refusal ?? verdict);
      return passes;
    };
    candidate.settleBoldly(FINE_DUST);
    if (holds() || effort === "quick") return verdict;
    candidate.settleWarily(judge.terms);
    for (let round = 0; !holds() && round < MOST_REPAIRS && candidate.repair(judge.failing, COARSE_DUST); ) round++;
    return verdict;
  });
}
