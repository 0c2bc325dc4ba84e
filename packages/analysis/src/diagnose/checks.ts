import { type Agent, type Diagnostic, grouped, listed } from "@clsc/dsl";
import { isPlainlyConcave } from "@clsc/dsl/inspect/concavity";
import { gameOf } from "@clsc/dsl/inspect/game";
import { workspaceOf } from "@clsc/solver/internal";
import type { Outcome } from "../solve/outcome.ts";
import { hasKinks, kinksAt } from "./kinks/find.ts";
import { kinkWarnings } from "./kinks/warning.ts";
import type { Standing } from "./local/standing.ts";
import { searchDeviations } from "./maximum/search.ts";
import { settingOf } from "./maximum/setting.ts";
import { maximumWarnings } from "./maximum/warning.ts";
import { MOST_CHECKED } from "./unique/freedom.ts";
import { notUniqueWarning } from "./unique/warning.ts";

/** The most nodes and edges in the graph of the agents' problems. */
export const LARGEST_GAME = 1e7;

const RUN_ALL = "--checks all runs every check at any size, and --checks none leaves them out without a word.";

/** What there is to know about a point that meets the conditions. */
export function checkEquilibrium(outcome: Outcome): Diagnostic[] {
  const { standing, checked, isUnique } = outcome.freedom;
  const system = outcome.currentSystem();
  const doubtful = system.model.agents.filter((agent) => !isPlainlyConcave(system, agent, outcome.x));
  if (standing === undefined) return [allSkipped(outcome, doubtful)];
  return [
    ...(doubtful.length > 0 ? checkAgents(outcome, doubtful, standing) : []),
    ...notUniqueWarning(outcome),
    ...(checked || !isUnique
      ? []
      : [skipped("The check that the equilibrium is unique was skipped in part, for size.")]),
  ];
}

function checkAgents(outcome: Outcome, agents: readonly Agent[], standing: Standing): Diagnostic[] {
  const { model, options } = outcome.attempt;
  const system = outcome.currentSystem();
  const always = options.checks === "all";
  const unchecked = (names: string): Diagnostic =>
    skipped(
      `The check for a maximum was skipped, in whole or in part, for the size of the problem of ${names}.`,
      always ? "" : RUN_ALL,
    );
  const game = gameOf(system, agents, always ? 20 * LARGEST_GAME : LARGEST_GAME);
  if (game === undefined) return [unchecked(listed(agents.map(({ name }) => name)))];
  const setting = settingOf(game, standing, workspaceOf(model.solverOf(system)).typical);
  const findings = searchDeviations(game, game.players.of(agents), setting, always);
  const names = findings.skipped.slice(0, 3).map((player) => game.players.name(player));
  return [
    ...maximumWarnings(game, findings),
    ...(hasKinks(system) ? kinkWarnings(game, kinksAt(game, setting), true) : []),
    ...(names.length > 0 ? [unchecked(listed(names, 3, findings.skipped.length))] : []),
  ];
}

function allSkipped({ variables, attempt }: Outcome, doubtful: readonly Agent[]): Diagnostic {
  const what =
    doubtful.length === 0
      ? "The check that the equilibrium is unique was skipped"
      : `The checks that the equilibrium is unique, and a smooth maximum for ${listed(doubtful.map(({ name }) => name))}, were skipped`;
  return variables > MOST_CHECKED && attempt.options.checks !== "all"
    ? skipped(`${what} for size: the model has over ${grouped(MOST_CHECKED)} variables.`)
    : skipped(
        `${what}: no exact equilibrium was found beside this rough one.`,
        "Solve again with the default method and tolerance.",
      );
}

function skipped(message: string, fix = RUN_ALL): Diagnostic {
  return { severity: "warning", code: "check-skipped", message, fix: fix || undefined };
}
