import type { Run } from "../run.ts";
import { Candidate, type Iterate } from "./candidate.ts";
import { Judge, type Standard } from "./judge.ts";

/** Shares of its scale within which a variable may be dust: what is left of a 0 when Newton's method is done. */
const FINE_DUST = 1e-10;
const COARSE_DUST = 1e-4;
const MOST_REPAIRS = 6;

/**
 * The only way to "solved". It guesses which variables belong on a bound or at 0, puts them there, and judges that
 * point afresh in float64. Only the guesses use the scales, so bad scales can lose an answer but never invent one.
 * A point that passes becomes the run's answer.
 */
export function accept(run: Run, iterate: Iterate, standard: Standard): boolean {
  const candidate = new Candidate(run.space, iterate);
  const judge = new Judge(run.space, run.settings.tolerance, standard);
  const holds = (): boolean => {
    const passes = judge.passes(candidate);
    if (passes) run.best.set(candidate.x);
    if (judge.sawFalseLimit) run.falseLimits++;
    return passes;
  };
  candidate.settleBoldly(FINE_DUST);
  if (holds()) return true;
  // One more step is cheaper than more guesses, as long as steps help.
  if (standard === "strict" && run.converging) return false;
  candidate.settleWarily(judge.terms);
  if (holds()) return true;
  for (let round = 0; round < MOST_REPAIRS && candidate.repair(judge.failing, COARSE_DUST); round++) {
    if (holds()) return true;
  }
  return false;
}
