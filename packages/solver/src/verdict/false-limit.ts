import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import type { Evidence } from "./evidence.ts";
import { findFaded, findUnpinned } from "./loose.ts";
import { isLimitOfRay } from "./ray.ts";
import type { Refusal } from "./refusal.ts";
import { isSwamped } from "./swamped.ts";

/** How far variables are drawn back, in halvings. The nearer stops matter where F is undefined at the farther. */
const STOPS = [4, 16, 64, 256];
/** Each condition that is examined costs some thirty evaluations. */
const MOST_ROWS = 3;

/**
 * Finds a condition that holds only because variables have run so far that their effect is lost in rounding, as with
 * exp(−x) or 1 − tanh(x). Such variables are drawn back towards 0. If the condition then returns gradually, it was
 * never 0. If it returns at a corner, as max(0, 5 − x) does, or not at all, the point is sound.
 */
export function findFalseLimit(space: Workspace, evidence: Evidence): Refusal | undefined {
  const faded = space.vectors.scope(() => findFaded(space, evidence));
  const unpinned = space.vectors.scope(() => findUnpinned(space, evidence));
  const numb = findNumb(space, evidence, unpinned);
  if (space.vectors.scope(() => isLimitOfRay(space, evidence))) return { reason: "ray" };
  if (space.vectors.scope(() => isSwamped(space, evidence, faded))) return { reason: "swamped" };
  // A constraint such as normcdf(x) ≥ 1 has faded in x, although a huge multiplier makes x's own condition feel it.
  const flat = faded.filter((i) => evidence.reach[i] <= evidence.faint * evidence.terms[i]);
  const isFaded =
    hasFaded(space, evidence, faded, faded) ||
    hasFaded(space, evidence, unpinned, numb) ||
    (flat.length > 0 && hasFaded(space, evidence, [...evidence.x.keys()], flat));
  return isFaded ? { reason: "faded" } : undefined;
}

/** The conditions off their bounds that feel none of these variables. */
function findNumb(space: Workspace, { x, terms, faint }: Evidence, variables: readonly number[]): number[] {
  if (variables.length === 0) return [];
  const [sizes, reach] = [space.vectors.takeLifted().fill(0), space.vectors.takeLifted()];
  for (const i of variables) sizes[i] = Math.abs(x[i]);
  space.jacobian.reach(sizes, reach);
  return [...x.keys()].filter((i) => isOffBounds(space, x, i) && reach[i] <= faint * terms[i] + 1e-280);
}

function hasFaded(
  space: Workspace,
  evidence: Evidence,
  variables: readonly number[],
  rows: readonly number[],
): boolean {
  if (rows.length === 0) return false;
  const { x, terms, faint } = evidence;
  const retreat = new Retreat(space, x, variables);
  for (const stop of STOPS) {
    retreat.goBack(stop);
    const returned = rows.filter((i) => retreat.change(i) > Math.max(100 * faint * terms[i], 1e-280));
    if (returned.length === 0) continue;
    return returned.slice(0, MOST_ROWS).some((row) => returnsGradually(retreat, evidence, row, stop));
  }
  return false;
}

function returnsGradually(retreat: Retreat, { terms, faint }: Evidence, row: number, stop: number): boolean {
  const changeAt = (halvings: number): number => {
    retreat.goBack(halvings);
    return retreat.change(row);
  };
  const noticeable = (): number => Math.max(1e-12 * terms[row], 1e-12 * retreat.terms(row) || 0, 1e-290);
  let [flat, changed] = [0, stop];
  while (changed - flat > 1e-6) {
    const middle = (flat + changed) / 2;
    if (changeAt(middle) <= noticeable()) flat = middle;
    else changed = middle;
  }
  const whole = Math.max(...STOPS.slice(0, 3).map(changeAt).filter(Number.isFinite));
  const rounding = Math.min(1e-14, 1e-10 * whole);
  if (changed <= 0.02) return changeAt(0.5) < Math.max(1e3 * faint * terms[row], rounding);
  // Ten times as far past a corner, the change is at least ten times as large. A jump is no fade either.
  const [near, far] = [changeAt(changed + 1e-4), changeAt(changed + 1e-3)];
  return (far < 5 * near && near < 1e3 * noticeable()) || changeAt(changed + 0.5) < rounding;
}

/** F on the way from x back towards 0, in some of the variables. */
class Retreat {
  readonly #space: Workspace;
  readonly #x: Float64Array;
  readonly #variables: readonly number[];
  readonly #moved: Float64Array;
  readonly #here: Float64Array;
  readonly #there: Float64Array;

  constructor(space: Workspace, x: Float64Array, variables: readonly number[]) {
    this.#space = space;
    this.#x = x;
    this.#variables = variables;
    [this.#moved, this.#here, this.#there] = [space.vectors.take(), space.vectors.take(), space.vectors.take()];
    this.#moved.set(x);
    space.conditions.evaluate(x, this.#here);
  }

  goBack(halvings: number): void {
    const { lower, upper } = this.#space;
    for (const i of this.#variables) {
      const home = clamp(0, lower[i], upper[i]);
      this.#moved[i] = home + 2 ** -halvings * (this.#x[i] - home);
    }
    this.#space.conditions.evaluate(this.#moved, this.#there);
  }

  change(row: number): number {
    return Math.abs(this.#there[row] - this.#here[row]);
  }

  terms(row: number): number {
    const sizes = new Float64Array(this.#x.length);
    this.#space.conditions.problem.magnitudes?.(this.#moved, sizes);
    return sizes[row];
  }
}
