import type { Face } from "./face.ts";
import type { Room } from "./room.ts";

/** A feasible move that pays, at the prices shown and with everyone else staying put. */
export interface Deviation {
  readonly player: number;
  readonly gain: number;
  /** The largest first. */
  readonly moves: readonly { readonly place: number; readonly from: number; readonly to: number }[];
  /** The largest, as a share of its variable's scale. */
  readonly step: number;
  /** The node of the graph that is most to blame. */
  readonly cause: number;
}

const MOST_CORRECTIONS = 10;
/** The share of its terms by which a constraint may be missed. What that could earn is set against the gain. */
const SLACK = 1e-11;
const ROUNDING = 1e-12;

/** Makes moves and works out the profit itself, so that a warning never rests on a sign of curvature alone. */
export class Trials {
  /** In edges of the graph. */
  work = 0;
  private readonly prices: Float64Array;

  constructor(private readonly room: Room) {
    this.prices = room.setting.pricesFor(room.outlook.player, room.places);
  }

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
    const { outlook, places, scales, limits } = this.room;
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
      const saved = -outlook.tryMove(places, changes);
      const found = this.isFeasible(changes) ? this.judged(changes, saved, step) : undefined;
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

  private judged(changes: Float64Array, saved: number, step: number): Deviation | undefined {
    const { outlook, places, scales, limits, setting } = this.room;
    const { graph, tried, weights } = outlook;
    const { values } = graph;
    // Even a concave profit can rise by as much as the solver left of the first-order conditions.
    let [gain, leftover, terms] = [saved, 0, Math.abs(values[outlook.loss])];
    for (const [at, place] of places.entries()) {
      gain -= this.prices[at] * changes[at];
      leftover += Math.max(0, -setting.standing.f[place] * changes[at]);
      terms += (Math.abs(this.prices[at]) + setting.standing.sizes[place]) * Math.abs(changes[at]);
    }
    if (!(gain > 0 && gain < Infinity) || outlook.crossedPole()) return undefined;
    for (const { node, multiplier } of limits)
      leftover += Math.max(0, values[multiplier] * (values[node] - tried[node])) || 0;
    for (const node of outlook.nodes) {
      if (tried[node] !== values[node])
        terms += Math.abs(weights[node]) * (Math.abs(values[node]) + Math.abs(tried[node])) || 0;
    }
    const cause = outlook.mostConcave();
    if (!(gain > 2 * leftover + ROUNDING * terms) || cause === undefined) return undefined;
    const moves = [...places.keys()]
      .filter((at) => Math.abs(changes[at]) > 1e-9 * step * scales[at])
      .sort((a, b) => Math.abs(changes[b]) / scales[b] - Math.abs(changes[a]) / scales[a])
      .map((at) => ({ place: places[at], from: values[places[at]], to: tried[places[at]] }));
    return { player: outlook.player, gain, moves, step, cause };
  }
}
