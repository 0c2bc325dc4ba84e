import type { System } from "@clsc/dsl";
import { Players, weigh } from "@clsc/dsl/inspect";
import type { Failure } from "../failure.ts";
import { curvedRows, violationOf } from "../infeasible/requirements.ts";
import type { Runaway } from "./fences.ts";

/** How many times the last move of the fences is repeated. Each repeat of a ratio goes about 100 times as far. */
const STRAIGHT = [1e2, 1e6, 1e12];
const BENT = [1, 3, 6];
/** The shares of its terms by which a constraint may be missed: by rounding, and by a power law's fit to a curved one. */
const ROUNDING = 1e-9;
const FIT = 1e-2;

/**
 * Whether those who decide this place can go on from the last fence for good: far out their constraints still hold, and
 * their profit still rises, with prices and rivals staying put. Those who trade what grows go along. The way is tried
 * as a straight ray, and as a power law, which follows a constraint such as y ≤ √x.
 */
export function paysForEver(failure: Failure, runaway: Runaway, place: number): boolean {
  const { system } = failure;
  const { x, earlier } = runaway;
  const movers = moversWith(system, runaway, place);
  const straight = (i: number, times: number): number => x[i] + times * (x[i] - earlier[i]);
  const bent = (i: number, times: number): number =>
    x[i] * earlier[i] > 0 ? x[i] * (x[i] / earlier[i]) ** times : straight(i, 100 ** times);
  const pays = (valueAt: typeof straight, times: number): boolean => {
    const [point, before] = [x.slice(), x.slice()];
    for (const i of movers) [point[i], before[i]] = [valueAt(i, times), valueAt(i, 0.99 * times)];
    return isFeasible(failure, x, point, valueAt === bent ? FIT : ROUNDING) && isRising(system, point, before, movers);
  };
  return STRAIGHT.every((times) => pays(straight, times)) || BENT.every((times) => pays(bent, times));
}

/** Whether each constraint that a move touches holds at its end. Curved ones may be missed by `share` of their terms. */
export function isFeasible(failure: Failure, from: Float64Array, to: Float64Array, share = ROUNDING): boolean {
  const { system, jacobian } = failure;
  const curved = curvedRows(system, jacobian.auxiliaryOrder);
  const [before, after, terms] = [failure.conditionsAt(from), failure.conditionsAt(to), new Float64Array(to.length)];
  system.magnitudes(to, terms);
  return after.every((value, row) => {
    if (value === before[row] || system.unknowns.at(row).variable.role !== "multiplier") return true;
    return Math.abs(violationOf(system, row, value)) <= (curved[row] ? share : ROUNDING) * terms[row];
  });
}

/** What grows with no bound in its way, of the place's deciders and of all who trade that with them. */
function moversWith(system: System, { x, growing }: Runaway, place: number): number[] {
  const players = new Players(system);
  const isOpen = new Set(growing.filter((i) => (x[i] > 0 ? system.upper[i] : -system.lower[i]) === Infinity));
  const [partners, movers] = [new Set(players.decidersOf(place)), new Set([place])];
  for (const player of partners) {
    for (const other of players.placesOf(player, (each) => isOpen.has(each))) {
      movers.add(other);
      for (const partner of players.decidersOf(other)) partners.add(partner);
    }
  }
  return [...movers];
}

/** With the duals at 0, a decision's condition is what a unit more of it loses. A slope may have faded to 0. */
function isRising(system: System, point: Float64Array, before: Float64Array, movers: readonly number[]): boolean {
  const unpriced = point.slice();
  for (const { variable, offset, domain } of system.unknowns.runs)
    if (variable.role === "multiplier") unpriced.fill(0, offset, offset + domain.count);
  const losses = new Float64Array(point.length);
  system.evaluate(weigh(system, unpriced), losses);
  return movers.reduce((sum, i) => sum + losses[i] * (point[i] - before[i]), 0) <= 0;
}
