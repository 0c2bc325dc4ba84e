import { clamp } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { VERDICT } from "../settings.ts";

/** What a condition's violation is held against. */
export interface Standard {
  readonly tolerance: number;
  /** The relative change in the variables that may be needed to cancel a violation. */
  readonly relative: number;
  /** The share of a condition's terms that passes for rounding error. */
  readonly rounding: number;
}

/** A candidate's conditions, measured. The workspace holds the exact Jacobian there. */
export interface Evidence extends Standard {
  readonly x: Float64Array;
  /** F(x), but 0 wherever a bound takes it up. */
  readonly violation: Float64Array;
  /** |F'|·|x|: how far each condition moves when every variable moves by its own size. */
  readonly reach: Float64Array;
  /** The size of each condition's terms, or its reach if that is more. */
  readonly terms: Float64Array;
  /** The conditions that are not met. */
  readonly missed: readonly number[];
  /** Those that miss the tolerance, and pass for rounding only by their steep slopes. */
  readonly steep: readonly number[];
  /** A share of a condition that the accuracy reached cannot tell from nothing. */
  readonly faint: number;
}

/**
 * A condition is met if its violation is only the rounding error of its terms. Otherwise the violation must be small
 * in two senses: within the tolerance, and such that a small relative change in the variables could cancel it. The
 * second holds in any units, and a condition that merely fades, as 1/x does, never meets it.
 */
export function measure(space: Workspace, x: Float64Array, violation: Float64Array, standard: Standard): Evidence {
  const { conditions, jacobian, vectors } = space;
  const { tolerance, relative, rounding } = standard;
  const [terms, reach] = [vectors.take().fill(0), vectors.take()];
  conditions.problem.magnitudes?.(x, terms);
  conditions.differentiateExactly(
    x,
    conditions.problem.isLinear ? isTaken(space) : isPlain(violation, terms, standard) && isNearJacobian(space, x),
  );
  vectors.scope(() => {
    const sizes = vectors.takeLifted();
    for (let i = 0; i < x.length; i++) sizes[i] = Math.abs(x[i]);
    // A slope that has overflowed is no measure, and would excuse any violation.
    jacobian.reach(sizes, reach, 0);
  });

  const missed: number[] = [];
  const steep: number[] = [];
  let worst = 0;
  for (let i = 0; i < x.length; i++) {
    const error = Math.abs(violation[i]);
    if (error > tolerance && !(error <= VERDICT.plainRounding * terms[i])) steep.push(i);
    if (!(terms[i] > reach[i] && terms[i] < Infinity)) terms[i] = reach[i];
    const isMet = error <= rounding * terms[i] || (error <= tolerance && error <= relative * reach[i]);
    if (!isMet) missed.push(i);
    if (error > worst * terms[i]) worst = error / terms[i];
  }
  const faint = clamp(VERDICT.faint.perError * worst, VERDICT.faint.least, VERDICT.faint.most);
  return { tolerance, relative, rounding, x, violation, reach, terms, missed, steep, faint };
}

/** Whether this solve has taken any Jacobian. */
function isTaken({ conditions }: Workspace): boolean {
  return !Number.isNaN(conditions.differentiatedAt[0]);
}

/** Whether every violation is small beside its own terms, so that a stale slope cannot be what excuses it. */
function isPlain(violation: Float64Array, terms: Float64Array, { tolerance, relative }: Standard): boolean {
  for (let i = 0; i < violation.length; i++) {
    if (Math.abs(violation[i]) > Math.min(tolerance, relative * terms[i])) return false;
  }
  return true;
}

/** The last Jacobian will do for sizing the conditions if no variable that counts has moved much since. */
function isNearJacobian({ conditions, lower, upper }: Workspace, x: Float64Array): boolean {
  const { differentiatedAt } = conditions;
  for (let i = 0; i < x.length; i++) {
    const room = Math.min(Math.abs(x[i]), x[i] - lower[i], upper[i] - x[i]) || Math.abs(x[i]) || Infinity;
    if (!(Math.abs(x[i] - differentiatedAt[i]) <= VERDICT.nearJacobian * room)) return false;
  }
  return true;
}
