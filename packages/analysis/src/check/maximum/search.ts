import type { System } from "@clsc/dsl";
import type { Game } from "@clsc/dsl/inspect";
import { bendsOf, isConvex, Outlook } from "@clsc/dsl/inspect";
import { Stand } from "@clsc/solver/linearisation";
import { randomNumbers } from "../../local/random.ts";

import { FAR, NEAR, probe } from "./probes.ts";
import { Room } from "./room.ts";
import { secondOrder } from "./second-order.ts";
import type { Setting } from "./setting.ts";
import { type Deviation, Trials } from "./trial.ts";

/** The most variables in one dense Hessian, and the work of all of them, in units of about 50 ns. */
const USUAL = { order: 200, work: 1e7 };
const UNLIMITED = { order: 1500, work: Infinity };
/** Plain moves are tried in models up to this size, with this much work. */
const MOST_PROBED = 5000;
const PROBING = 4e5;
/** Where else the curvature is looked at, in scales from the equilibrium, to see whom it is worth probing. */
const SAMPLES = [0.01, -0.01, 10, -10];
/** Further samples move each variable its own way, since rivals who move alike may keep their shares. */
const SCATTERED = 8;

export interface Findings {
  /** At most one for each player. */
  readonly small: Deviation[];
  readonly large: Deviation[];
  /** The players whose second-order check was left out or cut short. */
  readonly skipped: number[];
}

/** Asks of each player whether it could do better. The game's graph is left at the equilibrium. */
export function searchDeviations(game: Game, asked: readonly number[], setting: Setting, always: boolean): Findings {
  const { standing } = setting;
  const { players, system } = game;
  const findings: Findings = { small: [], large: [], skipped: [] };
  // The price of a flow at its bound is only one of many that clear it, so a move at that price would prove nothing.
  const isOpen = (place: number): boolean =>
    system.lower[place] < system.upper[place] &&
    (standing.stands[place] !== Stand.Held || system.unknowns.at(place).variable.role === "decision");
  const suspects = standing.x.length <= MOST_PROBED ? suspectsIn(game, asked, setting, isOpen) : new Set<number>();
  game.graph.moveTo(standing.x);

  const allowance = { ...(always ? UNLIMITED : USUAL) };
  for (const player of asked) {
    const places = players.placesOf(player, (place) => standing.stands[place] !== Stand.Held);
    const { found, isComplete } = secondOrder(new Outlook(game, player, places), setting, allowance);
    if (found !== undefined) findings.small.push(found);
    else if (!isComplete) findings.skipped.push(player);
    if (found !== undefined) suspects.delete(player);
  }
  let work = always ? 100 * PROBING : PROBING;
  for (const [at, player] of asked.filter((each) => suspects.has(each)).entries()) {
    if (work <= 0) break;
    const outlook = new Outlook(game, player, players.placesOf(player, isOpen));
    const room = new Room(outlook, outlook.places.slice(0, allowance.order), setting);
    const trials = new Trials(room);
    const share = work / Math.min(10, suspects.size - at);
    const near = probe(room, trials, NEAR, share / 3);
    const found = near ?? probe(room, trials, FAR, share);
    if (found !== undefined) (near === undefined ? findings.large : findings.small).push(found);
    work -= trials.work;
  }
  return findings;
}

/** The players with a kink, or with a term that is not convex at some sample point. */
function suspectsIn(
  game: Game,
  asked: readonly number[],
  { standing, scales }: Setting,
  isOpen: (place: number) => boolean,
): Set<number> {
  const { graph, players, system } = game;
  const suspects = new Set<number>();
  const places = asked.map((player) => players.placesOf(player, isOpen));
  const random = randomNumbers(2);
  for (let sample = 0; sample < SAMPLES.length + SCATTERED && suspects.size < asked.length; sample++) {
    const moved = (value: number, i: number): number =>
      inside(system, i, value, scales[i] * (SAMPLES[sample] ?? 4 * (random() - 0.5)));
    graph.moveTo(standing.x.map((value, i) => (players.holders[i] < 0 ? value : moved(value, i))));
    for (const [at, player] of asked.entries()) {
      if (suspects.has(player)) continue;
      const outlook = new Outlook(game, player, places[at]);
      const hasKink = outlook.nodes.some((node) => graph.operationOf(node)?.hasKink);
      if (hasKink || !bendsOf(outlook).every(isConvex)) suspects.add(player);
    }
  }
  return suspects;
}

function inside({ lower, upper }: System, place: number, value: number, change: number): number {
  return value + Math.max(0.9 * (lower[place] - value), Math.min(0.9 * (upper[place] - value), change));
}
