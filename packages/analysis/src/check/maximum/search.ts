import type { Agent } from "@clsc/dsl";
import { bendsOf, type Game, isConcaveInPieces, isConvex, Outlook } from "@clsc/dsl/inspect";
import { Stand } from "@clsc/solver/linearisation";
import type { JumpFinding } from "../pieces/errors.ts";
import { searchPieces } from "../pieces/search.ts";
import { bestReply } from "../reply/best-reply.ts";
import type { Deviation } from "./deviation.ts";
import { SparseHessian } from "./hessian.ts";
import { secondOrder } from "./second-order.ts";
import type { Setting } from "./setting.ts";

/**
 * The most variables in one dense Hessian, and the work of all of them, in units of about 50 ns. Then the work of all
 * the best replies, and what one may spend on further starts, in edges of the graph, which take about as long.
 */
const USUAL = { order: 200, work: 1e7, replies: 1e7, further: 5e4 };
const UNLIMITED = { order: 1500, work: Infinity, replies: Infinity, further: 5e6 };

export interface Search {
  /** At most one for each player. */
  readonly deviations: Deviation[];
  /** The players for whom a check was left out or cut short. */
  readonly skipped: number[];
  /** For each player whose problem has a jump. */
  readonly jumps: JumpFinding[];
  /** Of the best replies. */
  readonly work: number;
}

/** Asks of each player whether it could do better. The game's graph is left at the equilibrium. */
export function searchDeviations(game: Game, asked: readonly number[], setting: Setting, always: boolean): Search {
  const { players, system, graph } = game;
  const { x, stands } = setting.standing;
  const allowance = { ...(always ? UNLIMITED : USUAL) };
  const [deviations, skipped]: [Deviation[], number[]] = [[], []];
  const jumps: JumpFinding[] = [];
  const concave = new Map<Agent, boolean>();
  const hasConcavePieces = (agent: Agent): boolean =>
    concave.get(agent) ?? (concave.set(agent, isConcaveInPieces(system, agent, x)).get(agent) as boolean);
  graph.moveTo(x);
  let work = 0;
  for (const [turn, player] of asked.entries()) {
    const open = players.placesOf(player, (place) => system.lower[place] < system.upper[place]);
    const prices = setting.pricesFor(player, open);
    const places = open.filter((_, at) => Number.isFinite(prices[at]));
    if (isConcaveQuadratic(new Outlook(game, player, places), setting, allowance)) continue;

    const beyond = searchPieces(game, setting, player, places, allowance.replies - work);
    work += beyond.work;
    const noteJump = (deviation?: Deviation): unknown =>
      beyond.jump !== undefined &&
      jumps.push({ player, node: beyond.untried?.[0] ?? beyond.jump, deviation, untried: beyond.untried?.length });
    if (beyond.found !== undefined) deviations.push(beyond.found);
    if (beyond.found !== undefined || (beyond.isExhaustive && hasConcavePieces(players.agentOf(player)))) {
      noteJump(beyond.found);
      continue;
    }

    const inner = places.filter((place) => stands[place] !== Stand.Held);
    const local = secondOrder(new Outlook(game, player, inner), setting, allowance);
    const most = allowance.replies - work;
    const usual = Math.min(allowance.further, most / (4 * (asked.length - turn)));
    const reply = most > 0 ? bestReply(game, setting, { player, places, lead: local.found, most, usual }) : undefined;
    const found = reply?.found ?? local.found;
    noteJump(found);
    if (found !== undefined) deviations.push(found);
    else if (!local.isComplete || !beyond.isComplete || !reply?.isComplete) skipped.push(player);
    work += reply?.work ?? 0;
  }
  return { deviations, skipped, jumps, work };
}

/** Such a problem has the same Hessian everywhere, so one look proves the maximum global. */
function isConcaveQuadratic(outlook: Outlook, setting: Setting, allowance: { work: number }): boolean {
  const degrees = degreesIn(outlook);
  const degreeOf = (node: number): number => degrees.get(node) ?? 0;
  if (degreeOf(outlook.loss) > 2 || outlook.limits.some(({ node }) => degreeOf(node) > 1)) return false;
  const bends = bendsOf(outlook);
  if (bends.every(isConvex)) return true;
  const hessian = new SparseHessian(outlook, bends, allowance.work / 2);
  const shape = hessian.shape(Float64Array.from(outlook.places, (place) => setting.scales[place]));
  allowance.work -= hessian.work;
  return shape === "convex";
}

/** Of each node that moves, as a polynomial in the places. It is infinite for anything else. */
function degreesIn({ graph, places, nodes, edges, firstEdge }: Outlook): Map<number, number> {
  const degrees = new Map(places.map((place) => [place, 1]));
  for (const [k, node] of nodes.entries()) {
    let [highest, total] = [0, 0];
    for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) {
      const degree = degrees.get(graph.childOf[edges[at]]) as number;
      [highest, total] = [Math.max(highest, degree), total + degree];
    }
    const operation = graph.operationOf(node);
    degrees.set(node, operation === undefined ? highest : operation.power * total);
  }
  return degrees;
}
