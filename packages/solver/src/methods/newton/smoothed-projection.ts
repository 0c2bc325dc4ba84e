import { NEWTON } from "../../settings.ts";

// x is a smoothed projection of z onto the bounds: for a lower bound, (x − lower)·(x − z) = c·scale². These loops
// run over every variable in every iteration, so the usual case of a lower bound alone has a branch of its own.

/** The arrays of a point and of a direction from it, with the bounds and scales that they are measured by. */
export type Projection = Readonly<Record<"lower" | "upper" | "scale" | "weight" | "z" | "dz" | "x", Float64Array>> & {
  /** z − x after `project`. Its caller adds weight·F. */
  readonly gap: Float64Array;
  /** ∂x/∂z. */
  readonly slope: Float64Array;
};

type Equations = Readonly<Record<"diagonal" | "rowScale" | "rhs", Float64Array>>;

/** Writes x and the gap at z + step·dz. */
export function project(input: Projection & { step: number; c: number }, from: number, to: number): void {
  const { lower, upper, scale, z, dz, x, gap, step, c } = input;
  for (let i = from; i < to; i++) {
    const at = step === 0 ? z[i] : z[i] + step * dz[i];
    const ci = c * scale[i] * scale[i];
    const least = lower[i];
    const below = least - at;
    if (upper[i] === Infinity && below > -Infinity) {
      const larger = 0.5 * (Math.sqrt(below * below + 4 * ci) + Math.abs(below));
      const lesser = ci / larger;
      // Arithmetic in place of a branch, which would often be mispredicted.
      const held = +(below > 0);
      x[i] = held * least + (1 - held) * at + lesser;
      gap[i] = -(held * larger + (1 - held) * lesser);
    } else if (least === upper[i]) {
      x[i] = least;
      gap[i] = 0;
    } else {
      const above = at - upper[i];
      const up = ramp(below, ci);
      const down = ramp(above, ci);
      if (below > 0) x[i] = least + (ramp(-below, ci) - down);
      else x[i] = above > 0 ? upper[i] - (ramp(-above, ci) - up) : at + (up - down);
      gap[i] = down - up;
    }
  }
}

/**
 * Writes Newton's equations for dx, for a `change` in c and with `stiffness` added to the diagonal of the scaled F'.
 * Leaves in dz the part of dx that the change alone causes.
 */
export function linearise(
  input: Projection & Equations & { c: number; change: number; stiffness: number },
  from: number,
  to: number,
): void {
  const { lower, upper, scale, weight, z, dz, gap, slope, diagonal, rowScale, rhs, c, change, stiffness } = input;
  for (let i = from; i < to; i++) {
    const square = scale[i] * scale[i];
    const ci = c * square;
    // ∂x/∂z, its complement to 1 and ∂x/∂c, each in a form that does not cancel.
    let free = 1;
    let held = 0;
    let drift = 0;
    if (lower[i] > -Infinity) {
      const below = lower[i] - z[i];
      const root = Math.sqrt(below * below + 4 * ci);
      const span = root + Math.abs(below);
      const inverse = 1 / (root * span);
      const lesser = 2 * ci * inverse;
      const excess = 1 - 2 * lesser;
      const pressed = +(below > 0);
      free = lesser + (1 - pressed) * excess;
      held = lesser + pressed * excess;
      drift = span * inverse;
    }
    if (upper[i] < Infinity) {
      const above = z[i] - upper[i];
      const root = Math.sqrt(above * above + 4 * ci);
      const share = ramp(above, ci) / root;
      free = above > 0 ? ramp(-above, ci) / root - held : free - share;
      held += share;
      drift -= 1 / root;
      if (lower[i] === upper[i]) free = 0;
    }
    if (free < NEWTON.pinned) free = 0;
    const unit = 1 / scale[i];
    const moved = drift * change * square;
    slope[i] = free;
    dz[i] = moved;
    diagonal[i] = (held + free * stiffness) * unit;
    rowScale[i] = free * weight[i] * unit;
    rhs[i] = (moved - free * gap[i]) * unit;
  }
}

/** max(0, t), smoothed so that ramp(t)·ramp(−t) = c. */
function ramp(t: number, c: number): number {
  if (t === -Infinity) return 0;
  const larger = (Math.sqrt(t * t + 4 * c) + Math.abs(t)) / 2;
  return t > 0 ? larger : c / larger;
}
