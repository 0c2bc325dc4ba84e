import type { Game } from "../game/game.ts";
import type { Mover } from "../game/mover.ts";
import type { Reply } from "../search/reply.ts";

// What programs may rely on of a search. Every name here is promised for all later releases.

/** How a game in stages was searched. It is evidence, not proof. */
export interface Search {
  /** In the order of play. */
  readonly movers: readonly MoverSearch[];
}

/** The search for one agent or coalition at one stage, with the earlier stages at the answer. */
export interface MoverSearch {
  readonly name: string;
  readonly stage: number;
  readonly sense: "maximise" | "minimise";
  /** Its objective at the answer, which is its profit unless it names another. */
  readonly objective: number;
  /** The points that were tried across its bounds, and the climbs to a local best that were made. */
  readonly trials: number;
  readonly climbs: number;
  /** The most that it gained over the answer in any of them: 0, or a rounding error. */
  readonly gain: number;
  readonly decisions: readonly DecisionSearch[];
}

export interface DecisionSearch {
  /** One element: `Maker.wholesale[m1]`. */
  readonly name: string;
  readonly value: number;
  /** The range that was tried evenly. Where there is no bound, larger values were tried by powers of ten. */
  readonly from: number;
  readonly to: number;
  /**
   * The objective as this decision alone changes and the later stages answer, in rising order and with the answer among
   * the points. It is null where a constraint is broken or there is no answer. Only a mover's first few decisions have one.
   */
  readonly curve?: readonly (readonly [decision: number, objective: number | null])[];
}

const MOST_CURVES = 6;

export function summaryOf(
  { system, order }: Game,
  level: number,
  mover: Mover,
  replies: readonly Reply[],
): MoverSearch {
  const { before, best, range, trials, summits } = replies[replies.length - 1];
  const { x, payoff } = before && !best.position.beats(before) ? before : best.position;
  const sense = order.players.agentOf(mover.player).objective?.sense ?? "maximise";
  const written = (value: number): number => (sense === "maximise" ? value : 0 - value);
  let curves = 0;
  const decisions = mover.decisions.map((place, at): DecisionSearch => {
    const entry = { name: system.unknowns.name(place), value: x[at], from: range.from[at], to: range.to[at] };
    const scan = trials.filter((trial) => trial.scanned === at && trial.x[at] !== x[at]);
    if (scan.length === 0 || ++curves > MOST_CURVES) return entry;
    const curve = [...scan, { x, payoff }].map(
      (each) => [each.x[at], each.payoff > -Infinity ? written(each.payoff) : null] as const,
    );
    return { ...entry, curve: curve.sort(([a], [b]) => a - b) };
  });
  return {
    name: order.players.name(mover.player),
    stage: order.stages[level],
    sense,
    objective: written(payoff),
    trials: replies.reduce((count, reply) => count + reply.trials.length, 0),
    climbs: replies.reduce((count, reply) => count + reply.summits.length, 0),
    gain: Math.max(0, ...summits.map(({ position }) => (position.isAllowed ? position.payoff - payoff : 0))),
    decisions,
  };
}
