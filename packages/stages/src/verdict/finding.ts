import type { Agent } from "@clsc/dsl";

/** What a search has to say beside its answer. A number that stands for a decision or a multiplier is a place of x. */
export type Finding =
  /** The last stage has no equilibrium at x, nor wherever else the movers were tried. */
  | { readonly kind: "unanswered" }
  /** No prices were found at which the movers of this stage want what the others offer. */
  | { readonly kind: "uncleared"; readonly stage: number }
  | ({ readonly mover: Who } & (
      | { readonly kind: "undefined" }
      | { readonly kind: "unbounded"; readonly place: number }
      | { readonly kind: "infeasible"; readonly unmet: readonly { readonly place: number; readonly miss: number }[] }
      | {
          readonly kind: "gains";
          readonly gain: number;
          readonly moves: readonly { readonly place: number; readonly to: number }[];
        }
      /** These decisions could take other values at no loss. */
      | { readonly kind: "loose"; readonly places: readonly number[] }
      /** The later stages have another equilibrium, in which it would lose this much. */
      | { readonly kind: "optimistic"; readonly loss: number }
    ));

export interface Who {
  readonly name: string;
  readonly agent: Agent;
}
