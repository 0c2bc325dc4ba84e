import { hasStages, openBackend } from "@clsc/dsl";
import type { SweepPoint } from "./api.ts";
import type { Stretch } from "./design.ts";
import { Draws } from "./draws/design.ts";
import { Grid } from "./grid.ts";
import type { Plan } from "./plan.ts";
import { type Neighbour, PointSolver } from "./point.ts";
import { Overtaking } from "./stages/overtaking.ts";
import { StagedSteps } from "./stages/steps.ts";
import { type Findings, StepSearch } from "./thresholds/step.ts";
import { withValues } from "./thresholds/values.ts";
import { Turns } from "./turns.ts";

/** A point, with what lies between it and the one before. Rows can be stored, lost and made again one by one. */
export interface Row extends Findings {
  readonly point: SweepPoint;
}

interface Journey {
  readonly plan: Plan;
  readonly stretch: Stretch;
  readonly points: PointSolver;
  readonly turns: Turns;
  readonly signal: AbortSignal | undefined;
}

/** The rows of a stretch, each as it is finished. An abort ends it with no row half done. */
export async function* walk(plan: Plan, stretch: Stretch, signal?: AbortSignal): AsyncGenerator<Row> {
  const points = new PointSolver(plan, await openBackend(plan.options.backend ?? "float64"), signal);
  const journey = { plan, stretch, points, turns: new Turns(), signal };
  yield* plan.design instanceof Grid ? alongGrid(plan.design, journey) : oneByOne(journey);
}

/** Each point starts from its neighbour, and the step between them is searched for thresholds. */
async function* alongGrid(grid: Grid, { plan, stretch, points, turns, signal }: Journey): AsyncGenerator<Row> {
  const { first, end } = stretch;
  const hasSteps = grid.parameters.length === 1 && grid.count > 1 && plan.options.thresholds !== "none";
  const { model } = plan.model.program;
  const steps = hasSteps
    ? hasStages(model)
      ? new StagedSteps(plan, turns, signal)
      : new StepSearch(plan, turns, signal)
    : undefined;
  const hasChannels = hasStages(model) || model.agents.some(({ allies }) => allies);
  const compares = hasChannels && grid.parameters.length <= 2 && plan.options.thresholds !== "none";
  const overtaking = compares ? new Overtaking(plan, grid, points, signal) : undefined;
  // For each parameter, the point from which it takes its next step, with all the later ones back at their first value.
  const neighbours: (Neighbour | undefined)[] = [];

  // The step into a stretch belongs to it, so the point before is solved again.
  const from = hasSteps && first > 0 && first < end ? first - 1 : first;
  for (let position = from; position < end && !signal?.aborted; position++) {
    const axis = grid.strides.findIndex((stride) => position % stride === 0);
    const { point, equilibrium } = await points.solve(position, neighbours[axis], position === end - 1);
    for (let later = axis; later < grid.strides.length; later++) neighbours[later] = equilibrium;
    const step = await steps?.advance(grid.valuesAt(position)[0], equilibrium);
    const passings = position >= first ? ((await overtaking?.before(position, point)) ?? []) : [];
    const found = passings.length > 0 ? { ...step, crossings: [...(step?.crossings ?? []), ...passings] } : step;
    const findings = found && hasSteps ? await withValues(found, points, { point, equilibrium }) : found;
    if (position >= first && !signal?.aborted) yield { point, ...findings };
    await turns.share();
  }
}

/**
 * No point starts from another, so that none depends on how the work was divided. A scenario starts as `solve` would,
 * and a draw from the equilibrium at the medians.
 */
async function* oneByOne({ plan: { design }, stretch, points, turns, signal }: Journey): AsyncGenerator<Row> {
  const anchor = design instanceof Draws ? await points.anchorAt(design.medians) : undefined;
  for (let position = stretch.first; position < stretch.end && !signal?.aborted; position++) {
    const { point } = await points.solve(position, anchor, false);
    if (!signal?.aborted) yield { point };
    await turns.share();
  }
}
