import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { HOMOTOPY, RUNAWAY } from "../../settings.ts";
import type { Limits, Steps } from "../method.ts";
import { Arc } from "./arc.ts";

/**
 * Adds to F a proximal term that pulls x towards its start, and follows that problem's answer while the pull fades.
 * Where F is not monotone the path folds back, and the pull must grow again for a while, so the steps go by arc
 * length. The path cannot end in a local minimum of the merit: it reaches a solution, or runs away and shows why.
 * It leaves the last digits to Newton's method.
 */
export function* proximalHomotopy(space: Workspace, point: Point, limits: Limits): Steps {
  const { logPull: pulls, stride: strides, runaway } = HOMOTOPY;
  const arc = new Arc(space, point);
  while (!(yield* arc.correct())) {
    arc.retreat();
    arc.logPull += pulls.rise;
    if (arc.logPull > pulls.most) return { ending: "stalled" };
  }
  const strongest = arc.logPull + pulls.mostRegained;
  let [stride, growth]: number[] = [strides.first, 0];
  const hasRunAway = (least: { extent: number; growth: number }): boolean =>
    growth > least.growth && arc.map.extent > least.extent;
  while (arc.logPull > pulls.last && arc.map.extent < RUNAWAY.extent) {
    const [extent, logPull] = [arc.map.extent, arc.logPull];
    arc.keep();
    for (; ; stride /= strides.cut) {
      if (stride < strides.shortest || arc.iterations >= limits.iterations || arc.logPull > strongest) {
        return { ending: hasRunAway(runaway.lost) ? "diverged" : "stalled" };
      }
      const began = arc.iterations;
      arc.predict(stride);
      if (yield* arc.correct()) {
        if (arc.iterations - began <= strides.easy) stride = Math.min(strides.longest, 2 * stride);
        break;
      }
      arc.retreat();
    }
    growth = Math.log(arc.map.extent / extent) / (logPull - arc.logPull);
  }
  return { ending: hasRunAway(runaway.ended) ? "diverged" : "close" };
}
