import { clamp } from "../box.ts";
import type { Workspace } from "../workspace.ts";
import { isSwamped } from "./swamped.ts";

export interface Evidence {
  readonly x: Float64Array;
  readonly violation: Float64Array;
  /** The share of a condition that a violation may be. */
  readonly relative: number;
  /** The size of each condition's terms, and of the part of them that moves with x. */
  readonly terms: Float64Array;
  readonly reach: Float64Array;
  /** A share of a condition that the accuracy reached cannot tell from nothing. */
  readonly faint: number;
}

/** How far variables are drawn back, in halvings. The nearer stops matter where F is undefined at the farther. */
const STOPS = [4, 16, 64, 256];
const MANY = 10_000;

/**
 * Finds a condition that holds only because a variable has run so far that its effect is lost in rounding, as with
 * exp(−x) or 1 − tanh(x). Such variables are drawn back towards 0. If the condition then returns gradually, it was
 * never 0. If it returns at a corner, as max(0, 5 − x) does, or not at all, the point is sound.
 */
export function isFalseLimit(space: Workspace, evidence: Evidence): boolean {
  const { x, terms, faint } = evidence;
  const { lower, upper } = space;
  const faded = findFaded(space, evidence);
  if (isSwamped(space, evidence, faded)) return true;
  if (faded.length === 0) return false;

  const [moved, here, there] = ["moved", "here", "there"].map((name) => space.vector(name));
  const drawBack = (halvings: number): void => {
    for (const i of faded) {
      const home = clamp(0, lower[i], upper[i]);
      moved[i] = home + 2 ** -halvings * (x[i] - home);
    }
    space.evaluate(moved, there);
  };
  const returnsGradually = (row: number, stop: number): boolean => {
    const changeAt = (halvings: number): number => {
      drawBack(halvings);
      return Math.abs(there[row] - here[row]);
    };
    const sizes = space.scratch(5).subarray(0, x.length).fill(0);
    const noticeable = (): number => {
      space.problem.magnitudes?.(moved, sizes);
      return Math.max(1e-12 * terms[row], 1e-12 * sizes[row] || 0, 1e-290);
    };
    let [flat, changed] = [0, stop];
    while (changed - flat > 1e-6) {
      const middle = (flat + changed) / 2;
      if (changeAt(middle) <= noticeable()) flat = middle;
      else changed = middle;
    }
    // Ten times as far past a corner, the change is at least ten times as large.
    const [near, far] = [changeAt(changed + 1e-4), changeAt(changed + 1e-3)];
    return changed > 1e-4 ? far < 5 * near && near < 1e3 * noticeable() : changeAt(0.5) < 1e3 * faint * terms[row];
  };

  moved.set(x);
  space.evaluate(x, here);
  for (const stop of STOPS) {
    drawBack(stop);
    const row = faded.find((i) => Math.abs(there[i] - here[i]) > Math.max(100 * faint * terms[i], 1e-280));
    if (row !== undefined) return returnsGradually(row, stop);
  }
  return false;
}

/** The variables off their bounds that no condition feels, or whose own condition feels nothing. */
function findFaded(space: Workspace, { x, terms, reach, faint }: Evidence): number[] {
  const { lower, upper } = space;
  const [felt, influence] = [space.scratch(3), space.scratch(5)];
  for (let i = 0; i < x.length; i++) felt[i] = lower[i] < upper[i] ? terms[i] : 0;
  space.jacobian.influence(felt, influence);
  const faded: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (x[i] === lower[i] || x[i] === upper[i] || x[i] === 0) continue;
    // Among very many variables some are always merely small, and testing them costs several iterations' work.
    const size = x.length < MANY ? Math.abs(x[i]) : Math.max(Math.abs(x[i]), space.typical[i]);
    if (influence[i] * size < faint || reach[i] <= faint * terms[i] + 1e-280) faded.push(i);
  }
  return faded;
}
