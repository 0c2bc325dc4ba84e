import { naturalResidual } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { HOMOTOPY } from "../../settings.ts";
import type { Progress } from "../method.ts";
import { SmoothedMap } from "../newton/smoothed-map.ts";

/** A point on the path, the last one that was kept, and the tangent there. */
export class Arc {
  readonly map: SmoothedMap;
  logPull: number = HOMOTOPY.logPull.first;
  iterations = 0;
  readonly #space: Workspace;
  readonly #centre: Float64Array;
  readonly #kept: Float64Array;
  #keptLogPull: number = HOMOTOPY.logPull.first;
  /** The unit tangent. At first it has no z part, so that corrections leave the pull alone. */
  readonly #tangent: Float64Array;
  #tangentPull = -1 / HOMOTOPY.pullUnit;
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
    let longest = this.#stride / 2;
    for (let count = 0; count < HOMOTOPY.corrections.most; count++) {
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
      if (length < HOMOTOPY.corrections.small * Math.min(HOMOTOPY.corrections.plain, this.#stride)) {
        // A sharp turn may be a jump to another branch.
        const straight =
          this.#stride === Infinity || Math.abs(along) > HOMOTOPY.straight * Math.sqrt(this.#dot(dz, 1, dz, 1));
        return straight && this.#probe() < Infinity;
      }
      longest = HOMOTOPY.corrections.contraction * length;
    }
    return false;
  }

  #smoothing(): number {
    return HOMOTOPY.smoothing / (1 + Math.exp(-this.logPull));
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
    return sum / Math.sqrt(a.length) + HOMOTOPY.pullUnit ** 2 * aPull * bPull;
  }
}
