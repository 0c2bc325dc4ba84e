import { type Expr, number } from "./expression.ts";
import type { Agent, Model, Party, Variable } from "./model.ts";
import { binding, memoize, substitute } from "./traverse.ts";

const LAST = number(Number.POSITIVE_INFINITY);

/** Whether the model names a stage. Its data may still put everything in one. */
export function hasStages({ agents, variables }: Model): boolean {
  return agents.some(({ stage }) => stage !== undefined) || variables.some(({ stage }) => stage !== undefined);
}

export function stageOfParty({ agent, subscripts }: Party): Expr {
  return agent.stage === undefined ? LAST : substitute(agent.stage, binding(agent.indices, subscripts));
}

/** Whether the agent or one of its decisions has a stage. */
export function isStaged(agent: Agent, model: Model): boolean {
  return agent.stage !== undefined || withStagedDecisions(model).has(agent);
}

const withStagedDecisions = memoize(
  ({ variables }: Model) => new Set(variables.filter(({ stage }) => stage !== undefined).map(({ agent }) => agent)),
);

/** Such a decision may have no slope of its own: it acts through later stages, or moves money within a coalition. */
export function mayActThroughOthers({ stage, agent, trade }: Variable): boolean {
  const deciders = trade === undefined ? [agent] : [trade.seller.agent, trade.buyer.agent];
  return stage !== undefined || deciders.some((each) => each?.stage !== undefined || each?.isAllied);
}
