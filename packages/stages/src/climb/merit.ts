import { dot } from "./dense.ts";
import type { Fence } from "./outlook.ts";
import type { Binding } from "./plan.ts";
import type { Position } from "./position.ts";

/** The payoff less a penalty for each fence that is crossed, which judges steps that trade the one for the other. */
export class Merit {
  private readonly penalties = new Map<number, Binding>();

  /** Powell's rule: a penalty stays above its fence's weight, and falls towards it by halves. */
  weigh(binding: readonly Binding[]): void {
    for (const { fence, weight } of binding) {
      const before = this.penalties.get(fence.key)?.weight ?? 0;
      this.penalties.set(fence.key, { fence, weight: Math.max(2 * weight, (before + 2 * weight) / 2) });
    }
  }

  of(position: Position | undefined): number {
    if (position === undefined) return -Infinity;
    let merit = position.payoff;
    for (const { fence, weight } of this.penalties.values()) merit -= weight * Math.max(0, -fence.roomAt(position));
    return Number.isNaN(merit) ? -Infinity : merit;
  }

  /** The penalties that a step saves, to first order. */
  saving(position: Position, fences: readonly Fence[], step: Float64Array): number {
    let saving = 0;
    for (const fence of fences) {
      const room = fence.roomAt(position);
      const weight = this.penalties.get(fence.key)?.weight ?? 0;
      if (room < 0) saving += weight * (Math.min(0, room + dot(fence.slopes, step)) - room);
    }
    return saving;
  }
}
