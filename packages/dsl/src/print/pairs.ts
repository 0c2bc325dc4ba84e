import type { Derivation } from "../derive/derive.ts";
import { negate, termsOf, totalOf } from "../model/algebra.ts";
import { type Expr, isNumber, ref } from "../model/expression.ts";
import { presence } from "../model/guards.ts";
import type { Agent, Condition, Definition, Family, Relation, Variable } from "../model/model.ts";
import { binding, nodesOf, substitute } from "../model/traverse.ts";
import { isPricedByBuyer, isPricedEarly, type Move, movesOf, settledEarly } from "./moves.ts";
import { simplify } from "./simplify.ts";

/** A variable and the function that complements it, for each element of `family`. */
export interface Pair {
  readonly variable: Variable;
  /** The variable itself, or the model's own condition for it. */
  readonly family: Variable | Condition;
  readonly element: Expr;
  /** Absent where there is none, or it is infinite. */
  readonly lower?: Expr;
  readonly upper?: Expr;
  /** Absent for a variable that only its bounds fix. */
  readonly condition?: Expr;
}

/** `element` equals `value`, for each element of `family`. */
export interface Equation {
  readonly family: Family;
  readonly element: Expr;
  readonly value: Expr;
}

/** A model's equilibrium, in the form in which it is shown to people. */
export interface Explanation {
  /** The order of play. With any, the pairs are only those that may be in the last stage. */
  readonly moves: readonly Move[];
  readonly coalitions: readonly Agent[];
  /** Flows, decisions, market variables, multipliers and the auxiliaries of kinks, in that order. */
  readonly pairs: readonly Pair[];
  readonly prices: readonly Equation[];
  /** The lets that the pairs and prices use, however indirectly. */
  readonly definitions: readonly Equation[];
}

/** What the modeller wrote keeps its shape, so that they know it again. */
function slack({ sense, left, right }: Relation, ofEquation: "left" | "right"): Expr {
  const [more, less] = sense === ">=" || (sense === "==" && ofEquation === "left") ? [left, right] : [right, left];
  return totalOf([...termsOf(more), ...termsOf(less).map(negate)].filter((term) => !isNumber(term, 0)));
}

function factsOf({ guards, trade }: Variable): Expr[] {
  const parties = trade === undefined ? [] : [trade.seller, trade.buyer];
  return [...guards, ...parties.flatMap(({ agent, subscripts }) => presence(agent, subscripts))];
}

function pair(variable: Variable, family: Pair["family"], element: Expr, condition?: Expr): Pair {
  const [lower, upper] = [variable.lower, variable.upper].map((bound) => {
    const plain = bound && simplify(bound);
    const isInfinite = plain?.kind === "number" && !Number.isFinite(plain.value);
    return bound === undefined || isInfinite ? undefined : substitute(bound, binding(variable.indices, element.args));
  });
  return { variable, family, element, lower, upper, condition };
}

/** One pair, but for a market variable, whose elements may be shared among several conditions. */
export function pairsOf(variable: Variable, derivation: Derivation): Pair[] {
  const { model } = derivation;
  const own = (condition?: Expr): Pair[] => [pair(variable, variable, ref(variable), condition)];
  const constraint = model.constraints.find(({ multiplier }) => multiplier === variable);
  if (constraint !== undefined) return own(slack(constraint.relation, "right"));
  const derived = derivation.conditions.get(variable);
  if (derived !== undefined) return own(simplify(derived, factsOf(variable)));
  const written = model.conditions.flatMap((condition) => {
    const { variable: element, relation, body } = condition;
    return element?.target === variable
      ? [pair(variable, condition, element, relation ? slack(relation, "left") : variable.kink ? simplify(body) : body)]
      : [];
  });
  return written.length > 0 ? written : own();
}

export function priceOf(flow: Variable, { sides }: Derivation): Equation[] {
  const { seller, buyer } = sides.get(flow) ?? {};
  if (flow.price === undefined || seller === undefined || buyer === undefined) return [];
  const side = isPricedByBuyer(flow) ? negate(buyer) : seller;
  return [{ family: flow, element: ref(flow.price), value: simplify(side, factsOf(flow)) }];
}

const ROLES: readonly Variable["role"][] = ["flow", "decision", "market", "multiplier", "auxiliary"];

export function explain(derivation: Derivation): Explanation {
  const { model } = derivation;
  // No condition reads an excess.
  const shown = model.variables.filter(({ kink }) => kink?.part !== "excess");
  const variables = ROLES.flatMap((role) => shown.filter((variable) => variable.role === role));
  const moves = movesOf(derivation);
  const early = settledEarly(model, moves);
  const pairs = variables.flatMap((variable) => (early.has(variable) ? [] : pairsOf(variable, derivation)));
  const prices = variables.flatMap((flow) =>
    flow.trade && !isPricedEarly(flow, moves) ? priceOf(flow, derivation) : [],
  );
  const used = new Map<Definition, Expr>();
  const pending = [
    ...pairs.flatMap(({ condition, lower, upper }) => [condition, lower, upper]),
    ...[...prices, ...moves.flatMap(({ objective, constraints }) => [objective, ...constraints])].map(
      ({ value }) => value,
    ),
  ];
  for (const formula of pending) {
    for (const node of nodesOf(formula === undefined ? [] : [formula])) {
      if (node.kind !== "ref" || node.target.kind !== "definition" || used.has(node.target)) continue;
      if (node.target.role === "price" || node.target.role === "profit") continue;
      const { role, body, guards } = node.target;
      used.set(node.target, role === "derived" ? simplify(body, guards) : body);
      pending.push(used.get(node.target));
    }
  }
  const definitions = [...model.definitions, ...derivation.named].flatMap((family) => {
    const value = used.get(family);
    return value === undefined ? [] : [{ family, element: ref(family), value }];
  });
  return { moves, coalitions: model.agents.filter(({ allies }) => allies), pairs, prices, definitions };
}
