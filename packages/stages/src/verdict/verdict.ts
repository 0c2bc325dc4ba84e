import { Position } from "../climb/position.ts";
import type { Failure } from "../climb/subgame.ts";
import type { Game } from "../game/game.ts";
import type { Mover } from "../game/mover.ts";
import { Piece } from "../piece/piece.ts";
import { isNear, type Point } from "../piece/point.ts";
import type { LastLevel } from "../play/last.ts";
import type { Leaders } from "../play/leaders.ts";
import type { Finding, Who } from "./finding.ts";
import { alternativesTo } from "./loose.ts";

/** A tie is worth a warning if it moves a payoff by more than this share of its terms. */
const NOTICEABLE = 1e-7;

function who({ order: { players } }: Game, { player }: Mover): Who {
  return { name: players.name(player), agent: players.agentOf(player) };
}

export function findingOf(game: Game, failure: Failure): Finding {
  if (failure.kind === "unanswered") return { kind: "unanswered" };
  if (failure.kind === "uncleared") return { kind: "uncleared", stage: game.order.stages[failure.level] };
  const mover = who(game, failure.mover);
  switch (failure.kind) {
    case "undefined":
      return { kind: "undefined", mover };
    case "unbounded":
      return { kind: "unbounded", mover, place: failure.place };
    case "infeasible": {
      const { values } = failure.mover.evaluate(failure.point.z);
      const unmet = failure.unmet.map((limit) => ({
        place: limit.place,
        miss: Math.abs(values[1 + failure.mover.limits.indexOf(limit)]),
      }));
      return { kind: "infeasible", mover, unmet };
    }
    case "gains": {
      const changed = failure.mover.decisions.filter((place) => !isNear(failure.point, failure.better, [place], 1e-9));
      return {
        kind: "gains",
        mover,
        gain: failure.gain,
        moves: changed.map((place) => ({ place, to: failure.better.z[place] })),
      };
    }
  }
}

/** What else could have been the answer: the warnings, and the points themselves. */
export async function doubtsAbout(
  game: Game,
  levels: readonly Leaders[],
  last: LastLevel,
  point: Point,
): Promise<{ findings: Finding[]; others: Point[] }> {
  const findings: Finding[] = [];
  const piece = new Piece(last.conditions, point);
  /** Where a later mover is indifferent, an earlier one may not be. */
  const later: Point[] = [];
  for (const { level, settled } of levels.toReversed()) {
    const ties = [...later];
    for (const mover of level.movers) {
      const answer = new Position(mover, piece);
      const rivals = [
        await last.worst(piece, mover),
        ...ties.map((tie) => new Position(mover, new Piece(last.conditions, tie))),
      ];
      const losses = rivals.filter(
        (rival) => rival.payoff > -Infinity && answer.payoff - rival.payoff > NOTICEABLE * answer.size,
      );
      if (losses.length > 0)
        findings.unshift({
          kind: "optimistic",
          mover: who(game, mover),
          loss: answer.payoff - Math.min(...losses.map(({ payoff }) => payoff)),
        });

      // A price taker with constant returns is indifferent, and yet the market leaves it one choice.
      const reply = level.mustClear ? undefined : settled?.replies.get(mover)?.at(-1);
      const loose = reply && (await alternativesTo(reply));
      if (loose === undefined || loose.places.length === 0) continue;
      findings.unshift({ kind: "loose", mover: who(game, mover), places: loose.places });
      later.push(...loose.others.map((position) => position.point));
    }
  }
  return { findings, others: later };
}
