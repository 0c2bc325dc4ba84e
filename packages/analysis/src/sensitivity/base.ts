import type { System } from "@clsc/dsl";
import type { Solver } from "@clsc/solver";
import { Jacobian } from "@clsc/solver/internal";
import { type Standing, standingAt } from "../diagnose/local/standing.ts";
import { type Freedom, freedomAt } from "../diagnose/unique/freedom.ts";
import { shiftedConditions } from "../study/shifted.ts";

/** The equilibrium at which the conditions are linearised. */
export interface Base {
  readonly system: System;
  readonly standing: Standing;
  /** Exact, at the standing's point. */
  readonly jacobian: Jacobian;
  readonly freedom: Freedom;
  /** For each element, whether its value or its condition differs between the equilibria. */
  readonly loose: Uint8Array;
}

/**
 * Where there are many equilibria, the solver's own may be a special one: symmetric, or with a flow at 0 that need not
 * be. The derivative of a unique result is the same at all of them, so one in general position is taken.
 */
export function baseAt(solver: Solver, system: System, x: Float64Array): Base {
  const freedom = freedomAt(solver, system, x, { always: true });
  const jacobian = new Jacobian(system);
  let standing: Standing | undefined;
  for (const other of freedom.others) {
    const there = standingAt(system, jacobian, other);
    if (there.resting <= (standing?.resting ?? Infinity)) standing = there;
  }
  standing = standingAt(system, jacobian, standing?.x ?? x);
  const shifted = shiftedConditions(system, standing, [x, ...freedom.others]);
  return { system, standing, jacobian, freedom, loose: shifted.map((flag, i) => flag | freedom.moving[i]) };
}
