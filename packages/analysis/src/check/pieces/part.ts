import { type Game, Outlook } from "@clsc/dsl/inspect";
import { type Deviation, deviationBy } from "../maximum/deviation.ts";
import type { Setting } from "../maximum/setting.ts";
import type { Peak } from "../reply/climb.ts";
import { OwnProblem } from "../reply/own-problem.ts";
import { type Border, bordersOf } from "./borders.ts";
import { offFalseKinks } from "./coincident.ts";
import { Pieces, type Side } from "./walls.ts";

/** Every combination of sides is tried for up to this many linked valleys, or jumps. Past that, one changes at a time. */
const MOST_VALLEYS = 6;
const MOST_JUMPS = 12;
/** Jumps may take this many times the work, since a search that is cut short there is an error. */
const JUMP_ALLOWANCE = 10;

/** What lies beyond a player's kinks and jumps. */
export interface Beyond {
  readonly found?: Deviation;
  /** The node of a jump in its problem: if there is a better move, one in the part that gains most. */
  readonly jump?: number;
  /** Jumps that are linked, and whose combinations were not all tried. */
  readonly untried?: readonly number[];
  /** Whether every piece that may hold a peak was climbed. */
  readonly isExhaustive: boolean;
  /** False if the search was cut short. */
  readonly isComplete: boolean;
  readonly work: number;
}

/** `spent` is what the other parts have taken of `most`. */
export function searchPart(
  game: Game,
  setting: Setting,
  player: number,
  places: readonly number[],
  { most, spent }: { most: number; spent: number },
): Beyond {
  const { borders, work } = bordersOf(game, player, places, setting, JUMP_ALLOWANCE * most - spent);
  if (borders === undefined || borders.length === 0)
    return { isExhaustive: borders !== undefined, isComplete: borders !== undefined, work };
  const distinct = (kind: Border["kind"]): Border[] => [
    ...new Map(
      borders
        .filter((each) => each.kind === kind)
        .map((each) => [`${each.key} ${kind === "jump" && each.closed}`, each]),
    ).values(),
  ];
  const [jumps, valleys] = [distinct("jump"), distinct("valley")];
  const limit = (jumps.length > 0 ? JUMP_ALLOWANCE : 1) * most - spent - work;

  const off = offFalseKinks(game, player, borders, setting);
  if (off !== undefined) return { found: off, jump: jumps[0]?.node, isExhaustive: false, isComplete: true, work };

  const problem = new OwnProblem(new Outlook(game, player, places), setting);
  const pieces = new Pieces(problem, borders);
  problem.lossAt(new Float64Array(places.length));
  const now = new Map(borders.map((border) => [border, pieces.sideOf(border)]));
  // Along a single variable, each piece lies just beyond one border.
  const all = [...jumps, ...valleys];
  const mostCombined = places.length === 1 ? 0 : most === Infinity ? 30 : jumps.length > 0 ? MOST_JUMPS : MOST_VALLEYS;
  const combined = [all, jumps].find(({ length }) => length <= mostCombined) ?? [];

  let best: Peak | undefined;
  let isComplete = true;
  for (const sides of choicesOf(all, combined, now)) {
    isComplete = problem.work < limit;
    if (!isComplete) break;
    const peak = pieces.bestWithin(sides);
    if (peak !== undefined && peak.loss < (best?.loss ?? 0)) best = peak;
  }

  problem.confine([]);
  const isProved = isComplete && (places.length === 1 || combined.length >= jumps.length);
  const culprit = (jumps[0] ?? valleys[0] ?? borders[0]).node;
  const found = best && deviationTo(problem, setting, best, culprit);
  return {
    found,
    jump: (jumps.find((jump) => found && pieces.sideOf(jump) !== now.get(jump)) ?? jumps[0])?.node,
    untried: isProved || jumps.length === 0 ? undefined : jumps.map(({ node }) => node),
    isExhaustive: isComplete && (places.length === 1 || combined === all),
    isComplete,
    work: work + problem.work,
  };
}

/** The present piece, each border crossed alone, and then every combination of the sides of some. */
function* choicesOf(
  all: readonly Border[],
  combined: readonly Border[],
  now: ReadonlyMap<Border, Side | 0>,
): Generator<Map<Border, Side>> {
  // The conditions vouch for the present piece, unless a force or the weights of several variables' kinks hold the point.
  if ([...now.keys()].some(({ isMet, kind, own }) => isMet && (kind === "jump" || own.length > 1))) yield new Map();
  for (const border of all)
    for (const side of [1, -1] as const) if (side !== now.get(border)) yield new Map([[border, side]]);
  for (let bits = 0; combined.length > 1 && bits < 2 ** combined.length; bits++)
    yield new Map(combined.map((border, at) => [border, (bits >> at) & 1 ? 1 : -1]));
}

function deviationTo(
  problem: OwnProblem,
  setting: Setting,
  { point, duals }: Peak,
  culprit: number,
): Deviation | undefined {
  const { outlook } = problem;
  problem.lossAt(point);
  const found = deviationBy(outlook, setting, outlook.places, problem.changesAt(point), culprit);
  const estimates = outlook.limits.map(({ multiplier }, at) => ({ place: multiplier, to: duals[at] }));
  return found && { ...found, isSmall: false, duals: estimates };
}
