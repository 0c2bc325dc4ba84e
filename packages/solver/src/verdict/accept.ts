import { naturalResidual, project } from "../box.ts";
import type { Run } from "../run.ts";

/** Checks the nearest point of the box, and makes it the run's answer if it passes. */
export function acceptRoughly(run: Run, x: Float64Array, _f: Float64Array): boolean {
  const { space } = run;
  const [point, values] = [space.vector("candidate"), space.vector("candidateF")];
  project(space, x, point);
  if (!space.evaluate(point, values) || naturalResidual(space, point, values) > run.settings.tolerance) return false;
  run.best.set(point);
  return true;
}
