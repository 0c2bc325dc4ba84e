import { listed } from "../diagnostics/phrases.ts";
import { type Expr, indexed } from "../model/expression.ts";
import type { Agent, Family } from "../model/model.ts";
import { flat } from "./layout.ts";
import type { Move } from "./moves.ts";
import { elementText, TEXT } from "./text.ts";
import { Writer } from "./writer.ts";

/** One agent's problem at one stage, in words and model text. */
export interface MoveText {
  /** A number or a formula of data, and null for none. */
  readonly stage: string | null;
  readonly mover: string;
  readonly decides: readonly string[];
  /** The flows that it does not decide, and whose price it takes as given. */
  readonly takes: readonly string[];
  readonly sense: "maximise" | "minimise";
  readonly objective: string;
  readonly constraints: readonly string[];
}

export const FORESIGHT =
  "Each mover foresees the equilibrium of all later stages, and takes what is earlier or simultaneous as given. The conditions are those of the last stage.";

function textOf({ indices }: Family, formula: Expr): string {
  return flat(new Writer(TEXT).within(indices, [formula]).write(formula).doc);
}

function nameOf(family: Family, subscripts: readonly Expr[] = family.indices.map(indexed)): string {
  return elementText(
    family,
    subscripts.map((subscript) => textOf(family, subscript)),
  );
}

export function moveText({ stage, agent, decides, takes, sense, objective, constraints }: Move): MoveText {
  return {
    stage: typeof stage !== "number" ? textOf(agent, stage) : stage < Infinity ? String(stage) : null,
    mover: nameOf(agent),
    decides: decides.map((each) => nameOf(each)),
    takes: takes.map((each) => nameOf(each)),
    sense,
    objective: textOf(agent, objective.value),
    constraints: constraints.map(({ family, value }) => `${nameOf(family)}: ${textOf(family, value)}`),
  };
}

/** A heading, and the lines under it. */
export function moveLines({ stage, mover, decides, takes, sense, objective, constraints }: MoveText): string[] {
  const acts = [
    ...(decides.length > 0 ? [`chooses ${listed(decides, Infinity)}`] : []),
    ...(takes.length > 0 ? [`takes the price of ${listed(takes, Infinity)} as given`] : []),
  ];
  return [
    `${stage === null ? "Last" : `Stage ${stage}`}: ${mover} ${acts.join(", and ")}`,
    `to ${sense} ${objective}`,
    ...constraints.map((constraint) => `subject to ${constraint}`),
  ];
}

export function coalitionText(coalition: Agent): string {
  const members = (coalition.allies ?? []).map(({ agent, subscripts }) => nameOf(agent, subscripts));
  const tests = coalition.guards.map((guard) => textOf(coalition, guard));
  return `${tests.length > 0 ? `Where ${tests.join(" and ")}, ` : ""}${listed(members, Infinity)} maximise the sum of their profits, as ${nameOf(coalition)}.`;
}
