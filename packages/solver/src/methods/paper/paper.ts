import { naturalResidual } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { PAPER } from "../../settings.ts";
import { verdictOn } from "../../verdict/verdict.ts";
import type { Limits, Steps } from "../method.ts";
import { PaperSystem } from "./paper-system.ts";

/** Algorithm 1 of Xu and Cao (2016). */
export function* paperNewton(space: Workspace, point: Point, { tolerance }: Limits): Steps {
  const { x, f } = point;
  const system = new PaperSystem(space);
  const [trial, trialF, direction] = [space.vectors.take(), space.vectors.take(), space.vectors.takeLifted()];

  for (let iteration = 1, step = 1; ; iteration++) {
    const theta = system.merit(x, f, 0);
    if (Math.sqrt(2 * theta) < tolerance && verdictOn(space, point, tolerance, "rough") === "solved")
      return { ending: "solved" };
    if (theta === Infinity) return { ending: "diverged" };
    yield { residual: naturalResidual(space, x, f), step };
    const mu = PAPER.smoothing / (iteration * x.length);
    system.linearise(x, f, mu);
    if (!space.vectors.scope(() => findDirection(space, system, direction))) return { ending: "stalled" };
    const merit = system.merit(x, f, mu * theta);
    for (step = 1; ; step *= PAPER.backtrack) {
      if (step < PAPER.shortestStep || merit === 0) return { ending: "stalled" };
      for (let i = 0; i < x.length; i++) trial[i] = x[i] + step * direction[i];
      if (!space.conditions.evaluate(trial, trialF)) continue;
      const reached = system.merit(trial, trialF, mu * system.merit(trial, trialF, 0));
      if (reached <= (1 - PAPER.decrease * step) * merit) break;
    }
    x.set(trial);
    f.set(trialF);
  }
}

/** Solves S'·direction = −S, with the Sherman-Morrison formula for the rank-one term. */
function findDirection(space: Workspace, system: PaperSystem, direction: Float64Array): boolean {
  const { variables } = space;
  const { diagonal, rhs } = space.matrix;
  const response = space.vectors.takeLifted();
  for (let i = 0; i < variables; i++) {
    diagonal[i] += PAPER.shift;
    rhs[i] = -system.values[i];
  }
  if (!space.matrix.factor() || !space.matrix.solve(direction, PAPER.accuracy)) return false;
  rhs.set(system.byTheta);
  if (!space.matrix.solve(response, PAPER.accuracy)) return false;
  const share = system.thetaSlope(direction) / (1 + system.thetaSlope(response));
  for (let i = 0; i < variables; i++) direction[i] -= share * response[i];
  return Number.isFinite(share);
}
