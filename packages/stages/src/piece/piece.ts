import { PieceLinearisation } from "@clsc/solver/linearisation";
import type { Partials } from "../game/mover.ts";
import type { Bounds, Conditions } from "./conditions.ts";
import { clamp, moved, type Point } from "./point.ts";

/** A piece ends where a free unknown reaches a bound, or where the condition of one on a bound reaches 0. */
export interface Wall {
  readonly place: number;
  /** 1 for the lower bound and −1 for the upper. */
  readonly side: number;
  /** What is left before the wall: negative beyond it. */
  readonly room: number;
}

/** How the unknowns and the conditions change with one earlier decision, on the piece. */
export interface Tangent {
  readonly z: Float64Array;
  readonly f: Float64Array;
  /** False where the decision breaks a tie, so that the unknowns jump. */
  readonly isConsistent: boolean;
}

/** A point may pass a wall by this share of the terms, and still be on its piece. */
const OVERSTEP = 1e-10;

/** Some conditions at a point, as equations on the point's piece. */
export class Piece {
  readonly f: Float64Array;
  /** The point's flags, for these conditions' own unknowns alone. */
  private readonly free: Uint8Array;
  private readonly tangents = new Map<number, Tangent>();
  private limits: Bounds | undefined;
  private linearised: PieceLinearisation | undefined;

  constructor(
    readonly conditions: Conditions,
    readonly point: Point,
  ) {
    this.f = new Float64Array(conditions.size);
    this.free = new Uint8Array(conditions.size);
    for (const place of conditions.unknowns) this.free[place] = point.free[place];
    conditions.problem.evaluate(this.x, this.f);
  }

  get x(): Float64Array {
    return this.point.z.subarray(0, this.conditions.size);
  }

  get linear(): PieceLinearisation {
    const { solver, problem } = this.conditions;
    this.linearised ??= new PieceLinearisation(solver, problem, this.x, this.f, this.free);
    return this.linearised;
  }

  get bounds(): Bounds {
    this.limits ??= this.conditions.boundsAt(this.point);
    return this.limits;
  }

  /** What is left here before a wall of this piece, which may have been found at another point. */
  roomAt({ place, side }: Wall): number {
    if (!this.free[place]) return side * this.f[place];
    return side * (this.point.z[place] - (side > 0 ? this.bounds.lower : this.bounds.upper)[place]);
  }

  walls(): Wall[] {
    const { z, free } = this.point;
    const { lower, upper } = this.bounds;
    const walls: Wall[] = [];
    for (const place of this.conditions.unknowns) {
      const [below, above] = [z[place] - lower[place], upper[place] - z[place]];
      if (lower[place] === upper[place]) continue;
      if (!free[place])
        walls.push({ place, side: below <= above ? 1 : -1, room: below <= above ? this.f[place] : -this.f[place] });
      if (free[place] && below < Infinity) walls.push({ place, side: 1, room: below });
      if (free[place] && above < Infinity) walls.push({ place, side: -1, room: above });
    }
    return walls;
  }

  /** The size against which a wall's room, and its rate of change, are small or not. */
  sizeOf({ place }: Wall): number {
    return this.free[place]
      ? Math.max(Math.abs(this.point.z[place]), this.linear.scales.columns[place])
      : this.linear.sizes[place];
  }

  /** With none, it solves the complementarity problem and not just the equations. */
  passedWalls(): Wall[] {
    return this.walls().filter((wall) => !(wall.room >= 0 || wall.room >= -OVERSTEP * this.sizeOf(wall)));
  }

  /** With what rounding has put past a bound put back. */
  trimmed(): Piece {
    const { lower, upper } = this.bounds;
    const { z, free } = this.point;
    const strays = this.conditions.unknowns.filter((place) => z[place] < lower[place] || z[place] > upper[place]);
    if (strays.length === 0) return this;
    const inside = z.slice();
    for (const place of strays) inside[place] = clamp(z[place], lower[place], upper[place]);
    return new Piece(this.conditions, { z: inside, free });
  }

  /** The point with other earlier decisions, and the unknowns moved along where that costs at most one solve. */
  predicted(decisions: readonly number[], values: Float64Array): Point {
    const point = moved(this.point, decisions, values);
    const changed = decisions.filter((place) => point.z[place] !== this.point.z[place]);
    if (changed.filter((place) => !this.tangents.has(place)).length > 1) return point;
    for (const decision of changed) {
      const { z, isConsistent } = this.tangent(decision);
      const change = isConsistent ? point.z[decision] - this.point.z[decision] : 0;
      for (const place of this.conditions.unknowns) point.z[place] += change * z[place];
    }
    return point;
  }

  tangent(decision: number): Tangent {
    const tangent = this.tangents.get(decision) ?? this.findTangent(decision);
    this.tangents.set(decision, tangent);
    return tangent;
  }

  private findTangent(decision: number): Tangent {
    const { jacobian, reduced } = this.linear;
    const { size, unknowns } = this.conditions;
    const z = new Float64Array(Math.max(jacobian.pattern.rowStart.length - 1, size));
    const f = new Float64Array(size);
    const push = (): void => {
      jacobian.lift(z);
      for (const place of unknowns) f[place] = jacobian.rowTimes(place, z);
    };
    z[decision] = 1;
    push();
    const { values, isConsistent } = reduced.forward(f);
    z.set(values);
    z[decision] = 1;
    push();
    return { z: z.subarray(0, size), f, isConsistent };
  }

  /** A formula's slopes by all the earlier decisions at once, from one adjoint solve. Undefined if a tie moves it. */
  pulledBack({ places, values }: Partials): Float64Array | undefined {
    const { jacobian, reduced } = this.linear;
    const { rowStart, columns } = jacobian.pattern;
    const totals = new Float64Array(Math.max(rowStart.length - 1, this.point.z.length));
    for (const [at, place] of places.entries()) if (place < this.conditions.size) totals[place] = values[at];
    const { values: weights, isConsistent } = reduced.adjoint(totals);
    const addRow = (row: number, weight: number): void => {
      for (let p = rowStart[row]; weight !== 0 && p < rowStart[row + 1]; p++)
        totals[columns[p]] += weight * jacobian.entries[p];
    };
    for (const place of this.conditions.unknowns) addRow(place, weights[place]);
    for (const row of jacobian.auxiliaryOrder.toReversed()) addRow(row, -totals[row]);
    return isConsistent ? totals : undefined;
  }

  rateOf({ place, side }: Wall, { z, f }: Tangent): number {
    return side * (this.free[place] ? z[place] : f[place]);
  }
}
