import {
  inward,
  type Linearisation,
  largest,
  type ReducedSystem,
  type ScaledJacobian,
  Stand,
} from "@clsc/solver/linearisation";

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
 * Every vector here is in the standing's scales.
 */
export class Tangents {
  /** The variables whose condition is kept at 0. All others stay where they are. */
  readonly solved: Uint8Array;
  private reduced: ReducedSystem | undefined;

  constructor(
    private readonly at: Linearisation,
    readonly slopes: ScaledJacobian,
    private readonly allowance: Allowance,
  ) {
    this.solved = at.standing.stands.map((stand) => Number(stand === Stand.Free));
  }

  /** The projection of `target`, with a largest entry of 1, or undefined if it is 0. */
  project(target: Float64Array): Float64Array | undefined {
    let fewest = Infinity;
    for (let pivots = 0, setbacks = 0; ; pivots++) {
      const direction = this.resolve(target);
      if (direction === undefined) return undefined;
      const wrong = this.wrongSigns(target, direction);
      if (wrong.length === 0 || pivots === MOST_PIVOTS) return this.purified(direction);
      setbacks = wrong.length < fewest ? 0 : setbacks + 1;
      fewest = Math.min(fewest, wrong.length);
      // Swapping all at once is quick but may cycle. One at a time (Murty's rule) ends on any monotone model.
      for (const i of setbacks < 3 ? wrong : wrong.slice(0, 1)) this.solved[i] ^= 1;
      this.reduced = undefined;
    }
  }

  /** The conditions of the variables that the last projection moved, under any slopes, if the allowance lasts. */
  reduce(slopes: ScaledJacobian): ReducedSystem | undefined {
    return --this.allowance.factorisations < 0 ? undefined : this.at.reduced(this.solved, slopes);
  }

  private resolve(target: Float64Array): Float64Array | undefined {
    this.reduced ??= this.reduce(this.slopes);
    const direction = this.reduced?.shifted(SHIFT, target);
    if (direction !== undefined) for (let i = 0; i < direction.length; i++) direction[i] *= SHIFT;
    return direction;
  }

  private wrongSigns(target: Float64Array, direction: Float64Array): number[] {
    const { stands, resting } = this.at.standing;
    const wrong: number[] = [];
    for (let i = 0; resting > 0 && i < stands.length; i++) {
      const side = inward(stands[i]);
      if (side === 0) continue;
      const room = this.solved[i] ? direction[i] : this.slopes.rowTimes(i, direction) - SHIFT * target[i];
      if (side * room < -1e-6 * SHIFT) wrong.push(i);
    }
    return wrong;
  }

  /** Inverse iteration: each solve keeps what F' sends to 0, and shrinks the rest by about the shift. */
  private purified(projection: Float64Array): Float64Array | undefined {
    const { stands } = this.at.standing;
    const count = stands.length;
    let direction = projection;
    let length = largest(direction, count);
    let size = length;
    for (let round = 0; round < MOST_PURIFICATIONS && size >= SHORTEST; round++) {
      const previous = direction;
      for (let i = 0; i < count; i++) previous[i] /= length;
      const next = this.resolve(previous);
      if (next === undefined) return undefined;
      [direction, length] = [next, largest(next, count)];
      let change = 0;
      for (let i = 0; i < count; i++) change = Math.max(change, Math.abs(direction[i] / length - previous[i]));
      size *= length;
      if (change < 1e-7 && length > 0.5) break;
    }
    if (!(size >= SHORTEST)) return undefined;
    for (let i = 0; i < count; i++) {
      const share = direction[i] / length;
      direction[i] = Math.abs(share) < DUST || inward(stands[i]) * share < 0 ? 0 : share;
    }
    this.at.scaled().lift(direction);
    return direction;
  }
}
