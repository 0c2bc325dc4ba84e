import { clamp } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { type Evidence, MANY } from "./evidence.ts";

/** A variable this many times larger than the model's numbers suggest may have run away. */
const FAR = 1e5;
/** Those that are at least this far out are taken to have run with it. */
const WITH_IT = 1e3;

/**
 * Finds a condition that holds only because terms that cancel have outgrown the rest, as in 1 + a − b = 0 with
 * a = b = 1e17. Variables, the `faded` ones above all, may also have run towards 0, as in 1 − 1/q + q/q².
 */
export function isSwamped(space: Workspace, evidence: Evidence, faded: readonly number[]): boolean {
  const { typical } = space;
  const { x, violation, relative } = evidence;
  let extent = 0;
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) > extent * typical[i]) extent = Math.abs(x[i]) / typical[i];
  if (extent > FAR) {
    const runaways = [...x.keys()].filter((i) => Math.abs(x[i]) > WITH_IT * typical[i]);
    if (uncovers(space, evidence, runaways, 2 ** -Math.round(Math.log2(extent)))) return true;
  }
  const isRough = violation.some((value) => Math.abs(value) > relative);
  // What is smaller still is a hair's breadth from a bound, and has had its own test.
  const isTiny = (i: number): boolean =>
    Math.abs(x[i]) > 1e-29 * typical[i] && (isRough || Math.abs(x[i]) * FAR < typical[i]);
  return [faded, x.length < MANY ? [...x.keys()].filter(isTiny) : []].some(
    (some) => some.length > 0 && [2 ** 100, 2 ** 230].some((factor) => uncovers(space, evidence, some, factor)),
  );
}

/**
 * Whether scaling these variables together shrinks a condition's terms, and leaves a violation that they had hidden.
 * If some condition objects to the scaling, it is what holds them so far out, and they are there by right.
 */
function uncovers(space: Workspace, evidence: Evidence, variables: readonly number[], factor: number): boolean {
  const { x, violation, terms, relative } = evidence;
  const { lower, upper, jacobian } = space;
  const { problem } = space.conditions;
  const [moved, there, sizes] = [space.vectors.take(), space.vectors.take(), space.vectors.take()];
  const scaleBy = (by: number): void => {
    moved.set(x);
    for (const i of variables) moved[i] = clamp(by * x[i], lower[i], upper[i]);
    space.conditions.evaluate(moved, there);
  };
  // Terms that cancel go on doing so after a modest scaling. Those that merely meet at a root part at once.
  scaleBy(factor < 1 ? 0.5 : 2);
  const isAtRoot = Uint8Array.from(there, (value, i) => Number(Math.abs(value) > terms[i] / WITH_IT));
  scaleBy(factor);
  sizes.fill(0);
  problem.magnitudes?.(moved, sizes);
  const blur = (i: number): number => Math.abs(violation[i]) + Number.EPSILON * terms[i];
  const shows = (i: number, size: number): boolean =>
    size < terms[i] / WITH_IT && Math.abs(there[i]) > 1e-6 * size && blur(i) > relative * Math.abs(there[i]);
  const rows: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (!(there[i] > 0 ? x[i] > lower[i] : x[i] < upper[i])) continue;
    if (factor < 1 && Math.abs(there[i]) > 0.05 * terms[i] && terms[i] * factor > 100 * blur(i)) return false;
    if (!isAtRoot[i] && Math.abs(there[i]) < terms[i] / WITH_IT && shows(i, sizes[i])) rows.push(i);
  }
  if (rows.length === 0) return false;
  const [lengths, reach] = [space.vectors.takeLifted(), space.vectors.takeLifted()];
  for (let i = 0; i < x.length; i++) lengths[i] = Math.abs(moved[i]);
  space.conditions.differentiateExactly(moved);
  jacobian.reach(lengths, reach);
  return rows.some((i) => shows(i, reach[i]));
}
