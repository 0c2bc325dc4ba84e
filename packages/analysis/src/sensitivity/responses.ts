import type { Kink } from "@clsc/dsl/inspect";
import { Adjoint, boundSlots } from "@clsc/dsl/inspect";
import { type ReducedSystem, Stand } from "@clsc/solver/linearisation";
import { boundOf } from "../local/bound.ts";
import type { Base } from "./base.ts";

/** As shares of a condition's size, or of the largest term of a gradient. */
const ROUNDING = 1e-15;
/** A smaller weight is only rounding: in a response, and in weights that cancel, which are what a solve leaves over. */
const DUST = 1e-13;
const LEFT_OVER = 1e-8;

/** Adds the weights of the slots whose sum is to be differentiated. */
export type Seed = (adjoint: Adjoint) => void;

export interface Response {
  /** At a parameter's slot the total derivative, and at a variable on its bound the effect of moving that. */
  readonly adjoint: Adjoint;
  /** The weight of each free variable's condition, in scaled units. */
  readonly weights: Float64Array;
  /** What the weights are to be compared with. */
  readonly size: number;
  /** False if the free variables can change the sum without changing their conditions. */
  readonly isConsistent: boolean;
}

/**
 * The conditions of the free variables, F(x, p) = 0, with all other variables kept on their bounds. For a result r,
 * weights y with F'ᵀy = −∇r make r + yᵀF stationary in x, so that its partials in p are the total derivatives.
 */
export class Responses {
  private readonly reduced: ReducedSystem;
  private readonly bounds: ReturnType<typeof boundSlots>;
  private readonly firstCondition: number;
  private readonly free: readonly number[];

  constructor(private readonly base: Base) {
    const { system, linearisation, standing } = base;
    this.bounds = boundSlots(system);
    this.firstCondition = system.stages[system.stages.length - 1].start;
    this.free = [...standing.stands.keys()].filter((i) => standing.stands[i] === Stand.Free);
    this.reduced = linearisation.reduced();
  }

  /** What keeps an element where it is, in scaled units: the room to its nearer bound, or the pressure against that. */
  marginOf(i: number): Kink["slopes"] {
    const { system, standing } = this.base;
    const { x, stands, rows, columns } = standing;
    if (stands[i] !== Stand.Free) return [{ slot: this.firstCondition + i, slope: 1 / rows[i] }];
    const side = x[i] - system.lower[i] < system.upper[i] - x[i] ? "lower" : "upper";
    return [
      { slot: system.unknowns.firstSlot + i, slope: 1 / columns[i] },
      { slot: this.bounds[side][i], slope: -1 / columns[i] },
    ];
  }

  respond(seed: Seed): Response {
    return this.settle(seed, new Float64Array(this.base.standing.x.length), DUST);
  }

  /** Weights under which the conditions cancel, found from some start. They are all 0 unless F' is singular. */
  cancelling(start: Float64Array): Response {
    const weights = new Float64Array(start.length);
    for (const i of this.free) weights[i] = start[i];
    return this.settle(() => undefined, weights, LEFT_OVER);
  }

  /** Where one more step of Newton's method could lead, given the rounding in the conditions. */
  nextPoint(): Float64Array {
    const { x, f, rows } = this.base.standing;
    const { values } = this.reduced.forward(f.map((value, i) => value + (value < 0 ? -ROUNDING : ROUNDING) * rows[i]));
    return x.map((value, i) => value + values[i]);
  }

  /** How far r + yᵀF is from stationary at the point that the store holds, as a share of the response's size. */
  driftOf(seed: Seed, { weights, size }: Response): number {
    return size === 0 ? 0 : this.largest(this.pull(seed, weights).net) / size;
  }

  private settle(seed: Seed, weights: Float64Array, dust: number): Response {
    const { system, standing } = this.base;
    const { firstSlot } = system.unknowns;
    const { net, gross } = this.pull(seed, weights);
    const size = this.largest(gross);
    const [gradient, terms] = [net, gross].map((bySlot) => bySlot.subarray(firstSlot, firstSlot + weights.length));
    const { values, isConsistent } = this.reduced.adjoint(gradient, terms);
    for (const i of this.free) {
      weights[i] += values[i] * standing.rows[i];
      if (Math.abs(weights[i]) < dust * size) weights[i] = 0;
    }
    const adjoint = this.pull(seed, weights);
    for (let i = 0, slot = firstSlot; i < weights.length; i++, slot++) {
      const side = boundOf(system, standing, i);
      if (side !== undefined) adjoint.add(this.bounds[side][i], adjoint.net[slot], adjoint.gross[slot]);
    }
    adjoint.pullToParameters();
    return { adjoint, weights, size, isConsistent };
  }

  private pull(seed: Seed, weights: Float64Array): Adjoint {
    const adjoint = new Adjoint(this.base.system);
    seed(adjoint);
    for (const i of this.free) adjoint.add(this.firstCondition + i, weights[i] / this.base.standing.rows[i]);
    adjoint.pullToVariables();
    return adjoint;
  }

  private largest(bySlot: Float64Array): number {
    const { firstSlot } = this.base.system.unknowns;
    const { columns } = this.base.standing;
    return this.free.reduce((most, i) => Math.max(most, Math.abs(bySlot[firstSlot + i]) * columns[i]), 0);
  }
}
