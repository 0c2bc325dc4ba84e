import type { Diagnostic } from "@clsc/dsl";
import { type Game, type Written, writtenAt } from "@clsc/dsl/inspect";
import { sourceOf } from "../../wording.ts";
import type { Deviation } from "../maximum/deviation.ts";
import { gainPhrase } from "../maximum/warning.ts";

/** A jump in a player's problem, and how the search beyond it ended. */
export interface JumpFinding {
  readonly player: number;
  readonly node: number;
  readonly deviation?: Deviation;
  /** The number of linked jumps, if their combinations were not all tried. */
  readonly untried?: number;
}

function jumpError({ expr, span, indices }: Written, rest: string, fix: string): Diagnostic {
  const message = `The branches of '${sourceOf(expr)}' do not meet${indices && ` (at ${indices})`}, so ${rest}`;
  return { severity: "error", code: "jump", span, message, fix };
}

/** The conditions say nothing of a jump, so a point that meets them counts only if the search has confirmed it. */
export function unconfirmedJumps(game: Game, findings: readonly JumpFinding[]): Diagnostic[] {
  const first = findings.find(({ deviation }) => deviation) ?? findings.find(({ untried }) => untried);
  if (first === undefined) return [];
  const { player, node, deviation, untried } = first;
  const [written, name] = [writtenAt(game.graph, node) as Written, game.players.name(player)];
  return [
    deviation === undefined
      ? jumpError(
          written,
          `the problem of ${name} has a jump. It has ${untried} that are linked, which is too many to try every combination, so the point found may not be its best.`,
          "--checks all tries them all, however long that takes. Or settle some of the choices with bounds.",
        )
      : jumpError(
          written,
          `the problem of ${name} has a jump, and no equilibrium was found. At the last point it ${gainPhrase(game, deviation)}.`,
          "If the best choice is on the jump, give that value to the better branch, with <= or >=. With rivals or with prices that answer, a jump may leave no equilibrium at all.",
        ),
  ];
}

/** For a solve that has failed. */
export function possibleCause(jump: Written): Diagnostic {
  return jumpError(
    jump,
    "the formula has a jump, across which a condition may change its sign and never hold.",
    "Make the branches meet, or let a steep ramp stand for the jump: min(1, max(0, (x - 10) / 0.01)) for 'if x > 10 then 1 else 0'.",
  );
}
