import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { VERDICT } from "../settings.ts";
import { Candidate } from "./candidate.ts";
import { findDrift } from "./drift.ts";
import { type Evidence, measure, type Standard } from "./evidence.ts";
import { findFaded } from "./faded.ts";
import { findPole } from "./pole.ts";
import { findRay } from "./ray.ts";
import type { Refusal } from "./refusal.ts";
import { findSwamped } from "./swamped.ts";

export type Verdict = "solved" | "missed" | Refusal;

/**
 * - quick makes one guess at the bounds, since another step is cheaper than more guesses as long as steps help;
 * - thorough makes them all;
 * - last allows for more rounding too, once no step helps any longer;
 * - rough is for the paper's methods, which stop by rules of their own long before rounding matters.
 */
export type Effort = "quick" | "thorough" | "last" | "rough";

/** Returns the condition, if any, whose violation is small for one kind of wrong reason. */
type Test = (space: Workspace, evidence: Evidence) => number | undefined;

const TESTS: readonly (readonly [Refusal["reason"], Test])[] = [
  ["drift", findDrift],
  ["pole", findPole],
  ["faded", findFaded],
  ["ray", findRay],
  ["swamped", findSwamped],
];
const LINEAR_TESTS = TESTS.slice(0, 1);

/** "Solved" means that every condition is met, and none for a wrong reason. */
function judge(space: Workspace, evidence: Evidence): Verdict {
  if (evidence.missed.length > 0) return "missed";
  const { problem } = space.conditions;
  if ("isCheckedByCaller" in problem) return "solved";
  for (const [reason, find] of problem.isLinear ? LINEAR_TESTS : TESTS) {
    const row = space.vectors.scope(() => find(space, evidence));
    if (row !== undefined) return { reason, row };
  }
  return "solved";
}

/**
 * The only way to "solved". It guesses which variables belong on a bound or at 0, puts them there, and judges that
 * candidate afresh in float64. A candidate that passes replaces the point's x.
 */
export function verdictOn(space: Workspace, point: Point, tolerance: number, effort: Effort): Verdict {
  const standard = standardOf(tolerance, effort);
  return space.vectors.scope(() => {
    const candidate = new Candidate(space, point);
    const { mark } = space.vectors;
    let refusal: Refusal | undefined;
    let evidence: Evidence | undefined;
    do {
      space.vectors.releaseTo(mark);
      evidence = candidate.evaluate() ? measure(space, candidate.x, candidate.violation, standard) : undefined;
      const verdict = evidence ? judge(space, evidence) : "missed";
      if (verdict === "solved") {
        point.x.set(candidate.x);
        return verdict;
      }
      if (verdict !== "missed") refusal ??= verdict;
    } while (effort !== "quick" && candidate.guessAgain(evidence));
    return refusal ?? "missed";
  });
}

function standardOf(tolerance: number, effort: Effort): Standard {
  const { rounding, lastRounding, loosestRelative, roughRelative } = VERDICT;
  if (effort === "rough") return { tolerance, relative: roughRelative, rounding: lastRounding };
  return {
    tolerance,
    relative: Math.min(tolerance, loosestRelative),
    rounding: effort === "last" ? lastRounding : rounding,
  };
}
