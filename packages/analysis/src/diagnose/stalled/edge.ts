import { type Diagnostic, listed } from "@clsc/dsl";
import { originInCondition, Players } from "@clsc/dsl/inspect";
import { figure, variableName } from "../../wording.ts";
import type { Failure } from "../failure.ts";
import { isFeasible } from "../runaway/ray.ts";
import { describe } from "../undefined/describe.ts";

/** The most evaluations that following one variable takes. */
export const EVALUATIONS = 110;
const MOST_HALVINGS = 80;

/** Moves one variable the way that its condition pushes it, and says so if that ends where something is undefined. */
export function edgeError(failure: Failure, row: number): Diagnostic | undefined {
  const { system } = failure;
  const point = failure.x.slice();
  const from = point[row];
  const push = -Math.sign(failure.conditionsAt(point)[row]);
  const pushAt = (value: number): number => {
    point[row] = value;
    const f = failure.conditionsAt(point);
    return f.every(Number.isFinite) ? -push * f[row] : Number.NaN;
  };

  let [inside, outside] = [from, from];
  for (let share = 1e-12; pushAt(outside) > 0; share *= 10) {
    inside = outside;
    const next = from + push * share * Math.max(Math.abs(from), failure.typical[row]);
    outside = Math.max(system.lower[row], Math.min(system.upper[row], next));
    if (share > 1e6 || (outside === system[push > 0 ? "upper" : "lower"][row] && outside === inside)) return undefined;
  }

  for (let halving = 0; halving < MOST_HALVINGS; halving++) {
    const middle = inside * outside < 0 ? 0 : (inside + outside) / 2;
    if (pushAt(middle) > 0) inside = middle;
    else outside = middle;
  }
  if (!Number.isNaN(pushAt(outside))) return undefined;

  // The integral of a push that grows as fast as 1/distance has no limit.
  const gap = 1e-6 * Math.max(Math.abs(outside), failure.typical[row]);
  const isUnbounded =
    pushAt(outside - (push * gap) / 1000) > 900 * pushAt(outside - push * gap) && isFeasible(failure, failure.x, point);
  const rounded = Number(outside.toPrecision(6));
  const isSharp = Number.isNaN(pushAt(rounded));
  const past = Math.max(
    system.lower[row],
    Math.min(system.upper[row], Number((outside + 1e4 * push * gap).toPrecision(3))),
  );
  if (!isSharp && !Number.isNaN(pushAt(past))) pushAt(outside);
  const origin = originInCondition(
    system,
    point,
    failure.conditionsAt(point).findIndex((value) => !Number.isFinite(value)),
  );
  const description = origin && describe(origin);
  // An overflow far out is no edge of the model's own.
  if (description === undefined || description.overflows) return undefined;
  const players = new Players(system);
  const deciders = listed(players.decidersOf(row).map((player) => players.name(player)));
  const [name, edge] = [variableName(system, row), figure(outside)];
  const hasNoMaximum = deciders !== "" && isUnbounded;
  const lead = hasNoMaximum
    ? `The profit of ${deciders} has no maximum: it rises without bound as ${name} nears ${edge}.`
    : `${name} is pushed ${push > 0 ? "up" : "down"} to ${edge}, and its condition is not met on the way.`;
  return {
    severity: "error",
    code: hasNoMaximum ? "unbounded" : "undefined",
    span: description.span,
    message: `${lead} ${isSharp ? "There" : "Beyond that"}, ${description.text}.`,
    fix: `Check the signs and the data, or give ${name} a bound that stops it a little short of ${edge}.`,
  };
}
