import type { Run, Steps } from "../run.ts";
import { accept } from "../verdict/accept.ts";
import type { Workspace } from "../workspace.ts";
import { PaperSystem } from "./paper-system.ts";
import { startAsGiven } from "./plain-start.ts";

const SMOOTHING = 0.004;
const BACKTRACK = 0.23;
const DECREASE = 0.005;
/** Not in the paper, whose S' turns singular wherever flows are not unique. */
const SHIFT = 1e-8;
const SHORTEST_STEP = 1e-16;

/** Algorithm 1 of Xu and Cao (2016). */
export function* paperNewton(run: Run): Steps {
  const { space, settings } = run;
  const system = new PaperSystem(space);
  const [x, f, trial, trialF] = ["x", "f", "trial", "trialF"].map((name) => space.vector(name));
  const direction = space.liftedVector("direction");
  startAsGiven(run, x);
  run.visitUndefined(x);
  if (!space.evaluate(x, f)) return "undefined";
  run.visit(x, f);

  for (let iteration = 1; ; iteration++) {
    const theta = system.merit(x, f, 0);
    if (Math.sqrt(2 * theta) < settings.tolerance && accept(run, { x, f }, "rough")) return "solved";
    if (theta === Infinity) return "diverged";
    yield;
    const mu = SMOOTHING / (iteration * x.length);
    system.linearise(x, f, mu);
    if (!findDirection(space, system, direction)) return "stalled";
    const merit = system.merit(x, f, mu * theta);
    for (run.step = 1; ; run.step *= BACKTRACK) {
      if (run.step < SHORTEST_STEP || merit === 0) return "stalled";
      for (let i = 0; i < x.length; i++) trial[i] = x[i] + run.step * direction[i];
      if (!space.evaluate(trial, trialF)) continue;
      const reached = system.merit(trial, trialF, mu * system.merit(trial, trialF, 0));
      if (reached <= (1 - DECREASE * run.step) * merit) break;
    }
    x.set(trial);
    f.set(trialF);
    run.visit(x, f);
  }
}

/** Solves S'·direction = −S, with the Sherman-Morrison formula for the rank-one term. */
function findDirection(space: Workspace, system: PaperSystem, direction: Float64Array): boolean {
  const { variables, diagonal, rhs } = space;
  const response = space.liftedVector("correction");
  for (let i = 0; i < variables; i++) {
    diagonal[i] += SHIFT;
    rhs[i] = -system.values[i];
  }
  if (!space.factor() || !space.solve(direction, 1e-12)) return false;
  rhs.set(system.byTheta);
  if (!space.solve(response, 1e-12)) return false;
  const share = system.thetaSlope(direction) / (1 + system.thetaSlope(response));
  for (let i = 0; i < variables; i++) direction[i] -= share * response[i];
  return Number.isFinite(share);
}
