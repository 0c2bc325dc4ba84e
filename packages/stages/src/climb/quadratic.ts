import { dot, inverseCholesky } from "./dense.ts";

/** normal · d + room ≥ 0, with a normal of length 1. */
export interface HalfSpace {
  readonly normal: Float64Array;
  readonly room: number;
}

export interface QuadraticAnswer {
  readonly step: Float64Array;
  /** The multiplier of each half-space that binds, by its position. */
  readonly weights: Map<number, number>;
}

const ROUNDING = 1e-15;
/** A normal with less than this share outside the span of the active ones depends on them. */
const DEPENDENT = 1e-9;
/** Walls that coincide may conflict by this much through rounding alone. */
const NEGLIGIBLE = 1e-11;

/**
 * Maximises gradient · d − ½ dᵀ·curvature·d over the half-spaces, by Goldfarb and Idnani's dual method. The curvature
 * is positive definite. Undefined if the half-spaces have no point in common.
 */
export function solveQuadratic(
  curvature: readonly Float64Array[],
  gradient: Float64Array,
  spaces: readonly HalfSpace[],
): QuadraticAnswer | undefined {
  const basis = inverseCholesky(curvature);
  if (basis === undefined) return undefined;
  const active = new ActiveSet(basis);
  const step = active.direction(active.project(gradient));
  const excused = new Set<number>();
  for (let turn = 0; turn < 20 + 10 * (step.length + spaces.length); turn++) {
    const noise = ROUNDING * Math.sqrt(dot(step, step));
    let [worst, least] = [-1, -noise];
    for (let at = 0; at < spaces.length; at++) {
      const left = dot(spaces[at].normal, step) + spaces[at].room;
      if (left < least && !excused.has(at) && !active.members.includes(at)) [worst, least] = [at, left];
    }
    if (worst < 0) return { step, weights: new Map(active.members.map((member, at) => [member, active.weights[at]])) };
    if (-least <= NEGLIGIBLE && active.spans(spaces[worst].normal)) excused.add(worst);
    else if (!active.enforce(worst, spaces[worst], step)) return undefined;
  }
  return undefined;
}

/** The factors J and R of the method: Jᵀ·curvature·J = I, and Jᵀ times the active normals is R, upper triangular. */
class ActiveSet {
  readonly members: number[] = [];
  readonly weights: number[] = [];
  private readonly triangle: Float64Array[] = [];

  /** The columns of J. */
  constructor(private readonly basis: Float64Array[]) {}

  project(vector: Float64Array): Float64Array {
    return Float64Array.from(this.basis, (column) => dot(column, vector));
  }

  /** The move that follows a projected vector and keeps every member tight. */
  direction(projected: Float64Array): Float64Array {
    const move = new Float64Array(projected.length);
    for (let k = this.members.length; k < move.length; k++)
      for (let i = 0; i < move.length; i++) move[i] += projected[k] * this.basis[k][i];
    return move;
  }

  spans(normal: Float64Array): boolean {
    return this.outside(this.project(normal)) === 0;
  }

  /** Moves the step until it meets the half-space, dropping members whose weights reach 0. False if it cannot. */
  enforce(position: number, { normal, room }: HalfSpace, step: Float64Array): boolean {
    const { members, weights } = this;
    for (let weight = 0; ; ) {
      const projected = this.project(normal);
      const falls = this.backSubstitute(projected);
      const outside = this.outside(projected);
      let [length, leaving] = [outside > 0 ? -(dot(normal, step) + room) / outside : Infinity, -1];
      for (let at = 0; at < members.length; at++)
        if (falls[at] > 0 && weights[at] / falls[at] < length) [length, leaving] = [weights[at] / falls[at], at];
      if (!(length < Infinity)) return false;
      if (outside > 0) for (const [i, move] of this.direction(projected).entries()) step[i] += length * move;
      for (let at = 0; at < members.length; at++) weights[at] -= length * falls[at];
      weight += length;
      if (leaving >= 0) {
        this.drop(leaving);
        continue;
      }
      for (let k = projected.length - 1; k > members.length; k--) this.rotate(k - 1, [projected]);
      members.push(position);
      weights.push(weight);
      this.triangle.push(projected);
      return true;
    }
  }

  private outside(projected: Float64Array): number {
    const rest = projected.subarray(this.members.length);
    const square = dot(rest, rest);
    return square > DEPENDENT ** 2 * dot(projected, projected) ? square : 0;
  }

  private backSubstitute(projected: Float64Array): Float64Array {
    const solution = projected.slice(0, this.members.length);
    for (let k = solution.length - 1; k >= 0; k--) {
      solution[k] /= this.triangle[k][k];
      for (let i = 0; i < k; i++) solution[i] -= solution[k] * this.triangle[k][i];
    }
    return solution;
  }

  private drop(at: number): void {
    for (const list of [this.members, this.weights, this.triangle]) list.splice(at, 1);
    for (let k = at; k < this.members.length; k++) this.rotate(k, this.triangle.slice(k));
  }

  /** The Givens rotation of rows k and k + 1 that clears entry k + 1 of the first of the columns. */
  private rotate(k: number, columns: readonly Float64Array[]): void {
    const length = Math.hypot(columns[0][k], columns[0][k + 1]);
    if (columns[0][k + 1] === 0) return;
    const [cos, sin] = [columns[0][k] / length, columns[0][k + 1] / length];
    for (const column of columns) {
      const upper = column[k];
      column[k] = cos * upper + sin * column[k + 1];
      column[k + 1] = cos * column[k + 1] - sin * upper;
    }
    const [first, second] = [this.basis[k], this.basis[k + 1]];
    for (let i = 0; i < first.length; i++) {
      const upper = first[i];
      first[i] = cos * upper + sin * second[i];
      second[i] = cos * second[i] - sin * upper;
    }
  }
}
