import { Adjoint, boundSlots } from "@clsc/dsl/inspect/adjoint";
import type { Kink } from "@clsc/dsl/inspect/kinks";
import { Jacobian, SparseLu } from "@clsc/solver/internal";
import { rescale } from "../diagnose/local/scales.ts";
import { Stand } from "../diagnose/local/standing.ts";
import { boundOf } from "../study/bound.ts";
import type { Base } from "./base.ts";

/** The first keeps rounding from growing along ties. The second is for a matrix that is nearly singular besides. */
const SHIFTS = [1e-8, 1e-12];
const MOST_REFINEMENTS = 40;
/** As shares of the largest term of the gradient: what is aimed for, what will do, and a weight that is only rounding. */
const EXACT = 1e-15;
const CONSISTENT = 1e-9;
const DUST = 1e-13;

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
 *
 * F' is singular where flows are not unique, but the equations are consistent if r is unique. So they are solved by
 * refinement with the factors of F' + εI, which converges to one of their solutions.
 */
export class Linearised {
  private readonly scaled: Jacobian;
  private readonly lu: SparseLu;
  private readonly bounds: ReturnType<typeof boundSlots>;
  private readonly firstCondition: number;
  private readonly free: readonly number[];
  private shift = -1;

  constructor(private readonly base: Base) {
    const { system, jacobian, standing } = base;
    this.bounds = boundSlots(system);
    this.firstCondition = system.stages[system.stages.length - 1].start;
    this.free = [...standing.stands.keys()].filter((i) => standing.stands[i] === Stand.Free);
    this.scaled = new Jacobian(system);
    this.scaled.entries.set(jacobian.entries);
    rescale(this.scaled, standing);
    this.lu = new SparseLu(jacobian.pattern);
    this.lessenShift();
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
    const weights = new Float64Array(this.base.standing.x.length);
    const size = this.largest(this.pull(seed, weights).gross);
    return this.settle(seed, weights, size, DUST);
  }

  /** Weights under which the conditions cancel, found from some start. They are all 0 unless F' is singular. */
  cancelling(start: Float64Array): Response {
    const weights = new Float64Array(start.length);
    for (const i of this.free) weights[i] = start[i];
    return this.settle(() => undefined, weights, 1, 10 * CONSISTENT);
  }

  /** Where one more step of Newton's method could lead, given the rounding in the conditions. */
  nextPoint(): Float64Array {
    const { x, f, rows, columns } = this.base.standing;
    const [right, step] = [new Float64Array(columns.length), new Float64Array(columns.length)];
    for (const i of this.free) right[i] = -f[i] / rows[i] - (f[i] < 0 ? -EXACT : EXACT);
    return this.lu.solve(right, step) < Infinity ? x.map((value, i) => value + step[i] * columns[i]) : x;
  }

  /** How far r + yᵀF is from stationary at the point that the store holds, as a share of the response's size. */
  driftOf(seed: Seed, { weights, size }: Response): number {
    return size === 0 ? 0 : this.largest(this.pull(seed, weights).net) / size;
  }

  private settle(seed: Seed, weights: Float64Array, size: number, dust: number): Response {
    let left = this.refine(seed, weights, size);
    while (left > CONSISTENT * size && this.lessenShift()) left = this.refine(seed, weights, size);
    for (const i of this.free) if (Math.abs(weights[i]) < dust * size) weights[i] = 0;
    const adjoint = this.pull(seed, weights);
    const { system, standing } = this.base;
    for (let i = 0, slot = system.unknowns.firstSlot; i < weights.length; i++, slot++) {
      const side = boundOf(system, standing, i);
      if (side !== undefined) adjoint.add(this.bounds[side][i], adjoint.net[slot], adjoint.gross[slot]);
    }
    adjoint.pullToParameters();
    return { adjoint, weights, size, isConsistent: left <= CONSISTENT * size && size < Infinity };
  }

  /** Returns the largest residual that is left. */
  private refine(seed: Seed, weights: Float64Array, size: number): number {
    const { columns } = this.base.standing;
    const { firstSlot } = this.base.system.unknowns;
    const [right, step] = [new Float64Array(columns.length), new Float64Array(columns.length)];
    for (let round = 0, before = Infinity; ; round++) {
      const { net } = this.pull(seed, weights);
      const left = this.largest(net);
      if (left <= EXACT * size || !(left < 0.5 * before) || round === MOST_REFINEMENTS) return left;
      before = left;
      for (const i of this.free) right[i] = -net[firstSlot + i] * columns[i];
      if (!(this.lu.solveTransposed(right, step) < Infinity)) return left;
      for (const i of this.free) weights[i] += step[i];
    }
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

  private lessenShift(): boolean {
    if (this.shift === SHIFTS.length - 1 || this.free.length === 0) return false;
    const { standing } = this.base;
    const rowScale = new Float64Array(standing.columns.length).fill(1, standing.x.length);
    const diagonal = new Float64Array(rowScale.length).fill(1, 0, standing.x.length);
    this.shift++;
    for (const i of this.free) [rowScale[i], diagonal[i]] = [1, SHIFTS[this.shift]];
    return this.lu.factor({ entries: this.scaled.entries, rowScale, diagonal }) || this.lessenShift();
  }
}
