import type { Limit, Mover } from "../game/mover.ts";
import type { Conditions } from "../piece/conditions.ts";
import type { Piece } from "../piece/piece.ts";
import type { Point } from "../piece/point.ts";

/** How hard an answer is questioned. With none, the later levels only follow the pieces that they already know. */
export enum Scrutiny {
  None,
  Light,
  Full,
}

/** Why some levels have no equilibrium after the earlier decisions in `point`. */
export type Failure = { readonly point: Point } & (
  | { readonly kind: "unanswered" }
  | { readonly kind: "uncleared"; readonly level: number }
  | { readonly kind: "undefined"; readonly mover: Mover }
  | { readonly kind: "unbounded"; readonly mover: Mover; readonly place: number }
  | { readonly kind: "infeasible"; readonly mover: Mover; readonly unmet: readonly Limit[] }
  | { readonly kind: "gains"; readonly mover: Mover; readonly gain: number; readonly better: Point }
);

export function isFailure(answer: object): answer is Failure {
  return "kind" in answer;
}

/** A level and all that follow it, as the level before sees them. */
export interface Subgame {
  readonly conditions: Conditions;
  /** Counts the times that scrutiny overturned an answer. Each time, answers given before it are in doubt. */
  readonly revisions: number;
  /** Whether, as far as is known, any solution of the conditions is the answer. */
  readonly isPlain: boolean;
  /** Who moves next, if that is one mover alone in a level before the last. */
  readonly loneMover?: Mover;
  /** Roughly the arithmetic of one answer. */
  readonly cost: number;
  /** Counts an answer, lets the event loop turn, and throws if the search is to stop. */
  tick(): Promise<void>;
  /** The equilibrium after the earlier decisions in the point, and of several the one that the chooser likes best. */
  respond(point: Point, chooser: Mover, scrutiny: Scrutiny): Promise<Piece | Failure>;
}
