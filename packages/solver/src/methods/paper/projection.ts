import { clamp, naturalResidual } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { PAPER } from "../../settings.ts";
import { verdictOn } from "../../verdict/verdict.ts";
import type { Limits, Steps } from "../method.ts";

/** The modified projection (extragradient) method, as Xu and Cao (2016) run it. */
export function* modifiedProjection(space: Workspace, point: Point, { tolerance, tau }: Limits): Steps {
  const { x, f } = point;
  const { lower, upper } = space;
  const shortStep = Math.min(PAPER.shortStep, PAPER.shareOfTolerance * tolerance);
  const [trial, trialF] = [space.vectors.take(), space.vectors.take()];

  for (;;) {
    yield { residual: naturalResidual(space, x, f), step: 1 };
    for (let i = 0; i < x.length; i++) trial[i] = clamp(x[i] - tau * f[i], lower[i], upper[i]);
    if (!space.conditions.evaluate(trial, trialF)) return { ending: "diverged" };
    let squares = 0;
    for (let i = 0; i < x.length; i++) {
      const next = clamp(x[i] - tau * trialF[i], lower[i], upper[i]);
      squares += (next - x[i]) ** 2;
      x[i] = next;
    }
    if (squares === Infinity || !space.conditions.evaluate(x, f)) return { ending: "diverged" };
    if (Math.sqrt(squares) < shortStep)
      return { ending: verdictOn(space, point, tolerance, "rough") === "solved" ? "solved" : "stalled" };
  }
}
