import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Entry } from "../load/names.ts";
import { type Expr, indexed } from "../model/expression.ts";
import { type Agent, type Ally, Level, setsOf } from "../model/model.ts";
import { renewed } from "../model/traverse.ts";
import type { Expression, PathStep, Word } from "../syntax/tree.ts";
import type { CheckContext, Scope } from "./context.ts";
import type { Pending } from "./declare.ts";
import { nameFault } from "./name-faults.ts";
import { checkSubscripts, checkValue } from "./operands.ts";

export const stageFault = {
  ofFlow: (span: Span): Diagnostic =>
    error("misplaced", span, "A flow has no stage of its own.", "It is decided at the stage of its earlier end."),
  coalitionTrades: ({ text, span }: Word): Diagnostic =>
    error("coalition", span, `'${text}' is a coalition, which cannot trade.`, "Name one of its members."),
  nested: ({ text, span }: Word): Diagnostic =>
    error("coalition", span, `'${text}' is a coalition, so it cannot be a member of one.`, "List its members here."),
};

/** Whether an agent has a stage or an objective, so that its terms may use profits, prices and duals. */
export function looksAhead({ declaration, extensions, members }: Entry): boolean {
  return (
    [declaration, ...extensions].some((block) => "stage" in block && block.stage !== undefined) ||
    members
      .entries()
      .some(({ declaration: member }) => member.kind === "objective" || (member.kind === "var" && member.bounds.stage))
  );
}

export function checkStage(context: CheckContext, syntax: Expression, scope: Scope): Expr {
  return context.demand(checkValue(context, syntax, scope), Level.Data, "A stage");
}

/** Fills in an agent's stage, or a coalition's members. */
export function defineAgent(context: CheckContext, agent: Agent, { entry, scope, stage }: Pending): void {
  if (stage !== undefined) agent.stage = checkStage(context, stage.syntax, stage.scope);
  if (entry.declaration.kind === "coalition")
    agent.allies = entry.declaration.allies.flatMap((step) => allyOf(context, step, scope) ?? []);
}

function allyOf(context: CheckContext, step: PathStep, scope: Scope): Ally | undefined {
  const { name, span } = step;
  const entry = context.names.get("value", name.text);
  const agent = entry && context.declared.get(entry);
  if (entry === undefined || agent?.kind !== "agent") {
    context.fail(context.excuses(name) ? undefined : nameFault.notAnAgent(name, context.names.names("agent")));
    return undefined;
  }
  context.use(name, entry);
  if (entry.declaration.kind === "coalition") {
    context.fail(stageFault.nested(name));
    return undefined;
  }
  agent.isAllied = true;
  if (step.subscripts.length === 0) {
    const { indices } = renewed(agent.indices);
    return { agent, span, indices, subscripts: indices.map(indexed) };
  }
  return { agent, span, indices: [], subscripts: checkSubscripts(context, step, setsOf(agent), scope) };
}
