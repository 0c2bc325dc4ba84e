import { type Game, Outlook } from "@clsc/dsl/inspect";
import type { Setting } from "../maximum/setting.ts";
import { hasBorders } from "./borders.ts";
import { independentParts } from "./independent.ts";
import { type Beyond, searchPart } from "./part.ts";

/** Climbs each smooth piece of a player's problem that may hold a higher peak. `most` is in edges of the graph. */
export function searchPieces(
  game: Game,
  setting: Setting,
  player: number,
  places: readonly number[],
  most: number,
): Beyond {
  const whole = new Outlook(game, player, places);
  const results: Beyond[] = [];
  let work = 0;
  for (const part of hasBorders(whole) ? independentParts(whole) : []) {
    results.push(searchPart(game, setting, player, part, { most, spent: work }));
    work += results[results.length - 1].work;
  }
  const gains = results.filter(({ found }) => found).sort((a, b) => Number(b.found?.gain) - Number(a.found?.gain));
  const moves = gains.flatMap(({ found }) => found ?? []);
  return {
    found: moves[0] && {
      ...moves[0],
      gain: moves.reduce((sum, { gain }) => sum + gain, 0),
      moves: moves.flatMap((each) => each.moves),
      duals: moves.flatMap((each) => each.duals),
    },
    jump: [...gains, ...results].find(({ jump }) => jump !== undefined)?.jump,
    untried: results.find(({ untried }) => untried)?.untried,
    isExhaustive: results.length > 0 && results.every(({ isExhaustive }) => isExhaustive),
    isComplete: results.every(({ isComplete }) => isComplete),
    work,
  };
}
