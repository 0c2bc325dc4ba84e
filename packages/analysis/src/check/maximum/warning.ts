import { type Diagnostic, listed } from "@clsc/dsl";
import type { Game } from "@clsc/dsl/inspect";
import { writtenAt } from "@clsc/dsl/inspect";
import { figure, variableName } from "../../wording.ts";
import type { Deviation } from "./deviation.ts";

const MOST_MOVES = 4;

/** One warning for each declared agent that could gain, with its first element as the example. */
export function maximumWarnings(game: Game, all: readonly Deviation[]): Diagnostic[] {
  const [small, large] = [true, false].map((kind) =>
    all.filter(({ isSmall, isAtDuals }) => isSmall === kind && !isAtDuals),
  );
  return [
    ...byAgent(
      game,
      all.filter(({ isAtDuals }) => isAtDuals),
    ).map((deviations) =>
      warning(game, deviations, {
        code: "not-a-maximum",
        claim: "rests where two kinks coincide, and the prices and duals shown do not support it there",
        fix: "Write each knee once, as in 'rate * q + rise * max(0, q - knee)', or as the max of the blocks' lines.",
      }),
    ),
    ...byAgent(game, small).map((deviations) =>
      warning(game, deviations, {
        code: "not-a-maximum",
        claim: "meets its first-order conditions, but is not at a maximum, so this point is no equilibrium",
        fix: "Check the sign of this term. If it is meant (economies of scale, say), there may be no equilibrium: solving again from that move found none. A variable that gains without end needs a bound.",
      }),
    ),
    ...byAgent(game, large).map((deviations) =>
      warning(game, deviations, {
        code: "local-maximum",
        claim: "is at a local maximum only, so this point is an equilibrium only against small moves",
        fix: "Solving again from that move found no equilibrium, and where profits are not concave there may be none. If the better value makes no sense, rule it out with a bound.",
      }),
    ),
  ];
}

export function gainPhrase({ system }: Game, { gain, moves }: Deviation): string {
  const steps = moves
    .slice(0, MOST_MOVES)
    .map(({ place, from, to }) => `${variableName(system, place)} from ${figure(from)} to ${figure(to)}`);
  return `would gain ${figure(gain, 4)} by moving ${listed(steps, MOST_MOVES, moves.length)}`;
}

function byAgent({ system, players }: Game, deviations: readonly Deviation[]): Deviation[][] {
  return system.model.agents
    .map((agent) => deviations.filter(({ player }) => players.agentOf(player) === agent))
    .filter(({ length }) => length > 0);
}

function warning(
  game: Game,
  [first, ...others]: readonly Deviation[],
  { code, claim, fix }: { code: string; claim: string; fix: string },
): Diagnostic {
  const [{ players, graph }, { player, cause }] = [game, first];
  const rivals = others.slice(0, 3).map((other) => players.name(other.player));
  const span = writtenAt(graph, cause)?.span;
  const sentences = [
    `${players.name(player)} ${claim}.`,
    `It ${gainPhrase(game, first)}.`,
    ...(others.length > 0 ? [`${listed(rivals, 3, others.length)} could gain too.`] : []),
  ];
  return {
    severity: "warning",
    code,
    span: players.agentOf(player).span,
    message: sentences.join(" "),
    related: span && [{ span, message: "This term keeps its problem from being concave." }],
    fix,
  };
}
