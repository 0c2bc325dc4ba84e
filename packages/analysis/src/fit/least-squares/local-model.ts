import { dot } from "../../local/dot.ts";
import { modesOf } from "./decompose.ts";
import type { Columns, LeastSquares, Trial } from "./problem.ts";
import { type LinearModel, type Step, stepWithin, type Wall } from "./step.ts";
import { combined, norm, plus } from "./vectors.ts";

export interface Proposal extends Pick<Step, "gain"> {
  readonly x: Float64Array;
  /** In scaled units. */
  readonly length: number;
}

type Box = Pick<LeastSquares<Trial>, "lower" | "upper" | "precision">;

/** The residuals near one point, as a linear function of a step. A step is scaled: each parameter times its scale. */
export class LocalModel<Point extends Trial> {
  private readonly linear: LinearModel;
  private readonly bounds: readonly (Wall & { readonly at: number; readonly value: number })[];

  constructor(
    private readonly box: Box,
    readonly point: Point,
    private readonly jacobian: Columns,
    private readonly scales: Float64Array,
  ) {
    // What the data cannot tell apart is left out, so that no step follows the Jacobian's rounding.
    const sizes = jacobian.map((column) => norm(column) || 1);
    const modes = modesOf(
      jacobian.map((column, at) => column.map((value) => value / sizes[at])),
      box.precision,
    );
    this.linear = {
      columns: sizes.map((own, at) =>
        Float64Array.from(modes, ({ size, right }) => (size * right[at] * own) / scales[at]),
      ),
      offset: Float64Array.from(modes, ({ left }) => dot(left, point.residuals)),
    };
    this.bounds = [...point.x].flatMap((x, at) =>
      [-1, 1].map((side) => {
        const value = (side < 0 ? box.lower : box.upper)[at];
        const normal = scales.map((_, other) => (other === at ? side : 0));
        return { normal, room: Math.abs(value - x) * scales[at], at, value };
      }),
    );
  }

  propose(radius: number, kinks: readonly Wall[] = []): Proposal {
    const { box, point, scales, bounds } = this;
    const { step, gain, met } = stepWithin(this.linear, radius, [...bounds, ...kinks]);
    const moved = point.x.map((value, at) => (norm(this.jacobian[at]) > 0 ? value + step[at] / scales[at] : value));
    const x = moved.map((value, at) => Math.min(Math.max(value, box.lower[at]), box.upper[at]));
    for (const bound of bounds) if (met.has(bound)) x[bound.at] = bound.value;
    return { x, gain, length: norm(step) };
  }

  /**
   * Where a threshold between here and a worse point would lie: the plane on which the linear models of the two
   * agree. Steps along it can reach a least point that lies on the threshold, which steps across it cannot.
   */
  kinkBefore(worse: Trial, jacobian: Columns): Wall | undefined {
    const { point, scales } = this;
    const move = plus(worse.x, -1, point.x);
    const turn = Float64Array.from(jacobian, (column, at) => dot(plus(column, -1, this.jacobian[at]), point.residuals));
    const excess = dot(plus(worse.residuals, -1, combined(point.residuals, this.jacobian, move)), point.residuals);
    const normal = turn.map((value, at) => value / scales[at]);
    const [size, reach] = [norm(normal), dot(turn, move)];
    if (!(excess > 0 && reach > 0)) return undefined;
    return { normal: normal.map((value) => value / size), room: Math.max(0, reach - excess) / size };
  }
}
