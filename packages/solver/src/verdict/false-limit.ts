import { clamp } from "../box.ts";
import type { Workspace } from "../workspace.ts";

export interface Evidence {
  readonly x: Float64Array;
  /** The size of each condition's terms. */
  readonly terms: Float64Array;
  readonly influence: Float64Array;
  /** A variable that makes up less than this share of every condition has faded from the problem. */
  readonly faint: number;
}

const HALVINGS = 50;

/**
 * Finds a condition that holds only because its variable has run so far that its effect is lost in rounding, as with
 * exp(−x) or 1 − tanh(x). Such variables are drawn back towards 0. If the condition then returns gradually, it was
 * never 0. If it returns at a corner, as max(0, 5 − x) does, or not at all, the point is sound.
 */
export function isFalseLimit(space: Workspace, { x, terms, influence, faint }: Evidence): boolean {
  const { lower, upper } = space;
  const faded: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (x[i] > lower[i] && x[i] < upper[i] && x[i] !== 0 && influence[i] * Math.abs(x[i]) < faint) faded.push(i);
  }
  if (faded.length === 0) return false;

  const [point, here, there] = ["drawnBack", "faded", "returned"].map((name) => space.vector(name));
  const drawBack = (variables: readonly number[], share: number): void => {
    point.set(x);
    for (const i of variables) {
      const home = clamp(0, lower[i], upper[i]);
      point[i] = home + share * (x[i] - home);
    }
    space.evaluate(point, there);
  };
  space.evaluate(x, here);
  drawBack(faded, 2 ** -HALVINGS);
  const row = faded.find((i) => Math.abs(there[i] - here[i]) > 100 * faint * terms[i]);
  if (row === undefined) return false;

  const changeAt = (halvings: number): number => {
    drawBack(faded, 2 ** -halvings);
    return Math.abs(there[row] - here[row]);
  };
  const noticeable = Math.max(1e-13 * terms[row], 1e-300);
  let [flat, changed] = [0, HALVINGS];
  while (changed - flat > 1e-6) {
    const middle = (flat + changed) / 2;
    if (changeAt(middle) > noticeable) changed = middle;
    else flat = middle;
  }
  // Ten times as far past a corner, the change is at least ten times as large.
  return changed < 1e-2 || changeAt(changed + 1e-3) < 5 * changeAt(changed + 1e-4);
}
