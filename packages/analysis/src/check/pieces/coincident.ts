import { type Game, Outlook } from "@clsc/dsl/inspect";
import type { Deviation } from "../maximum/deviation.ts";
import type { Setting } from "../maximum/setting.ts";
import { OwnProblem } from "../reply/own-problem.ts";
import type { Border } from "./borders.ts";

/** In scales. The slope is taken between one such step and two, clear of the kink and of the solver's error. */
const STEP = 1e-5;
/** As a share of the terms of the condition. */
const LEAST_SLOPE = 1e-6;

/**
 * Kinks that coincide, as where one block of a tariff ends and the next begins, have a weight each. Together those can
 * make a slope that neither side has. This finds the variables that are held so, and the way off for each.
 */
export function offFalseKinks(
  game: Game,
  player: number,
  borders: readonly Border[],
  setting: Setting,
): Deviation | undefined {
  const met = new Map<number, number[]>();
  for (const { own, isMet, kind, node } of borders)
    if (isMet && own.length === 1) met.set(own[0], [...(met.get(own[0]) ?? []), kind === "ridge" ? node : -1]);

  const ways = [...met].flatMap(([place, nodes]) => {
    if (nodes.length < 2 || nodes.includes(-1)) return [];
    const problem = new OwnProblem(new Outlook(game, player, [place]), setting);
    const [from, scale] = [game.graph.values[place], setting.scales[place]];
    return [problem.lower[0], problem.upper[0]].flatMap((end) => {
      const [near, far] = [1, 2].map((steps) => problem.chargedLossAt(Float64Array.of(Math.sign(end) * steps * STEP)));
      const pays = Math.abs(end) > 2 * STEP && near - far > LEAST_SLOPE * STEP * scale * setting.standing.sizes[place];
      return pays ? { place, from, to: from + Math.sign(end) * STEP * scale, gain: near - far, node: nodes[0] } : [];
    });
  });
  if (ways.length === 0) return undefined;
  const gain = ways.reduce((sum, way) => sum + way.gain, 0);
  return { player, gain, moves: ways, duals: [], isSmall: true, isAtDuals: true, cause: ways[0].node };
}
