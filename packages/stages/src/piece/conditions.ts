import { type Problem, Solver } from "@clsc/solver";
import type { Foreseen } from "../game/conditions.ts";
import type { Places } from "../game/places.ts";
import { copyOf, type Point } from "./point.ts";

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The conditions of one level and of all that follow it, in which the earlier decisions are fixed variables. */
export class Conditions {
  readonly size: number;
  /** The places that these conditions settle. */
  readonly unknowns: readonly number[];
  readonly problem: Problem;
  readonly solver: Solver;
  private readonly written: Bounds;
  /** Added to the conditions, to break ties. */
  private tilt: Float64Array | undefined;

  /** `foreseen` is that of this level and of every later one, the latest first. */
  constructor(
    source: Problem,
    private readonly places: Places,
    private readonly level: number,
    private readonly foreseen: readonly Foreseen[] = [],
  ) {
    this.size = source.lower.length;
    this.unknowns = places.from(level);
    this.written = { lower: Float64Array.from(places.lower), upper: Float64Array.from(places.upper) };
    this.problem = {
      lower: source.lower.slice(),
      upper: source.upper.slice(),
      pattern: source.pattern,
      evaluate: (x, f) => {
        source.evaluate(x, f);
        const { tilt } = this;
        if (tilt) for (const place of this.unknowns) f[place] += tilt[place];
      },
      jacobian: source.jacobian.bind(source),
      updateJacobian: source.updateJacobian?.bind(source),
      magnitudes: source.magnitudes?.bind(source),
      isMarginal: source.isMarginal?.bind(source),
    };
    this.solver = new Solver(this.problem);
  }

  settles(place: number): boolean {
    return this.places.levels[place] >= this.level;
  }

  /** An adjoint or a kink's weight has the bounds that the piece gives it: its sign is what makes the point a maximum. */
  boundsAt({ z, free }: Point): Bounds {
    if (this.foreseen.length === 0) return this.written;
    const [lower, upper] = [this.written.lower.slice(), this.written.upper.slice()];
    for (const { place, adjoints, kink } of this.foreseen) {
      const isAtLower = z[place] - lower[place] <= upper[place] - z[place];
      const hasSign = free[kink] === 1 && lower[place] < upper[place];
      for (const weight of free[place] ? [kink] : [kink, ...adjoints]) {
        lower[weight] = hasSign && !isAtLower ? -Infinity : 0;
        upper[weight] = hasSign && isAtLower ? Infinity : 0;
      }
    }
    return { lower, upper };
  }

  /** Equal for two points just where they lie on the same piece, but for a collision of hashes. */
  signature({ z, free }: Point): number {
    const { upper } = this.written;
    let hash = 0;
    for (const place of this.unknowns)
      hash = (Math.imul(hash, 31) + (free[place] ? 1 : z[place] === upper[place] ? 2 : 3)) | 0;
    return hash;
  }

  /** Solves this level's complementarity problem, with the later levels kept on the point's piece. */
  async solve(point: Point, request: Request): Promise<{ point: Point; isSolved: boolean; iterations: number }> {
    const { z, free } = point;
    const { problem, size, places } = this;
    const bounds = this.boundsAt(point);
    const weights = new Set(this.foreseen.flatMap(({ adjoints, kink }) => [...adjoints, kink]));
    const own = this.unknowns.filter((place) => places.levels[place] === this.level && !weights.has(place));
    problem.lower.set(z.subarray(0, size));
    problem.upper.set(z.subarray(0, size));
    for (const place of this.unknowns)
      if (free[place]) [problem.lower[place], problem.upper[place]] = [-Infinity, Infinity];
    for (const place of own) [problem.lower[place], problem.upper[place]] = [bounds.lower[place], bounds.upper[place]];

    const { tilt, coldStart, ...options } = request;
    const start = z.slice(0, size);
    if (coldStart) for (const place of own) start[place] = coldStart[place];
    this.tilt = tilt;
    const { status, x, f, iterations } = await this.solver.solveAsync({ ...options, start, warm: !coldStart });
    this.tilt = undefined;

    const found = copyOf(point);
    found.z.set(x);
    for (const place of own) {
      const pushed = x[place] - f[place];
      found.free[place] = Number(pushed > bounds.lower[place] && pushed < bounds.upper[place]);
      if (!found.free[place] && Math.abs(f[place]) < Infinity && status === "solved")
        found.z[place] = pushed <= bounds.lower[place] ? bounds.lower[place] : bounds.upper[place];
    }
    return { point: found, isSolved: status === "solved", iterations };
  }
}

export interface Request {
  /** In place of the point's values, which are otherwise taken to solve a problem nearby. NaN is no start. */
  readonly coldStart?: Float64Array;
  readonly tilt?: Float64Array;
  readonly maxIterations?: number;
  readonly timeLimit?: number;
  readonly jobs?: number | "auto";
  readonly signal?: AbortSignal;
}
