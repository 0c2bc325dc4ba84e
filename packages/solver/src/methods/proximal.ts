import { naturalResidual } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { RUNAWAY } from "../settings.ts";
import type { Limits, Progress, Steps } from "./method.ts";
import { SmoothedMap } from "./newton/smoothed-map.ts";

const FIRST_LOG_PULL = Math.log(1e3);
const LAST_LOG_PULL = Math.log(1e-9);
const MOST_CORRECTIONS = 6;
const SHORTEST_STRIDE = 1e-7;
/** How much a change in the pull's logarithm counts in the length of a stride. */
const PULL_UNIT = 0.3;

/**
 * Adds to F a proximal term that pulls x towards its start, and follows that problem's answer while the pull fades.
 * Where F is not monotone the path folds back, and the pull must grow again for a while, so the steps go by arc
 * length. The path cannot end in a local minimum of the merit: it reaches a solution, or runs away and shows why.
 * It leaves the last digits to Newton's method.
 */
export function* proximalHomotopy(space: Workspace, point: Point, limits: Limits): Steps {
  const path = new Path(space, point);
  while (!(yield* path.correct())) {
    path.retreat();
    path.logPull += 5;
    if (path.logPull > 60) return { ending: "stalled" };
  }
  const firstLogPull = path.logPull;
  let [stride, growth] = [0.5, 0];
  while (path.logPull > LAST_LOG_PULL && path.map.extent < RUNAWAY) {
    const [extent, logPull] = [path.map.extent, path.logPull];
    path.keep();
    for (;;) {
      if (stride < SHORTEST_STRIDE || path.iterations >= limits.iterations || path.logPull > firstLogPull + 10) {
        return { ending: growth > 0.5 && path.map.extent > 100 ? "diverged" : "stalled" };
      }
      const began = path.iterations;
      path.predict(stride);
      if (yield* path.correct()) {
        if (path.iterations - began <= 3) stride = Math.min(2, 2 * stride);
        break;
      }
      path.retreat();
      stride /= 3;
    }
    growth = Math.log(path.map.extent / extent) / (logPull - path.logPull);
  }
  return { ending: growth > 0.02 && path.map.extent > 3 ? "diverged" : "close" };
}

/** A point on the path, the last one that was kept, and the tangent there. */
class Path {
  readonly map: SmoothedMap;
  logPull = FIRST_LOG_PULL;
  iterations = 0;
  readonly #space: Workspace;
  readonly #centre: Float64Array;
  readonly #kept: Float64Array;
  #keptLogPull = FIRST_LOG_PULL;
  /** The unit tangent. At first it has no z part, so that corrections leave the pull alone. */
  readonly #tangent: Float64Array;
  #tangentPull = -1 / PULL_UNIT;
  readonly #correction: Float64Array;
  #stride = Infinity;

  constructor(space: Workspace, point: Point) {
    this.#space = space;
    this.map = new SmoothedMap(space, point);
    this.#centre = this.map.x.slice();
    this.#kept = this.map.x.slice();
    this.#tangent = new Float64Array(this.#kept.length);
    this.#correction = new Float64Array(this.#kept.length);
    this.map.z.set(this.map.x);
  }

  /** Keeps the point that `correct` has reached, and turns the tangent to the path's direction there. */
  keep(): void {
    const { z, dz } = this.map;
    const forward = this.#dot(dz, 1, this.#tangent, this.#tangentPull) < 0 ? -1 : 1;
    this.#kept.set(z);
    this.#keptLogPull = this.logPull;
    this.#tangentPull = forward / Math.sqrt(this.#dot(dz, 1, dz, 1));
    for (let i = 0; i < z.length; i++) this.#tangent[i] = dz[i] * this.#tangentPull;
  }

  predict(stride: number): void {
    const { z } = this.map;
    this.#stride = stride;
    for (let i = 0; i < z.length; i++) z[i] += stride * this.#tangent[i];
    this.logPull += stride * this.#tangentPull;
  }

  retreat(): void {
    this.map.z.set(this.#kept);
    if (this.#stride < Infinity) this.logPull = this.#keptLogPull;
    this.#probe();
  }

  /** Newton steps back to the path, at right angles to the tangent. False if they do not soon contract. */
  *correct(): Generator<Progress, boolean, void> {
    const { map } = this;
    const { z, dz } = map;
    const correction = this.#correction;
    let longest = 0.5 * this.#stride;
    for (let count = 0; count < MOST_CORRECTIONS; count++) {
      const c = this.#smoothing();
      if (this.#probe() === Infinity) return false;
      yield { residual: naturalResidual(this.#space, map.x, map.f), step: Math.min(1, this.#stride) };
      this.iterations++;
      if (!map.findDirection(c, c, 0)) return false;
      correction.set(dz);
      if (!map.findTangent(c, c / (1 + Math.exp(this.logPull)))) return false;
      const along = this.#dot(dz, 1, this.#tangent, this.#tangentPull);
      const pull = -this.#dot(correction, 0, this.#tangent, this.#tangentPull) / along;
      for (let i = 0; i < z.length; i++) correction[i] += pull * dz[i];
      const length = Math.sqrt(this.#dot(correction, pull, correction, pull));
      if (!(length <= longest)) return false;
      for (let i = 0; i < z.length; i++) z[i] += correction[i];
      this.logPull += pull;
      if (length < 0.01 * Math.min(0.3, this.#stride)) {
        // A sharp turn may be a jump to another branch.
        const straight = this.#stride === Infinity || Math.abs(along) > 0.7 * Math.sqrt(this.#dot(dz, 1, dz, 1));
        return straight && this.#probe() < Infinity;
      }
      longest = 0.7 * length;
    }
    return false;
  }

  #smoothing(): number {
    return 0.1 / (1 + Math.exp(-this.logPull));
  }

  #probe(): number {
    this.map.pull = { centre: this.#centre, strength: Math.exp(this.logPull) };
    return this.map.probe(0, this.#smoothing());
  }

  /** The inner product of two moves. A variable that has outgrown its scale counts by its relative change. */
  #dot(a: Float64Array, aPull: number, b: Float64Array, bPull: number): number {
    const { scale } = this.#space;
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += (a[i] * b[i]) / (scale[i] + Math.abs(this.#kept[i])) ** 2;
    return sum / Math.sqrt(a.length) + PULL_UNIT ** 2 * aPull * bPull;
  }
}
