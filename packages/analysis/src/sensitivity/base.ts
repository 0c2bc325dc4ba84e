import type { System } from "@clsc/dsl";
import { type Linearisation, linearise, type Standing } from "@clsc/solver/linearisation";
import { type Freedom, freedomAt } from "../check/unique/freedom.ts";
import { shiftedConditions } from "../local/shifted.ts";
import type { Task } from "../solve/attempt.ts";

/** The equilibrium at which the conditions are linearised. */
export interface Base {
  readonly system: System;
  readonly standing: Standing;
  readonly linearisation: Linearisation;
  readonly freedom: Freedom;
  /** For each element, whether its value or its condition differs between the equilibria. */
  readonly loose: Uint8Array;
}

/**
 * Where there are many equilibria, the solver's own may be a special one: symmetric, or with a flow at 0 that need not
 * be. The derivative of a unique result is the same at all of them, so one in general position is taken.
 */
export function baseAt(task: Task, x: Float64Array): Base {
  const { model, system } = task;
  const first = linearise(model.solverOf(system), system, x);
  const freedom = freedomAt(task, first, true);
  let general: Linearisation | undefined;
  for (const other of freedom.others) {
    const there = first.atSolution(other);
    if (there.standing.resting <= (general?.standing.resting ?? Infinity)) general = there;
  }
  const linearisation = general ?? first;
  const { standing } = linearisation;
  const shifted = shiftedConditions(system, standing, [x, ...freedom.others]);
  return { system, standing, linearisation, freedom, loose: shifted.map((flag, i) => flag | freedom.moving[i]) };
}
