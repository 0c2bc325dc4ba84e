import type { Run, Steps } from "../run.ts";
import { smoothingNewton } from "./newton.ts";
import { SmoothedMap } from "./smoothed-map.ts";
import { RUNAWAY } from "./watch.ts";

const ROUNDS = 40;

/**
 * Solves a row of problems that are each pulled towards the last one's answer. The pull makes them monotone, and
 * their answers follow −F even where the merit must rise, which is the way out of its local minima.
 */
export function* proximalPoint(run: Run, budget: number): Steps {
  const { space } = run;
  const map = new SmoothedMap(space);
  const centre = space.vector("centre");
  const last = run.iterations + budget;
  let strength = 1;
  for (let round = 0; round < ROUNDS && run.iterations < last; round++) {
    const began = run.iterations;
    centre.set(map.x);
    map.pull = { centre, strength };
    const ending = yield* smoothingNewton(run, map, { smoothing: 1e-2, patience: 3, enough: 1e-3 });
    if (ending === "solved") return ending;
    if (ending === "enough") {
      if (map.extent > Math.sqrt(RUNAWAY)) return "diverged";
      strength /= run.iterations - began <= 3 ? 4 : 1.5;
    } else {
      map.x.set(centre);
      space.evaluate(map.x, map.f);
      strength *= 5;
    }
  }
  return "stalled";
}
