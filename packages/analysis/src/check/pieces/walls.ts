import { climb, holds, largestOf, type Peak } from "../reply/climb.ts";
import type { OwnProblem, Row } from "../reply/own-problem.ts";
import { project } from "../reply/project.ts";
import { type Border, MARGIN } from "./borders.ts";

/** In scales: the step uphill that shows on which side of a kink to go on. */
const NUDGE = 1e-5;
const MOST_PROJECTIONS = 8;
const MOST_PIECES = 12;

export type Side = 1 | -1;

/** Climbs within the smooth pieces of a player's problem, with their borders as walls. */
export class Pieces {
  private readonly walls: ReadonlyMap<Border, Record<Side, Row>>;

  constructor(
    private readonly problem: OwnProblem,
    private readonly borders: readonly Border[],
  ) {
    const wall = (border: Border, side: Side): Row => {
      const { gap, size, kind, closed } = border;
      const margin = kind === "jump" && side === closed ? 0 : MARGIN * size;
      const terms = gap.terms.map(({ node, slope }) => ({ node, slope: side * slope }));
      return problem.wall({ offset: side * gap.offset - margin, terms });
    };
    this.walls = new Map(borders.map((border) => [border, { 1: wall(border, 1), [-1]: wall(border, -1) }]));
  }

  /** At the point that was last tried. A point on a kink is on neither side, and one on a jump on the closed side. */
  sideOf({ gap, size, kind, closed }: Border): Side | 0 {
    const value = this.problem.valueOf(gap);
    if (Math.abs(value) <= (MARGIN * size) / 2) return kind === "jump" ? closed : 0;
    return value > 0 ? 1 : value < 0 ? -1 : 0;
  }

  /** The highest point found on these sides of some borders. It goes on across other kinks while that pays. */
  bestWithin(sides: ReadonlyMap<Border, Side>): Peak | undefined {
    const { problem, borders } = this;
    const fixed = [...sides].map(([border, side]) => this.wallOf(border, side));
    const present = (some: readonly Border[]): Row[] =>
      some.flatMap((border) => {
        const side = sides.has(border) ? 0 : this.sideOf(border);
        return side === 0 ? [] : this.wallOf(border, side);
      });
    problem.confine(fixed);
    let point = this.entered();
    if (point === undefined) return undefined;
    const kept = [...fixed, ...present(borders.filter(({ kind }) => kind === "jump"))];
    const kinks = borders.filter(({ kind }) => kind !== "jump");

    let best: Peak | undefined;
    for (let piece = 0; piece < MOST_PIECES; piece++) {
      problem.confine(kept);
      const start = kinks.length === 0 ? point : this.nudged(point);
      problem.confine([...kept, ...present(kinks)]);
      const peak = climb(problem, start, 0);
      if (peak === undefined || !(peak.loss < (best?.loss ?? Infinity))) break;
      const isOver = kinks.length === 0 || largestOf(peak.point.map((value, at) => value - start[at])) < 2 * NUDGE;
      [best, point] = [peak, peak.point];
      if (isOver) break;
    }
    return best;
  }

  private wallOf(border: Border, side: Side): Row {
    return (this.walls.get(border) as Record<Side, Row>)[side];
  }

  /** A point near the equilibrium that meets the rows, which is then the one last tried. */
  private entered(): Float64Array | undefined {
    const { problem } = this;
    if (problem.lower.some((bound, at) => bound > problem.upper[at])) return undefined;
    const nearest = problem.lower.map((bound, at) => Math.max(bound, Math.min(problem.upper[at], 0)));
    for (let point: Float64Array = nearest, turn = 0; turn < MOST_PROJECTIONS; turn++) {
      problem.lossAt(point);
      problem.differentiate();
      if (problem.rows.every((_, at) => holds(problem, at, point))) return point;
      const next = project(problem, point, point, new Float64Array(problem.rows.length));
      if (next.every((value, at) => value === point[at]) || next.some(Number.isNaN)) break;
      point = next;
    }
    return undefined;
  }

  /** A point a little uphill, which is then the one last tried. */
  private nudged(point: Float64Array): Float64Array {
    const { problem } = this;
    problem.lossAt(point);
    problem.differentiate();
    const length = NUDGE / (largestOf(problem.gradient) || 1);
    const target = point.map((value, at) => value - length * problem.gradient[at]);
    const next = project(problem, point, target, new Float64Array(problem.rows.length));
    problem.lossAt(next);
    return next;
  }
}
