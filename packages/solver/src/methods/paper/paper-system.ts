import type { Workspace } from "../../point/workspace.ts";
import { FischerBurmeister, fischerBurmeister } from "../fischer-burmeister.ts";

/**
 * Xu and Cao's smoothed equations S(x) = 0, where S_i = x_i + F_i − √(x_i² + F_i² + 2μθ(x)) and θ = ½‖φ‖².
 * Since θ depends on x, S' = diag(diagonal) + diag(rowScale)·F' + byTheta·∇θᵀ.
 */
export class PaperSystem {
  readonly values: Float64Array;
  readonly byTheta: Float64Array;
  readonly #space: Workspace;
  /** ∇θ = thetaByX + F'ᵀ·thetaByF. */
  readonly #thetaByX: Float64Array;
  readonly #thetaByF: Float64Array;

  constructor(space: Workspace) {
    this.#space = space;
    this.values = space.vectors.take();
    this.byTheta = space.vectors.take();
    this.#thetaByX = space.vectors.take();
    this.#thetaByF = space.vectors.take();
  }

  /** ½‖S‖² for c = μθ, which is θ itself for c = 0. */
  merit(x: Float64Array, f: Float64Array, c: number): number {
    const { lower, upper } = this.#space;
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      if (lower[i] < upper[i]) sum += fischerBurmeister(x[i] - lower[i], upper[i] - x[i], f[i], c) ** 2;
    }
    return sum / 2;
  }

  /** Computes S and the parts of S' at x, leaving the sparse part in the Newton matrix. */
  linearise(x: Float64Array, f: Float64Array, mu: number): void {
    const { lower, upper } = this.#space;
    const { diagonal, rowScale } = this.#space.matrix;
    const c = mu * this.merit(x, f, 0);
    const phi = new FischerBurmeister();
    this.#space.conditions.differentiate(x);
    for (let i = 0; i < x.length; i++) {
      const free = lower[i] < upper[i];
      phi.at(x[i] - lower[i], upper[i] - x[i], f[i], 0);
      this.#thetaByX[i] = free ? phi.value * phi.byX : 0;
      this.#thetaByF[i] = free ? phi.value * phi.byF : 0;
      phi.at(x[i] - lower[i], upper[i] - x[i], f[i], c);
      this.values[i] = free ? phi.value : 0;
      this.byTheta[i] = free ? mu * phi.byC : 0;
      diagonal[i] = free ? phi.byX : 1;
      rowScale[i] = free ? phi.byF : 0;
    }
  }

  /** ∇θᵀ·direction. */
  thetaSlope(direction: Float64Array): number {
    const { jacobian, variables } = this.#space;
    let sum = 0;
    for (let i = 0; i < variables; i++) {
      sum += this.#thetaByX[i] * direction[i] + this.#thetaByF[i] * jacobian.rowTimes(i, direction);
    }
    return sum;
  }
}
