import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import type { Refusal } from "../verdict/refusal.ts";

/**
 * How an attempt ended, with its point
 * - solved: an answer, which the verdict has accepted;
 * - close: so near to an answer that only the last digits are missing;
 * - stalled: where no step helps;
 * - diverged: far along the way by which variables run off;
 * - undefined: where F is not defined.
 */
export type Ending = "solved" | "close" | "stalled" | "diverged" | "undefined";

export interface Result {
  readonly ending: Ending;
  /** Why a point with a small residual was not accepted. */
  readonly refusal?: Refusal;
}

/** Where a method stands, at its point. */
export interface Progress {
  readonly residual: number;
  /** The share of the latest step that was taken. */
  readonly step: number;
}

export interface Limits {
  readonly tolerance: number;
  /** The step of the projection method. */
  readonly tau: number;
  /** How many iterations a method may take if it has no limit of its own. */
  readonly iterations: number;
}

/** A method yields before each iteration. Its caller stops it by not resuming it. */
export type Steps = Generator<Progress, Result, void>;

/** Moves the point, at which F must be defined. Whatever vectors it takes are taken back when it ends. */
export type Method = (space: Workspace, point: Point, limits: Limits) => Steps;
