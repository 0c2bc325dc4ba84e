import type { Ending, Run, Steps } from "../run.ts";
import { grope, isOnFarSlope } from "./groping.ts";
import { interiorPoint } from "./interior.ts";
import { isMostlyLinear } from "./linearity.ts";
import { type NewtonPlan, smoothingNewton } from "./newton.ts";
import { proximalPath } from "./proximal.ts";
import { Starts } from "./start.ts";

const COLD: NewtonPlan = { smoothing: 1, patience: 8, iterations: 120 };
const CLOSE: NewtonPlan = { smoothing: 1e-6, patience: 8, iterations: 60 };
const WARM: NewtonPlan = { smoothing: 0, patience: 2, iterations: 20 };
const MOST_RESCALINGS = 4;
const RESCALING_ITERATIONS = 80;
const MOST_RESTARTS = 60;

/** One try at the problem. It is skipped if `prepare` finds no point to start from. */
interface Attempt {
  readonly phase: string;
  prepare(): boolean;
  steps(): Steps;
}

/** The default: Newton's method, and if it stalls, everything else. */
export function safeNewton(run: Run): Steps {
  return attemptInTurn(run, newtonAttempts(run, new Starts(run)));
}

export function interiorAlone(run: Run): Steps {
  return attemptInTurn(run, interiorAttempts(run, new Starts(run)));
}

function* attemptInTurn(run: Run, attempts: Iterable<Attempt>): Steps {
  const { space } = run;
  let failure: Ending = "undefined";
  for (const { phase, prepare, steps } of attempts) {
    run.progress = 1;
    if (!prepare()) continue;
    run.phase = phase;
    space.scalesProven = false;
    const ending = yield* steps();
    space.scalesProven = ending === "solved";
    if (ending === "solved") return ending;
    if (ending !== "undefined") failure = "stalled";
    // Later attempts start from odd places, so their running away says little about the model.
    if (ending === "diverged" && (phase === "proximal" || run.iterations < 100))
      run.runaway = space.vector("x").slice();
  }
  return run.runaway ? "diverged" : failure;
}

/** After this many iterations no restart begins. It counts work, not time, so that results are repeatable. */
function budget({ space, runaway }: Run): number {
  return Math.min(3000, 2e7 / (space.jacobian.entries.length + 1)) / (runaway ? 3 : 1);
}

function* newtonAttempts(run: Run, starts: Starts): Generator<Attempt> {
  const { start, warm } = run.settings;
  const cold = (): Steps => smoothingNewton(run, COLD);
  const close = (): Steps => smoothingNewton(run, CLOSE);
  const inside = (): Steps => interiorPoint(run, 1);
  const path = (): Steps => proximalPath(run, Math.max(80, budget(run) / 5));
  const afresh = (): boolean => starts.recallScales() && starts.place(start);
  if (warm) {
    const prepare = (): boolean => (run.space.scalesProven || starts.findScales(start)) && starts.place(start);
    yield { phase: "newton", prepare, steps: () => smoothingNewton(run, WARM) };
  }
  if (!starts.findScales(start)) return;
  const interiorFirst = isMostlyLinear(run.space);
  if (interiorFirst) {
    yield { phase: "interior", prepare: () => starts.place(start), steps: inside };
    if (run.progress === 0) yield { phase: "rescaled", prepare: () => starts.refit(), steps: close };
  }
  yield { phase: "newton", prepare: interiorFirst ? afresh : () => starts.place(start), steps: cold };
  if (run.progress <= 1e-6) yield { phase: "rescaled", prepare: () => starts.refit(), steps: cold };
  const gropesFirst = isOnFarSlope(run.space);
  if (gropesFirst) yield* gropings(run, starts, afresh);
  if (!interiorFirst) yield { phase: "interior", prepare: afresh, steps: inside };
  yield* rescalings(run, starts);
  run.sharpen();
  if (run.iterations < budget(run)) yield { phase: "restart", prepare: () => starts.nearBounds(), steps: close };
  yield { phase: "proximal", prepare: afresh, steps: path };
  if (run.progress === 0) yield { phase: "proximal", prepare: () => true, steps: close };
  yield* rescalings(run, starts);
  for (const prepare of [...(gropesFirst ? [] : [afresh]), () => starts.unscaled(start)]) {
    if (run.iterations > 2 * budget(run)) return;
    yield* gropings(run, starts, prepare);
  }
  for (let round = 0; round < MOST_RESTARTS && run.iterations < budget(run); round++) {
    const steps = [inside, cold, inside, path, cold][round % 5];
    yield { phase: "restart", prepare: () => starts.restart(round), steps };
    yield* rescalings(run, starts);
  }
}

function* interiorAttempts(run: Run, starts: Starts): Generator<Attempt> {
  const { start } = run.settings;
  const phase = "interior";
  if (!starts.findScales(start)) return;
  yield { phase, prepare: () => starts.place(start), steps: () => interiorPoint(run, 1) };
  run.sharpen();
  for (let round = 0; round < MOST_RESTARTS && (round === 0 || run.iterations < budget(run)); round++) {
    if (run.progress < 1e-2) yield { phase, prepare: () => starts.refit(), steps: () => interiorPoint(run, 0.1) };
    yield { phase, prepare: () => starts.restart(round), steps: () => interiorPoint(run, round % 2 ? 0.1 : 1) };
  }
}

function* gropings(run: Run, starts: Starts, prepare: () => boolean): Generator<Attempt> {
  const phase = "restart";
  yield { phase, prepare, steps: () => grope(run) };
  if (run.progress === 0) yield { phase, prepare: () => starts.refit(), steps: () => smoothingNewton(run, CLOSE) };
  yield* rescalings(run, starts);
}

/** Goes on from where an attempt ended, in scales fitted to that point, for as long as that cuts the error. */
function* rescalings(run: Run, starts: Starts): Generator<Attempt> {
  const last = run.iterations + RESCALING_ITERATIONS;
  for (let round = 0; round < MOST_RESCALINGS && run.progress <= 1e-2 && run.iterations < last; round++) {
    if (run.iterations > budget(run) && (round > 0 || run.progress > 0)) return;
    const steps = (): Steps => (round % 2 === 0 ? smoothingNewton(run, COLD) : interiorPoint(run, 0.1));
    yield { phase: "rescaled", prepare: () => starts.refit(), steps };
  }
}
