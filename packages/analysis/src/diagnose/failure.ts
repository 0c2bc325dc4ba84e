import type { System } from "@clsc/dsl";
import { type Jacobian, jacobianAt, typicalSizesOf } from "@clsc/solver/linearisation";
import { randomNumbers } from "../local/random.ts";
import type { Task } from "../solve/attempt.ts";

/** A solve that found no equilibrium, as the searches for its cause see it. */
export class Failure {
  readonly system: System;
  /** The best point met. */
  readonly x: Float64Array;
  /** At that point. */
  readonly jacobian: Jacobian;
  /** A size for each variable that follows the model's units, and owes nothing to where the solver strayed. */
  readonly typical: Float64Array;

  constructor({ model, system }: Task, x: Float64Array) {
    this.system = system;
    this.x = x;
    this.jacobian = jacobianAt(system, x);
    this.typical = typicalSizesOf(model.solverOf(system));
  }

  conditionsAt(x: Float64Array): Float64Array {
    const f = new Float64Array(x.length);
    this.system.evaluate(x, f);
    for (let i = 0; i < f.length; i++) if (this.system.bounds.isFixed(i)) f[i] = 0;
    return f;
  }

  /** One of a fixed sequence of points inside the bounds. The first is plain, and later ones stray further. */
  sample(number: number): Float64Array {
    const { lower, upper } = this.system;
    const random = randomNumbers(number);
    const common = number === 0 ? 1 : 10 ** (Math.min(number, 3) * (number % 2 === 0 ? random() : -random()));
    return this.typical.map((size, i) => {
      const share = number === 0 ? 0.5 : random();
      if (upper[i] - lower[i] < 100 * size) return lower[i] + share * (upper[i] - lower[i]);
      const distance = size * common * (0.5 + share);
      const isDown = upper[i] <= 0 || (lower[i] < 0 && number > 0 && random() < 0.5);
      const value = isDown ? Math.min(upper[i], 0) - distance : Math.max(lower[i], 0) + distance;
      return Math.max(lower[i], Math.min(upper[i], value));
    });
  }
}
