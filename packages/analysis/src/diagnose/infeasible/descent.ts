import type { Budget } from "../budget.ts";
import type { Failure } from "../failure.ts";
import { blendOf, type Compromise, type Conflict } from "./conflict.ts";
import { leastViolation, within } from "./least-violation.ts";
import { Excerpt, type Linearisation, linearise } from "./linearisation.ts";
import { violationOf } from "./requirements.ts";

const MOST_STEPS = 80;
/** Violations below this share of their rows' units may be no more than slow progress. */
const SLIGHT = 1e-6;
/** The descent has ended once a step can remove no more than this share of the squared violations. */
const SETTLED = 1e-6;

/** A conflict that was only observed, and the point at which the violations were least. */
export interface Impasse extends Conflict {
  readonly at: Linearisation;
}

/**
 * Levenberg and Marquardt's method on the violations of nonlinear requirements. It ends at a point that meets them,
 * or at a local minimum that does not, or else gives up.
 */
export async function descend(
  failure: Failure,
  rows: readonly number[],
  start: Linearisation,
  budget: Budget,
): Promise<Impasse | "met" | "unknown"> {
  const { system } = failure;
  const meritOf = (f: Float64Array): number =>
    rows.reduce((sum, row) => sum + (violationOf(system, row, f[row]) / start.rowUnits[row]) ** 2, 0);
  let [at, merit, damping] = [start, meritOf(start.f), 1e-2];
  for (let step = 0; step < MOST_STEPS && merit < Infinity; step++) {
    if (merit < SLIGHT ** 2) return "met";
    const excerpt = new Excerpt(failure, at, rows);
    const compromise = await within(budget, excerpt, leastViolation(system, excerpt, damping * merit));
    if (compromise === undefined) break;
    budget.spend(1, at.entries.length / 2);
    const x = at.x.slice();
    for (const [k, column] of excerpt.columns.entries()) {
      if (column >= x.length) continue;
      const value = x[column] + compromise.step[k] * at.columnUnits[column];
      x[column] = Math.max(system.lower[column], Math.min(system.upper[column], value));
    }
    const hoped = merit - rows.reduce((sum, _, k) => sum + compromise.shortfalls[k] ** 2, 0);
    if (Math.abs(hoped) < SETTLED * merit) return impasseAt(excerpt, compromise);
    const next = meritOf(failure.conditionsAt(x));
    damping *= merit - next > 0.75 * hoped ? 0.2 : merit - next > 0.25 * hoped ? 1 : 8;
    if (next < merit) [at, merit] = [linearise(failure, x, start), next];
  }
  return "unknown";
}

function impasseAt(excerpt: Excerpt, compromise: Compromise): Impasse {
  const { asked, columns, at } = excerpt;
  const { weights, slopes } = blendOf(excerpt, compromise, 1e-7, 1e-2);
  const { step, lower, upper } = compromise;
  return {
    at,
    rows: asked.filter((_, k) => weights[k] !== 0),
    bounds: columns.flatMap((place, k) =>
      slopes[k] !== 0 && step[k] === (slopes[k] > 0 ? upper : lower)[k] ? { place, isUpper: slopes[k] > 0 } : [],
    ),
  };
}
