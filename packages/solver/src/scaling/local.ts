import type { Workspace } from "../point/workspace.ts";
import { LOCAL_FIT, SIZES } from "../settings.ts";

/**
 * Refits the scales to one point. A condition's size is that of its terms there, and a variable's scale is the least
 * change that matters to some condition. Variables at rest on a bound have no size of their own, and conditions
 * made only of those take theirs in a later pass.
 */
export function fitScalesAt(space: Workspace, x: Float64Array, f: Float64Array): void {
  const { lower, upper, scale, weight, jacobian } = space;
  const [own, sizes, reach, influence] = [0, 1, 2, 3].map(() => space.vectors.takeLifted());
  space.conditions.differentiate(x);
  for (let i = 0; i < x.length; i++) {
    const bound = f[i] > 0 ? lower[i] : upper[i];
    const resting =
      lower[i] === upper[i] ||
      Math.abs(x[i] - bound) < LOCAL_FIT.resting * Math.min(scale[i], weight[i] * Math.abs(f[i]));
    own[i] = Math.abs(resting ? bound : x[i]);
  }
  sizes.fill(0);
  for (let pass = 0; pass < LOCAL_FIT.passes; pass++) {
    jacobian.reach(own, reach);
    for (let i = 0; i < x.length; i++) {
      if (sizes[i] === 0 && reach[i] > 0 && lower[i] < upper[i]) sizes[i] = reach[i] + Math.abs(f[i]);
    }
    jacobian.influence(sizes, influence);
    for (let i = 0; i < x.length; i++) {
      if (influence[i] === 0) continue;
      own[i] = Math.min(1 / influence[i], LOCAL_FIT.growth * Math.max(scale[i], Math.abs(x[i])));
    }
  }
  for (let i = 0; i < x.length; i++) {
    const size = sizes[i] || Math.abs(f[i]) || scale[i] / weight[i];
    scale[i] = within(Math.min(own[i] || scale[i], upper[i] - lower[i] || Infinity));
    weight[i] = scale[i] / within(size);
  }
}

function within(size: number): number {
  return Math.min(SIZES.most, Math.max(SIZES.least, size));
}
