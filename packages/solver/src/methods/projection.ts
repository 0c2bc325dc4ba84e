import { clamp } from "../box.ts";
import type { Run, Steps } from "../run.ts";
import { accept } from "../verdict/accept.ts";
import { startAsGiven } from "./plain-start.ts";

/** The paper stops once a step is shorter than this, for a tolerance of 0.01 or more. */
const SHORT_STEP = 1e-4;

/** The modified projection (extragradient) method, as Xu and Cao (2016) run it. */
export function* modifiedProjection(run: Run): Steps {
  const { space } = run;
  const { lower, upper } = space;
  const { tau, tolerance } = run.settings;
  const shortStep = Math.min(SHORT_STEP, tolerance / 100);
  const [x, f, trial, trialF] = ["x", "f", "trial", "trialF"].map((name) => space.vector(name));
  startAsGiven(run, x);
  run.visitUndefined(x);
  if (!space.evaluate(x, f)) return "undefined";
  run.visit(x, f);

  for (;;) {
    yield;
    for (let i = 0; i < x.length; i++) trial[i] = clamp(x[i] - tau * f[i], lower[i], upper[i]);
    if (!space.evaluate(trial, trialF)) return "diverged";
    let squares = 0;
    for (let i = 0; i < x.length; i++) {
      const next = clamp(x[i] - tau * trialF[i], lower[i], upper[i]);
      squares += (next - x[i]) ** 2;
      x[i] = next;
    }
    if (squares === Infinity || !space.evaluate(x, f)) return "diverged";
    run.visit(x, f);
    if (Math.sqrt(squares) < shortStep) return accept(run, { x, f }, "rough") ? "solved" : "stalled";
  }
}
