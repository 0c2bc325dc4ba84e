import { dot } from "../../local/dot.ts";

/** A gradient that is this near to the span of those before it adds nothing. */
const DEPENDENT = 1e-9;

export function addTo(vector: Float64Array, times: number, other: Float64Array): void {
  for (let i = 0; i < vector.length; i++) vector[i] += times * other[i];
}

interface Normal {
  /** Which of the gradients it comes from. That one is `length` times `unit`, plus `shares` of the units before. */
  readonly from: number;
  readonly unit: Float64Array;
  readonly length: number;
  readonly shares: Float64Array;
}

/** The moves that leave some variables and, to first order, some constraints as they are. */
export class Face {
  private readonly normals: Normal[] = [];

  /** `kept` picks from the gradients. */
  constructor(
    readonly moves: readonly boolean[],
    readonly kept: readonly number[],
    gradients: readonly Float64Array[],
  ) {
    for (const from of kept) {
      const rest = this.masked(gradients[from]);
      const whole = Math.sqrt(dot(rest, rest));
      const shares = this.removeNormals(rest);
      addTo(shares, 1, this.removeNormals(rest));
      const length = Math.sqrt(dot(rest, rest));
      if (length > DEPENDENT * whole)
        this.normals.push({ from, unit: rest.map((part) => part / length), length, shares });
    }
  }

  get dimension(): number {
    return this.moves.filter(Boolean).length - this.normals.length;
  }

  project(vector: Float64Array): Float64Array {
    const rest = this.masked(vector);
    this.removeNormals(rest);
    return rest;
  }

  /** Adds to a move the shortest one that undoes the given change in each kept constraint. */
  restore(move: Float64Array, changeIn: (constraint: number) => number): void {
    const amounts = new Float64Array(this.normals.length);
    for (const [at, { from, length, shares }] of this.normals.entries())
      amounts[at] = -(changeIn(from) + dot(shares, amounts)) / length;
    for (const [at, { unit }] of this.normals.entries()) addTo(move, amounts[at], unit);
  }

  private masked(vector: Float64Array): Float64Array {
    return vector.map((entry, i) => (this.moves[i] ? entry : 0));
  }

  private removeNormals(vector: Float64Array): Float64Array {
    const shares = new Float64Array(this.normals.length);
    for (const [at, { unit }] of this.normals.entries()) {
      shares[at] = dot(unit, vector);
      addTo(vector, -shares[at], unit);
    }
    return shares;
  }
}
