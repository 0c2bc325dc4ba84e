import type { Limit, Outlook } from "@clsc/dsl/inspect";
import { inward, Stand, type Standing } from "@clsc/solver/linearisation";
import { dot } from "../../local/dot.ts";
import { Face } from "./face.ts";
import type { Setting } from "./setting.ts";

/** A constraint binds unless its multiplier is pressed to 0. */
export function binds({ stands }: Standing, { multiplier }: Limit): boolean {
  return stands[multiplier] !== Stand.Held;
}

/** Where a few of a player's variables can go. Vectors have an entry for each, in units of its scale. */
export class Room {
  readonly scales: Float64Array;
  /** The constraints that they are in. */
  readonly limits: Limit[] = [];
  readonly gradients: Float64Array[] = [];
  /** The moves that cost nothing to first order, if resting bounds and constraints with no dual are ignored. */
  readonly critical: Face;

  constructor(
    readonly outlook: Outlook,
    readonly places: readonly number[],
    readonly setting: Setting,
  ) {
    const { stands } = setting.standing;
    this.scales = Float64Array.from(places, (place) => setting.scales[place]);
    for (const limit of outlook.limits) {
      const slopes = outlook.gradientOf(limit.node);
      if (!places.some((place) => slopes.has(place))) continue;
      this.limits.push(limit);
      this.gradients.push(this.gradientOf(limit.node));
    }
    this.critical = this.face(
      places.map((place) => stands[place] !== Stand.Held),
      [...this.limits.keys()].filter((at) => stands[this.limits[at].multiplier] === Stand.Free),
    );
  }

  gradientOf(node: number): Float64Array {
    const slopes = this.outlook.gradientOf(node);
    return this.scales.map((scale, at) => scale * (slopes.get(this.places[at]) ?? 0));
  }

  face(moves: readonly boolean[], kept: readonly number[]): Face {
    return new Face(moves, kept, this.gradients);
  }

  /** The face that also keeps the resting bounds and constraints which a direction would break, if there are any. */
  narrowed(face: Face, direction: Float64Array): Face | undefined {
    const { stands } = this.setting.standing;
    const moves = face.moves.map((moves, at) => moves && inward(stands[this.places[at]]) * direction[at] >= 0);
    const broken = [...this.limits.keys()].filter((at) => {
      const gradient = this.gradients[at];
      const isResting = stands[this.limits[at].multiplier] === Stand.Lower && !face.kept.includes(at);
      return isResting && dot(gradient, direction) < -1e-9 * Math.sqrt(dot(gradient, gradient));
    });
    const isSame = broken.length === 0 && moves.every((each, at) => each === face.moves[at]);
    return isSame ? undefined : this.face(moves, [...face.kept, ...broken]);
  }

  /** How far a direction leads before it meets a bound, or the tangent of a constraint that is slack. */
  reach(direction: Float64Array): number {
    const { values, system } = this.outlook.graph;
    let reach = Infinity;
    for (const [at, place] of this.places.entries()) {
      const bound = direction[at] > 0 ? system.upper[place] : system.lower[place];
      if (direction[at] !== 0) reach = Math.min(reach, (bound - values[place]) / (direction[at] * this.scales[at]));
    }
    for (const [at, limit] of this.limits.entries()) {
      const rate = dot(this.gradients[at], direction);
      if (rate < 0 && !binds(this.setting.standing, limit)) reach = Math.min(reach, values[limit.node] / -rate);
    }
    return reach;
  }
}

/** With a largest entry of 1 and no dust. Undefined if it is all dust beside `size`. */
export function normalised(direction: Float64Array, size = 1): Float64Array | undefined {
  const largest = direction.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  if (!(largest > 1e-7 * size && largest < Infinity)) return undefined;
  return direction.map((entry) => (Math.abs(entry) < 1e-12 * largest ? 0 : entry / largest));
}
