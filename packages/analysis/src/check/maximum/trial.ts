import { type Deviation, deviationBy } from "./deviation.ts";
import type { Face } from "./face.ts";
import type { Room } from "./room.ts";

const MOST_CORRECTIONS = 10;
/** The share of its terms by which a constraint may be missed. What that could earn is set against the gain. */
const SLACK = 1e-11;
const ROUNDING = 1e-12;

/** Makes moves and works out the profit itself, so that a warning never rests on a sign of curvature alone. */
export class Trials {
  /** In edges of the graph. */
  work = 0;

  constructor(private readonly room: Room) {}

  /** Tries each step along a direction in turn, cut short where the room ends, and stays on the face. */
  along(direction: Float64Array, face: Face, steps: readonly number[]): Deviation | undefined {
    const reach = this.room.reach(direction);
    for (const step of new Set(steps.map((each) => Math.min(each, reach)))) {
      const found =
        step > 1e-9
          ? this.at(
              direction.map((entry) => step * entry),
              face,
              step,
            )
          : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private at(move: Float64Array, face: Face, step: number): Deviation | undefined {
    const { outlook, places, scales, limits, setting } = this.room;
    const { values, system } = outlook.graph;
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      const changes = move.map((entry, at) => {
        const place = places[at];
        const change = entry * scales[at];
        const [down, up] = [system.lower[place] - values[place], system.upper[place] - values[place]];
        const overshot = change * (1 + ROUNDING);
        return overshot <= down ? down : overshot >= up ? up : change;
      });
      this.work += outlook.edges.length + places.length * (limits.length + 1);
      outlook.tryMove(places, changes);
      const found = this.isFeasible(changes) ? deviationBy(outlook, setting, places, changes) : undefined;
      if (found !== undefined) return found;
      // A curved constraint may have been left behind as well as broken, and the gain may lie in following it.
      const before = move.slice();
      face.restore(move, (at) => outlook.tried[limits[at].node] - values[limits[at].node]);
      if (!move.some((entry, at) => Math.abs(entry - before[at]) > 1e-14 * step)) break;
    }
    return undefined;
  }

  private isFeasible(changes: Float64Array): boolean {
    const { outlook, places, scales, limits, gradients } = this.room;
    const { values, system } = outlook.graph;
    return limits.every(({ node, multiplier }, row) => {
      let size = 0;
      for (let at = 0; at < places.length; at++)
        size += Math.abs(gradients[row][at] / scales[at]) * (Math.abs(values[places[at]]) + Math.abs(changes[at]));
      const slack = outlook.tried[node];
      const miss = system.lower[multiplier] === -Infinity ? Math.abs(slack) : -slack;
      return (
        miss <=
        Math.abs(values[node]) * Number(system.lower[multiplier] === -Infinity || values[node] < 0) + SLACK * size
      );
    });
  }
}
