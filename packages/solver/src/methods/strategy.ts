import { project } from "../box.ts";
import type { Run, Steps } from "../run.ts";
import { acceptRoughly } from "../verdict/accept.ts";
import { FischerBurmeister } from "./fischer-burmeister.ts";
import { PaperSystem } from "./paper-system.ts";
import { startAsGiven } from "./start.ts";

export function* safeNewton(run: Run): Steps {
  const { space } = run;
  const { lower, upper, diagonal, rowScale, rhs } = space;
  const system = new PaperSystem(space);
  const phi = new FischerBurmeister();
  const [x, f, trial] = ["x", "f", "trial"].map((name) => space.vector(name));
  const direction = space.liftedVector("direction");
  const merits: number[] = [];
  startAsGiven(run, x);
  project(space, x, x);
  run.visitUndefined(x);
  if (!space.evaluate(x, f)) return "undefined";
  for (let iteration = 1; iteration < 200; iteration++) {
    run.visit(x, f);
    if (run.residual <= run.settings.tolerance && acceptRoughly(run, x, f)) return "solved";
    yield;
    merits.push(system.merit(x, f, 0));
    const c = merits[merits.length - 1] / (iteration * x.length);
    space.differentiate(x);
    for (let i = 0; i < x.length; i++) {
      const free = lower[i] < upper[i];
      phi.at(x[i] - lower[i], upper[i] - x[i], f[i], c);
      rhs[i] = free ? -phi.value : 0;
      diagonal[i] = free ? phi.byX + 1e-9 : 1;
      rowScale[i] = free ? phi.byF : 0;
    }
    if (!space.factor() || !space.solve(direction, 1e-8)) return "stalled";
    const worst = Math.max(system.merit(x, f, c), ...merits.slice(-5));
    for (run.step = 1; ; run.step /= 2) {
      if (run.step < 1e-10) return "stalled";
      for (let i = 0; i < x.length; i++) trial[i] = x[i] + run.step * direction[i];
      if (space.evaluate(trial, f) && system.merit(trial, f, c) <= (1 - 1e-4 * run.step) * worst) break;
    }
    x.set(trial);
  }
  return "stalled";
}

export const interiorAlone = safeNewton;
