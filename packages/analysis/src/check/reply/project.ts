import type { OwnProblem, Row } from "./own-problem.ts";

const MOST_SWEEPS = 40;
/** A sweep that moves the point by less than this share of the step has found it. */
const SETTLED = 1e-13;

/**
 * The point nearest to `target` within the bounds and the rows, which were linearised at `from`. It is Hildreth's
 * method: each row's force in turn is set so that the row holds. `forces` are the guess, and are left as found.
 */
export function project(
  problem: OwnProblem,
  from: Float64Array,
  target: Float64Array,
  forces: Float64Array,
): Float64Array {
  const { rows, lower, upper } = problem;
  const pushed = target.slice();
  for (const [at, row] of rows.entries()) push(pushed, row, forces[at]);
  for (let sweep = 0, moved = Infinity; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
    moved = 0;
    for (const [at, row] of rows.entries()) {
      for (let piece = 0, isLast = false; !isLast && piece <= row.positions.length; piece++) {
        const step = forceStep(problem, row, from, pushed);
        const change = row.isEquation ? step.change : Math.max(step.change, -forces[at]);
        isLast = step.isLast || change !== step.change;
        forces[at] += change;
        moved = Math.max(moved, push(pushed, row, change));
        problem.work += row.positions.length / 10;
      }
    }
  }
  return pushed.map((value, at) => Math.max(lower[at], Math.min(upper[at], value)));
}

/** Returns the largest move. */
function push(point: Float64Array, { positions, slopes }: Row, force: number): number {
  let largest = 0;
  for (let k = 0; k < positions.length && force !== 0; k++) {
    point[positions[k]] += force * slopes[k];
    largest = Math.max(largest, Math.abs(force * slopes[k]));
  }
  return largest;
}

/** The slack is piecewise linear in the force. This goes to its root, or to where a variable meets or leaves a bound. */
function forceStep(
  { lower, upper }: OwnProblem,
  { positions, slopes, slack }: Row,
  from: Float64Array,
  pushed: Float64Array,
): { change: number; isLast: boolean } {
  let value = slack;
  for (let k = 0; k < positions.length; k++) {
    const at = positions[k];
    value += slopes[k] * (Math.max(lower[at], Math.min(upper[at], pushed[at])) - from[at]);
  }
  if (value === 0) return { change: 0, isLast: true };
  const sense = -Math.sign(value);
  let [rate, piece] = [0, Infinity];
  for (let k = 0; k < positions.length; k++) {
    const [at, speed] = [positions[k], sense * slopes[k]];
    const toEntry = ((speed > 0 ? lower[at] : upper[at]) - pushed[at]) / speed;
    const toExit = ((speed > 0 ? upper[at] : lower[at]) - pushed[at]) / speed;
    const dust = (SETTLED * (1 + Math.abs(pushed[at]))) / Math.abs(speed);
    if (speed === 0 || toExit <= dust) continue;
    if (toEntry <= dust) rate += speed * speed;
    piece = Math.min(piece, toEntry > dust ? toEntry : toExit);
  }
  const root = Math.abs(value) / rate;
  if (root <= piece && root < Infinity) return { change: sense * root, isLast: true };
  // No force can meet the row, or else none is needed for it.
  if (piece === Infinity) return { change: 0, isLast: true };
  return { change: sense * piece, isLast: false };
}
