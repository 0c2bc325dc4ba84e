import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { grouped, plural } from "../diagnostics/phrases.ts";
import { LIMITS } from "../limits.ts";
import type { Condition, Constraint, Named, Party, Variable } from "../model/model.ts";

const figure = (value: number): string => (Number.isFinite(value) ? String(value) : value > 0 ? "inf" : "-inf");

/** Mistakes in how variables, bounds and conditions fit together. `element` is the name of the first one at fault. */
export const pairingFault = {
  tooManyVariables: ({ name, span }: Named, own: number, total: number): Diagnostic =>
    error(
      "limit",
      span,
      `The model has ${plural(total, "variable")}, past the limit of ${grouped(LIMITS.variables)}; '${name}' has ${grouped(own)} of them.`,
      "Use smaller sets, or list only the combinations that occur in a set of tuples.",
    ),
  crossedBounds: ({ span }: Variable, element: string, lower: number, upper: number): Diagnostic =>
    error(
      "crossed-bounds",
      span,
      `The bounds of ${element} ${lower > upper ? "are crossed" : "leave it no value"}: its lower bound is ${figure(lower)} and its upper bound is ${figure(upper)}.`,
    ),
  undefinedBound: (
    variable: Variable,
    element: string,
    which: "lower" | "upper" | "start",
    value: number,
  ): Diagnostic =>
    error(
      "nan",
      variable[which]?.span ?? variable.span,
      `The ${which === "start" ? which : `${which} bound`} of ${element} is ${Number.isNaN(value) ? "not a number (NaN)" : "infinite"}.`,
    ),
  negativeFlow: ({ span }: Variable, element: string, lower: number): Diagnostic =>
    error(
      "bounds",
      span,
      `A flow cannot go below 0, but the lower bound of ${element} is ${figure(lower)}.`,
      "For trade in both directions declare two flows.",
    ),
  impossibleSide: ({ span }: Constraint, element: string): Diagnostic =>
    error("infinite", span, `${element} can never hold, since one of its sides is infinite.`),
  missingParty: (party: Party, element: string, agent: string): Diagnostic =>
    error(
      "missing-agent",
      party.span,
      `${element} is traded with ${agent}, which does not exist.`,
      "Leave such elements out of the flow with 'where'.",
    ),
  missingVariable: (condition: Condition, element: string, variable: string): Diagnostic =>
    error(
      "missing-variable",
      condition.variable?.span ?? condition.span,
      `${element} complements ${variable}, which does not exist.`,
      "Leave such elements out of the condition with 'where'.",
    ),
  undetermined: (variable: Variable, element: string): Diagnostic =>
    variable.role === "market"
      ? error(
          "undetermined",
          variable.span,
          `No condition determines ${element}.`,
          "Widen a condition to cover it, leave it out with 'where', or fix it with equal bounds.",
        )
      : error(
          "undetermined",
          variable.span,
          `Nothing determines ${element}: it is in no cost, revenue or constraint of ${variable.role === "flow" ? "the agents that trade it" : "its agent"}.`,
          "Use it, remove it, or fix it with equal bounds.",
        ),
  determinedTwice: (first: Condition, second: Condition, element: string): Diagnostic => ({
    ...error(
      "determined-twice",
      second.span,
      first === second
        ? `${element} is determined twice, by two elements of '${first.name}'.`
        : `${element} is determined twice, by both '${first.name}' and '${second.name}'.`,
      "Each element of a variable takes exactly one condition.",
    ),
    related: first === second ? [] : [{ message: "The other condition is here.", span: first.span }],
  }),
  wrongForm: (condition: Condition, element: string, lower: number, upper: number): Diagnostic =>
    error(
      "condition-form",
      condition.span,
      `${condition.relation?.sense === "==" ? "An equation needs a variable with no bounds" : "An inequality needs a variable with a lower bound only"}, but ${element} runs from ${figure(lower)} to ${figure(upper)}.`,
      "Change the bounds, or write the condition as a bare expression, which suits any bounds.",
    ),
  idleConstraint: ({ name, span, agent }: Constraint): Diagnostic => ({
    severity: "warning",
    code: "idle-constraint",
    span,
    message: `'${name}' holds no decision of ${agent === undefined ? "any agent" : "its agent"}, so nobody can act to meet it.`,
    fix: "To let a price or another market variable meet it, write it as a 'condition'.",
  }),
};
