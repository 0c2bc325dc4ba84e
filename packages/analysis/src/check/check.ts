import { type Agent, type Diagnostic, grouped, listed, type Message, toMessage } from "@clsc/dsl";
import { gameOf, isPlainlyConcave } from "@clsc/dsl/inspect";
import type { Standing } from "@clsc/solver/linearisation";
import { typicalSizesOf } from "@clsc/solver/linearisation";
import type { Attempt } from "../solve/attempt.ts";
import { searchDeviations } from "./maximum/search.ts";
import { settingOf } from "./maximum/setting.ts";
import { maximumWarnings } from "./maximum/warning.ts";
import { Freedom, freedomOf, MOST_CHECKED } from "./unique/freedom.ts";
import { notUniqueWarning } from "./unique/warning.ts";

/** The most nodes and edges in the graph of the agents' problems. */
export const LARGEST_GAME = 1e7;

const RUN_ALL = "--checks all runs every check at any size, and --checks none leaves them out without a word.";

/** A point, and all that is known about it. */
export interface Findings {
  readonly attempt: Attempt;
  readonly freedom: Freedom;
  readonly diagnostics: readonly Diagnostic[];
}

/** What there is to know about a point that meets the conditions. */
export function checkEquilibrium(attempt: Attempt): Findings {
  if (attempt.options.checks === "none") return { attempt, freedom: new Freedom(attempt), diagnostics: [] };
  const freedom = freedomOf(attempt);
  const { standing, checked, isUnique } = freedom;
  const doubtful = doubtfulAgents(attempt);
  if (standing === undefined) return { attempt, freedom, diagnostics: [allSkipped(attempt, doubtful)] };
  const diagnostics = [
    ...(doubtful.length > 0 ? checkAgents(attempt, doubtful, standing) : []),
    ...notUniqueWarning(attempt, freedom),
    ...(checked || !isUnique
      ? []
      : [skipped("The check that the equilibrium is unique was skipped in part, for size.")]),
  ];
  return { attempt, freedom, diagnostics };
}

/** What `solve` would say against an agent being at its maximum. A study has its own words for what is not unique. */
export function doubtsAbout(attempt: Attempt, freedom?: Freedom): Message[] {
  const doubtful = doubtfulAgents(attempt);
  if (doubtful.length === 0) return [];
  const { standing } = freedom ?? freedomOf(attempt);
  return (standing ? checkAgents(attempt, doubtful, standing) : [allSkipped(attempt, doubtful)]).map(toMessage);
}

function doubtfulAgents({ system, found }: Attempt): Agent[] {
  return system.model.agents.filter((agent) => !isPlainlyConcave(system, agent, found.x));
}

function checkAgents({ model, system, options }: Attempt, agents: readonly Agent[], standing: Standing): Diagnostic[] {
  const always = options.checks === "all";
  const unchecked = (names: string): Diagnostic =>
    skipped(
      `The check for a maximum was skipped, in whole or in part, for the size of the problem of ${names}.`,
      always ? "" : RUN_ALL,
    );
  const game = gameOf(system, agents, always ? 20 * LARGEST_GAME : LARGEST_GAME);
  if (game === undefined) return [unchecked(listed(agents.map(({ name }) => name)))];
  const setting = settingOf(game, standing, typicalSizesOf(model.solverOf(system)));
  const findings = searchDeviations(game, game.players.of(agents), setting, always);
  const names = findings.skipped.slice(0, 3).map((player) => game.players.name(player));
  return [
    ...maximumWarnings(game, findings),
    ...(names.length > 0 ? [unchecked(listed(names, 3, findings.skipped.length))] : []),
  ];
}

function allSkipped({ found, options }: Attempt, doubtful: readonly Agent[]): Diagnostic {
  const what =
    doubtful.length === 0
      ? "The check that the equilibrium is unique was skipped"
      : `The checks that the equilibrium is unique, and a maximum for ${listed(doubtful.map(({ name }) => name))}, were skipped`;
  return found.x.length > MOST_CHECKED && options.checks !== "all"
    ? skipped(`${what} for size: the model has over ${grouped(MOST_CHECKED)} variables.`)
    : skipped(
        `${what}: no exact equilibrium was found beside this rough one.`,
        "Solve again with the default method and tolerance.",
      );
}

function skipped(message: string, fix = RUN_ALL): Diagnostic {
  return { severity: "warning", code: "check-skipped", message, fix: fix || undefined };
}
