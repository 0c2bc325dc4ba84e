import type { Ending, Run, Steps } from "../run.ts";
import { fitScales } from "../scaling.ts";
import { interiorPoint } from "./interior.ts";
import { type NewtonPlan, smoothingNewton } from "./newton.ts";
import { proximalPoint } from "./proximal.ts";
import { SmoothedMap } from "./smoothed-map.ts";
import { Starts } from "./start.ts";

const COLD: NewtonPlan = { smoothing: 0.01, patience: 12 };
const NEAR: NewtonPlan = { smoothing: 0, patience: 2 };

/** One try at the problem. It is skipped if `prepare` finds no point to start from. */
interface Attempt {
  readonly phase: string;
  prepare(): boolean;
  steps(): Steps;
}

/** The default: Newton's method, and if it stalls, everything else. */
export function safeNewton(run: Run): Steps {
  return attemptInTurn(run, newtonAttempts);
}

export function interiorAlone(run: Run): Steps {
  return attemptInTurn(run, interiorAttempts);
}

function* attemptInTurn(run: Run, attempts: (run: Run, starts: Starts) => Iterable<Attempt>): Steps {
  const { space } = run;
  let failure: Ending = "undefined";
  let failures = 0;
  for (const { phase, prepare, steps } of attempts(run, new Starts(run))) {
    if (failures > 2 && run.iterations > budget(run)) break;
    if (!prepare()) continue;
    run.phase = phase;
    space.scalesProven = false;
    const ending = yield* steps();
    space.scalesProven = ending === "solved";
    if (ending === "solved") return ending;
    if (failure === "undefined" || ending === "diverged") failure = ending;
    failures++;
  }
  return failure;
}

/** After this many iterations no new attempt begins. It counts work, not time, so that results are repeatable. */
function budget({ space }: Run): number {
  return Math.min(2500, 6e7 / (space.jacobian.entries.length + 1));
}

function* newton(run: Run, plan: NewtonPlan): Steps {
  const ending = yield* smoothingNewton(run, new SmoothedMap(run.space), plan);
  return ending === "enough" ? "stalled" : ending;
}

function* newtonAttempts(run: Run, starts: Starts): Generator<Attempt> {
  const { space } = run;
  const { start, warm } = run.settings;
  const cold = (): Steps => newton(run, COLD);
  if (warm) {
    const prepare = (): boolean => (space.scalesProven || starts.findScales(start)) && starts.place(start);
    yield { phase: "newton", prepare, steps: () => newton(run, NEAR) };
  }
  if (!starts.findScales(start)) return;
  yield { phase: "newton", prepare: () => starts.place(start), steps: cold };
  yield* polish(run, starts);
  const afresh = (): boolean => starts.findScales(undefined) && starts.place(start);
  yield { phase: "interior", prepare: afresh, steps: () => interiorPoint(run, 1) };
  yield* polish(run, starts);
  run.sharpen();
  yield { phase: "proximal", prepare: afresh, steps: () => proximalPoint(run, Math.min(200, budget(run) / 4)) };
  yield* polish(run, starts);
  for (let round = 0; round < 60; round++) {
    const prepare = (): boolean => restart(run, starts, round);
    if (round % 6 === 5) yield { phase: "restart", prepare, steps: () => proximalPoint(run, 100) };
    else yield { phase: "restart", prepare, steps: round % 3 === 1 ? () => interiorPoint(run, 0.1) : cold };
    yield* polish(run, starts);
  }
}

function* interiorAttempts(run: Run, starts: Starts): Generator<Attempt> {
  const { start } = run.settings;
  if (!starts.findScales(start)) return;
  yield { phase: "interior", prepare: () => starts.place(start), steps: () => interiorPoint(run, 1) };
  run.sharpen();
  for (let round = 0; round < 30; round++) {
    const depth = round % 2 === 0 ? 10 : 0.01;
    yield { phase: "interior", prepare: () => restart(run, starts, round), steps: () => interiorPoint(run, depth) };
  }
}

/** Goes on from where an attempt ended, with exact Jacobians and scales fitted to that point, if it came close. */
function* polish(run: Run, starts: Starts): Generator<Attempt> {
  const { space } = run;
  const { x, f } = starts;
  if (!run.cameClose) return;
  const prepare = (): boolean => {
    if (!space.evaluate(x, f)) return false;
    run.sharpen();
    fitScales(space, x, f, true);
    return true;
  };
  yield { phase: "rescaled", prepare, steps: () => newton(run, COLD) };
}

function restart(run: Run, starts: Starts, round: number): boolean {
  if (!starts.findScales(undefined)) return false;
  if (round === 0) return starts.place(undefined);
  if (!starts.scatter(1 + Math.floor(round / 15)) && !starts.scatter(1) && !starts.scatter(3)) return false;
  if (round % 2 === 0) fitScales(run.space, starts.x, starts.f, true);
  return true;
}
