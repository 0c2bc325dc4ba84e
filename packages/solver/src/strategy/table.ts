import { affineScaling } from "../methods/affine-scaling.ts";
import { proximalHomotopy } from "../methods/homotopy/proximal.ts";
import { interiorPoint } from "../methods/interior/interior.ts";
import type { Ending, Method } from "../methods/method.ts";
import { type NewtonPlan, smoothingNewton } from "../methods/newton/newton.ts";
import { paperNewton } from "../methods/paper/paper.ts";
import { modifiedProjection } from "../methods/paper/projection.ts";
import { pivotingNewton } from "../methods/pivoting/pivoting.ts";
import { tatonnement } from "../methods/tatonnement.ts";
import type { SolveMethod } from "../options.ts";
import { INTERIOR, NEWTON } from "../settings.ts";
import type { Sign } from "./signs.ts";
import type { Start } from "./starts.ts";

/** The names that results give to the parts of a solve. */
export type Phase = "newton" | "interior" | "rescaled" | "proximal" | "restart" | "paper" | "projection";

export type Attempt = readonly [when: Sign, from: Start, method: Method, phase: Phase];

export interface Strategy {
  /** Tried in order until one solves. */
  readonly first: readonly Attempt[];
  /** Then these, round after round, while work is left. */
  readonly restarts: readonly Attempt[];
  /** What goes on from where an attempt ended, in turn, for as long as the ending is listed here. */
  readonly after: Partial<Record<Ending, readonly Attempt[]>>;
}

const newton =
  (plan: NewtonPlan): Method =>
  (space, point, limits) =>
    smoothingNewton(space, point, limits, plan);
const interior =
  (depth: number): Method =>
  (space, point, limits) =>
    interiorPoint(space, point, limits, depth);
const [activeSet, cold, close] = [NEWTON.activeSet, NEWTON.cold, NEWTON.close].map(newton);
const patient = newton(NEWTON.patient);
const [deep, shallow] = [interior(INTERIOR.depth.deep), interior(INTERIOR.depth.shallow)];

const NEWTON_FIRST: Strategy = {
  first: [
    ["warm", "warm", activeSet, "newton"],
    ["good start", "completed", activeSet, "newton"],
    ["mostly linear", "given", deep, "interior"],
    ["always", "given", cold, "newton"],
    ["in a tail", "afresh", tatonnement, "restart"],
    ["not mostly linear", "afresh", deep, "interior"],
    ["work left", "afresh", pivotingNewton, "restart"],
    ["work left", "unscaled", affineScaling, "rescaled"],
    ["work left", "origin", patient, "restart"],
    ["work left", "afresh", proximalHomotopy, "proximal"],
    ["work left", "unscaled", tatonnement, "restart"],
  ],
  restarts: [
    ["work left", "elsewhere", deep, "restart"],
    ["work left", "elsewhere", cold, "restart"],
    ["work left", "elsewhere", affineScaling, "restart"],
    ["work left", "elsewhere", proximalHomotopy, "restart"],
    ["work left", "elsewhere", patient, "restart"],
  ],
  after: {
    close: [
      ["not in a tail", "here", close, "rescaled"],
      ["work left", "here", affineScaling, "rescaled"],
    ],
  },
};

const INTERIOR_ALONE: Strategy = {
  first: [["always", "given", deep, "interior"]],
  restarts: [
    ["work left", "elsewhere", deep, "interior"],
    ["work left", "elsewhere", shallow, "interior"],
  ],
  after: { close: [["always", "here", shallow, "interior"]] },
};

function alone(method: Method, phase: Phase): Strategy {
  return { first: [["always", "verbatim", method, phase]], restarts: [], after: {} };
}

export const STRATEGIES: Record<SolveMethod, Strategy> = {
  newton: NEWTON_FIRST,
  interior: INTERIOR_ALONE,
  paper: alone(paperNewton, "paper"),
  projection: alone(modifiedProjection, "projection"),
};
