import type { Workspace } from "@clsc/solver/internal";
import { largest } from "../local/scales.ts";
import { inward, Stand, type Standing } from "../local/standing.ts";

/** Small beside the slopes of a sound model, and large enough for the LU to keep its planned pivots. */
const SHIFT = 3e-7;
/** A projection that is shorter than this is what the shift leaves of 0. */
const SHORTEST = 1e-5;
const MOST_PURIFICATIONS = 12;
const MOST_PIVOTS = 40;
/** Entries below this share of the largest are rounding. */
const DUST = 1e-10;

/** What is left of the factorisations that one check may make. */
export interface Allowance {
  factorisations: number;
}

/**
 * Finds directions d in which the linearised conditions go on holding: F'd = 0 for the free variables, and
 * d ≥ 0 ⟂ F'd ≥ 0 for those that rest on a bound. These form a cone. As the shift ε tends to 0, the solution of
 * that system with F'd + ε(d − r) in place of F'd tends to the projection of r on the cone.
 *
 * The workspace must hold the Jacobian in the standing's scales, which are also those of every vector here.
 */
export class Tangents {
  /** The variables whose condition is kept at 0. All others stay where they are. */
  readonly solved: Uint8Array;
  private isFactored = false;

  constructor(
    private readonly space: Workspace,
    private readonly standing: Standing,
    private readonly allowance: Allowance,
  ) {
    this.solved = standing.stands.map((stand) => Number(stand === Stand.Free));
  }

  /** The projection of `target`, with a largest entry of 1, or undefined if it is 0. */
  project(target: Float64Array): Float64Array | undefined {
    const direction = new Float64Array(this.space.rhs.length);
    let fewest = Infinity;
    for (let pivots = 0, setbacks = 0; ; pivots++) {
      if (!this.resolve(target, direction)) return undefined;
      const wrong = this.wrongSigns(target, direction);
      if (wrong.length === 0 || pivots === MOST_PIVOTS) return this.purified(direction);
      setbacks = wrong.length < fewest ? 0 : setbacks + 1;
      fewest = Math.min(fewest, wrong.length);
      // Swapping all at once is quick but may cycle. One at a time (Murty's rule) ends on any monotone model.
      for (const i of setbacks < 3 ? wrong : wrong.slice(0, 1)) this.solved[i] ^= 1;
      this.isFactored = false;
    }
  }

  /** Factors F' + shift for the solved variables. */
  factor(shift: number): boolean {
    const { space, solved } = this;
    this.isFactored = false;
    if (--this.allowance.factorisations < 0) return false;
    for (let i = 0; i < solved.length; i++) {
      space.rowScale[i] = solved[i];
      space.diagonal[i] = solved[i] ? shift : 1;
    }
    return space.factor();
  }

  /** Solves for `scale` times the right side, with the last factors. */
  solve(right: Float64Array, scale: number, solution: Float64Array): boolean {
    const { space, solved } = this;
    space.rhs.fill(0);
    for (let i = 0; i < solved.length; i++) if (solved[i]) space.rhs[i] = scale * right[i];
    return space.solve(solution, 1e-7);
  }

  private resolve(target: Float64Array, direction: Float64Array): boolean {
    this.isFactored ||= this.factor(SHIFT);
    return this.isFactored && this.solve(target, SHIFT, direction);
  }

  private wrongSigns(target: Float64Array, direction: Float64Array): number[] {
    const { stands, resting } = this.standing;
    const wrong: number[] = [];
    for (let i = 0; resting > 0 && i < stands.length; i++) {
      const side = inward(stands[i]);
      if (side === 0) continue;
      const room = this.solved[i] ? direction[i] : this.space.jacobian.rowTimes(i, direction) - SHIFT * target[i];
      if (side * room < -1e-6 * SHIFT) wrong.push(i);
    }
    return wrong;
  }

  /** Inverse iteration: each solve keeps what F' sends to 0, and shrinks the rest by about the shift. */
  private purified(direction: Float64Array): Float64Array | undefined {
    const count = this.solved.length;
    const previous = new Float64Array(count);
    let size = largest(direction, count);
    for (let round = 0; round < MOST_PURIFICATIONS && size >= SHORTEST; round++) {
      for (let i = 0; i < count; i++) previous[i] = direction[i] / size;
      if (!this.resolve(previous, direction)) return undefined;
      const growth = largest(direction, count);
      let change = 0;
      for (let i = 0; i < count; i++) change = Math.max(change, Math.abs(direction[i] / growth - previous[i]));
      for (let i = 0; i < count; i++) direction[i] *= size;
      size *= growth;
      if (change < 1e-7 && growth > 0.5) break;
    }
    if (!(size >= SHORTEST)) return undefined;
    for (let i = 0; i < count; i++) {
      const share = direction[i] / size;
      direction[i] = Math.abs(share) < DUST || inward(this.standing.stands[i]) * share < 0 ? 0 : share;
    }
    this.space.jacobian.lift(direction);
    return direction;
  }
}
