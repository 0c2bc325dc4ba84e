import { listed, type Message } from "@clsc/dsl";
import type { Derivative, NoDerivative } from "./api.ts";

interface Context {
  /** The result's name. */
  readonly of: string;
  /** The constraints and variables that are at a threshold. */
  readonly edges: readonly string[];
}

const REASONS: Readonly<Record<NoDerivative, (context: Context) => readonly [cause: string, fix?: string]>> = {
  "not-unique": ({ of }) => [
    `${of} is not unique, so other equilibria give it other values`,
    "Ask for a total that is the same in all of them, or add a small quadratic cost that singles one out.",
  ],
  threshold: ({ edges }) => [
    `the equilibrium is at a threshold of ${listed(edges, 4)}, where a rise and a fall have different effects`,
    "Use --set to move a little to either side.",
  ],
  tie: () => [
    "the equilibrium is not unique and any change breaks the tie, so a rise and a fall can have different effects",
    "A sweep across the value shows both sides.",
  ],
  kink: () => [
    "a formula is at a kink or a jump of abs, min, max, floor or mod",
    "Use --set to move a little to either side.",
  ],
  structural: () => [
    "a change may alter the model's sets, subscripts or tests",
    "A sweep shows the effect of whole steps.",
  ],
  infinite: () => ["the parameter, the result or the slope is not a finite number"],
  singular: () => [
    "the linearised conditions are singular here, as at a fold or a multiple root",
    "A sweep across the value shows what happens.",
  ],
};

/** One warning for each reason that occurs. */
export function reasonWarnings(derivatives: readonly Derivative[], context: Context): Message[] {
  return Object.entries(REASONS).flatMap(([reason, wording]): Message[] => {
    const names = derivatives.filter((each) => each.reason === reason).map(({ parameter }) => parameter);
    if (names.length === 0) return [];
    const [cause, fix] = wording(context);
    const which = names.length === derivatives.length && names.length > 1 ? "any parameter" : listed(names, 4);
    const message = `The derivative of ${context.of} does not exist for ${which}: ${cause}.`;
    return [{ severity: "warning", code: reason, message, ...(fix === undefined ? {} : { fix }) }];
  });
}
