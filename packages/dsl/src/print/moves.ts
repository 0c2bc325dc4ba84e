import type { Derivation } from "../derive/derive.ts";
import { negate, totalOf } from "../model/algebra.ts";
import { type Expr, indexed, ref } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";
import type { Agent, Family, Model, Variable } from "../model/model.ts";
import { hasStages } from "../model/stages.ts";

/** A formula, for each element of a family. */
interface Line {
  readonly family: Family;
  readonly element: Expr;
  readonly value: Expr;
}

/** What one agent does at one stage. */
export interface Move {
  /** A number where it is written as one, with Infinity for none. */
  readonly stage: number | Expr;
  readonly agent: Agent;
  readonly decides: readonly Variable[];
  /** The flows that its other end decides earlier, and whose price it takes. */
  readonly takes: readonly Variable[];
  readonly sense: "maximise" | "minimise";
  readonly objective: Line;
  /** Each value is a comparison. They are all given with the agent's last move. */
  readonly constraints: readonly Line[];
}

function stageOf(stage: Expr | undefined): Move["stage"] {
  return stage === undefined ? Infinity : stage.kind === "number" ? stage.value : stage;
}

/** False where it depends on data. */
function isBefore(one: Move["stage"], other: Move["stage"]): boolean {
  return typeof one === "number" && typeof other === "number" && one < other;
}

function endsOf({ trade }: Variable): Agent[] {
  return trade === undefined ? [] : [trade.seller.agent, trade.buyer.agent];
}

/** In the order of play, with those whose stage is a formula just before the last. Empty for a model with no stages. */
export function movesOf({ model, accounts }: Derivation): Move[] {
  if (!hasStages(model)) return [];
  const moves = model.agents.flatMap((agent) => {
    const flows = model.variables.filter((flow) => endsOf(flow).includes(agent));
    const takes = flows.filter((flow) =>
      endsOf(flow).some(({ stage }) => isBefore(stageOf(stage), stageOf(agent.stage))),
    );
    const stages = new Map<string, { stage: Move["stage"]; own: Variable[] }>();
    for (const variable of [
      ...model.variables.filter((each) => each.role === "decision" && each.agent === agent),
      ...flows,
    ]) {
      const stage = stageOf(variable.stage ?? agent.stage);
      const key = typeof stage === "number" ? String(stage) : keyOf(stage);
      stages.set(key, { stage, own: [...(stages.get(key)?.own ?? []), variable] });
    }
    const lines = (accounts.get(agent) ?? []).map(({ kind, amount }) =>
      kind === "cost" || kind === "payment" ? negate(amount.body) : amount.body,
    );
    const objective = {
      family: agent,
      element: ref(agent.profit),
      value: agent.objective?.value.body ?? totalOf(lines),
    };
    const constraints = model.constraints
      .filter((each) => each.agent === agent)
      .map((family): Line => {
        const { sense, left, right } = family.relation;
        const element = ref(family.multiplier, family.indices.map(indexed));
        return { family, element, value: { kind: "compare", operator: sense, args: [left, right] } };
      });
    const ordered = [...stages.values()].sort((a, b) => rankOf(a.stage) - rankOf(b.stage) || 0);
    return ordered.map(
      ({ stage, own }, at): Move => ({
        stage,
        agent,
        decides: own.filter((each) => !takes.includes(each)),
        takes: own.filter((each) => takes.includes(each)),
        sense: agent.objective?.sense ?? "maximise",
        objective,
        constraints: at === ordered.length - 1 ? constraints : [],
      }),
    );
  });
  return moves.sort((a, b) => rankOf(a.stage) - rankOf(b.stage) || 0);
}

function rankOf(stage: Move["stage"]): number {
  return typeof stage === "number" ? stage : Number.MAX_VALUE;
}

/** The variables that are settled before the last stage whatever the data, and so have no condition of their own. */
export function settledEarly(model: Model, moves: readonly Move[]): Set<Variable> {
  if (moves.length === 0) return new Set();
  const stages = [
    ...moves.map(({ stage }) => stage),
    ...model.variables.filter(({ role }) => role === "market").map(({ stage }) => stageOf(stage)),
  ];
  const early = moves.filter(({ stage }) => stages.some((other) => isBefore(stage, other)));
  return new Set([
    ...early.flatMap(({ decides }) =>
      decides.filter((each) => !moves.some((move) => !early.includes(move) && move.decides.includes(each))),
    ),
    ...model.variables.filter(
      ({ role, agent }) =>
        role === "multiplier" && agent && moves.every((move) => move.agent !== agent || early.includes(move)),
    ),
  ]);
}

/** Whether the buyer is sure to move after the seller, so that the price is the one at which the buyer takes the flow. */
export function isPricedByBuyer({ trade }: Variable): boolean {
  return trade !== undefined && isBefore(stageOf(trade.seller.agent.stage), stageOf(trade.buyer.agent.stage));
}

/** Whether the end that sets the price looks ahead, so that the price has no formula. */
export function isPricedEarly(flow: Variable, moves: readonly Move[]): boolean {
  const stage = stageOf(endsOf(flow)[Number(isPricedByBuyer(flow))].stage);
  return moves.some((move) => isBefore(stage, move.stage));
}
