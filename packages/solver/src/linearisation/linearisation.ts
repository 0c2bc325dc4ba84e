import { Jacobian } from "../jacobian.ts";
import type { SparseLu } from "../linear/sparse-lu.ts";
import type { Problem } from "../problem.ts";
import { jacobianAt } from "./exact.ts";
import { ReducedSystem } from "./reduced-system.ts";
import { ScaledJacobian } from "./scaled-jacobian.ts";
import { rescaled } from "./scales.ts";
import { Stand, type Standing, standingAt } from "./standing.ts";

/**
 * A problem to first order at one of its solutions. It keeps its own copy of F', so it stays good when the problem's
 * data change. The LU may be a solver's, as long as that solver is idle whenever a reduced system is solved.
 */
export class Linearisation {
  #scaled: ScaledJacobian | undefined;

  private constructor(
    private readonly problem: Problem,
    private readonly lu: () => SparseLu,
    /** Which bounds are active, and the units of the scaled vectors. */
    readonly standing: Standing,
    /** In the problem's own units, and only to be read. */
    readonly jacobian: Jacobian,
  ) {}

  /** x must be a solution to about eight digits. `lu` is first called when something is to be factored. */
  static at(problem: Problem, x: Float64Array, lu: () => SparseLu): Linearisation {
    const jacobian = new Jacobian(problem);
    return new Linearisation(problem, lu, standingAt(problem, jacobian, x), jacobian);
  }

  /** At another solution, under the problem's present data. */
  atSolution(x: Float64Array): Linearisation {
    return Linearisation.at(this.problem, x, this.lu);
  }

  /** With F' taken at any point nearby, but with the same active bounds and units: for a step of Newton's method. */
  withSlopesAt(point: Float64Array): Linearisation {
    return new Linearisation(this.problem, this.lu, this.standing, jacobianAt(this.problem, point));
  }

  /** F' in the standing's units, in which no partial is larger than 1. */
  scaled(): ScaledJacobian {
    this.#scaled ??= new ScaledJacobian(this.jacobian, this.standing, rescaled(this.jacobian, this.standing));
    return this.#scaled;
  }

  /** The conditions of the flagged variables, with the others on their bounds. No `Held` variable may be flagged. */
  reduced(
    free: Uint8Array = this.standing.stands.map((stand) => Number(stand === Stand.Free)),
    slopes: ScaledJacobian = this.scaled(),
  ): ReducedSystem {
    return new ReducedSystem(slopes, free, this.lu);
  }
}
