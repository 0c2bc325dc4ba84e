import type { System } from "@clsc/dsl";
import { inward, type Linearisation, largest, Stand, type Standing } from "@clsc/solver/linearisation";
import type { Tangents } from "./tangents.ts";

/** Long enough to show the curvature around a singular root such as that of x³. */
const LONGEST_STEP = 0.1;
const SHORTEST_STEP = 1e-8;
const MOST_CORRECTIONS = 12;
/** A variable that the corrections bring back to this share of its step is returning to an isolated root. */
const RETURNED = 0.25;

/** So many times a scaled direction, which may be fewer than 0. */
interface Way {
  readonly direction: Float64Array;
  readonly step: number;
}

/** A direction proves nothing in a nonlinear model, so this follows it to a point, and checks the conditions there. */
export class Walk {
  private readonly from: Standing;
  private readonly violation: Float64Array;
  private readonly terms: Float64Array;

  constructor(
    private readonly system: System,
    private readonly at: Linearisation,
    private readonly tangents: Tangents,
  ) {
    this.from = at.standing;
    this.violation = new Float64Array(this.from.x.length);
    this.terms = new Float64Array(this.from.x.length);
  }

  /** The way forward, and if asked the way back, the longer first. Each goes halfway to the first bound or slack condition. */
  waysAlong(direction: Float64Array, isReversible: boolean): Way[] {
    const { x, f, stands, rows, columns } = this.from;
    const { lower, upper } = this.system;
    const slopes = this.at.scaled();
    let [forward, back] = [2 * LONGEST_STEP, -2 * LONGEST_STEP];
    for (let i = 0; i < x.length; i++) {
      const speed = direction[i] * columns[i];
      if (speed !== 0) {
        forward = Math.min(forward, ((speed > 0 ? upper[i] : lower[i]) - x[i]) / speed);
        back = Math.max(back, ((speed > 0 ? lower[i] : upper[i]) - x[i]) / speed);
      } else if (stands[i] === Stand.Held && lower[i] < upper[i]) {
        const reached = -f[i] / (rows[i] * slopes.rowTimes(i, direction));
        if (reached > 0) forward = Math.min(forward, reached);
        if (reached < 0) back = Math.max(back, reached);
      }
    }
    const ways = [{ direction, step: forward / 2 }, ...(isReversible ? [{ direction, step: back / 2 }] : [])];
    return ways.sort((a, b) => Math.abs(b.step) - Math.abs(a.step));
  }

  endOf({ direction, step }: Way): Float64Array {
    const { x, columns } = this.from;
    const point = x.slice();
    for (let i = 0; i < x.length; i++) point[i] += step * direction[i] * columns[i];
    return point;
  }

  /** The end of the way, if the conditions hold there with no correction. */
  straight(way: Way): Float64Array | undefined {
    const point = this.endOf(way);
    return this.holdsAt(point, Math.abs(way.step)) ? point : undefined;
  }

  /** Another equilibrium about that way, if there is one. */
  along(way: Way): Float64Array | undefined {
    const [{ direction }, step] = [way, Math.abs(way.step)];
    if (!(step >= SHORTEST_STEP)) return undefined;
    const point = this.endOf(way);
    if (this.holdsAt(point, step)) return point;
    const corrected = this.corrected(point, direction, step);
    if (corrected !== undefined || step < LONGEST_STEP / 5) return corrected;
    // The equilibria may end at a kink, which `room` does not see.
    return this.straight({ direction, step: (Math.sign(way.step) * LONGEST_STEP) / 10 });
  }

  /** Leaves the scaled violations in `violation`. */
  private holdsAt(point: Float64Array, step: number): boolean {
    const { system, violation, terms } = this;
    const { x, f, stands, sizes, rows, error } = this.from;
    const tolerance = 1e-13 + step * (1e-11 + 10 * error);
    system.evaluate(point, violation);
    let [holds, isMeasured] = [true, false];
    for (let i = 0; i < x.length; i++) {
      const pressure = stands[i] === Stand.Held ? f[i] : point[i] === x[i] ? inward(stands[i]) : 0;
      if (system.lower[i] === system.upper[i] || violation[i] * pressure > 0) violation[i] = 0;
      const excess = Math.abs(violation[i]) - (stands[i] === Stand.Held ? 0 : 2 * Math.abs(f[i]));
      violation[i] /= rows[i];
      if (!holds || excess <= tolerance * sizes[i]) continue;
      if (!isMeasured) system.magnitudes(point, terms);
      isMeasured = true;
      holds = excess < Infinity && excess <= tolerance * terms[i];
    }
    return holds;
  }

  /** Newton's method, shifted by the size of the violation, goes back to a curved set of equilibria nearly at right angles. */
  private corrected(point: Float64Array, direction: Float64Array, step: number): Float64Array | undefined {
    const { x, columns } = this.from;
    const { lower, upper } = this.system;
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      const shift = largest(this.violation, x.length);
      if (!(shift < Infinity)) return undefined;
      const reduced = this.tangents.reduce(this.at.withSlopesAt(point).scaled());
      const excess = reduced?.shifted(Math.max(1e-12, Math.min(shift, 1e-3)), this.violation);
      if (excess === undefined) return undefined;
      const kept = x.slice();
      let farthest = 0;
      for (let i = 0; i < x.length; i++) {
        if (columns[i] === 0) continue;
        point[i] = Math.max(lower[i], Math.min(upper[i], point[i] - excess[i] * columns[i]));
        const moved = Math.abs(point[i] - x[i]) / (columns[i] * step);
        if (moved > 1e-10 && moved >= RETURNED * Math.abs(direction[i])) kept[i] = point[i];
        if (kept[i] !== x[i]) farthest = Math.max(farthest, moved);
      }
      if (!(farthest > 1e-3 && farthest < 10)) return undefined;
      if (this.holdsAt(kept, step)) return kept;
      if (this.holdsAt(point, step) && farthest > RETURNED && round === MOST_CORRECTIONS - 1) return point;
    }
    return undefined;
  }
}
