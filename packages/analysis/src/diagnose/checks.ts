import { type Diagnostic, grouped, listed } from "@clsc/dsl";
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

const RUN_ALL = "--checks all runs it at any size, and --checks none leaves out this warning.";

/** What there is to know about a point that meets the conditions. */
export function checkEquilibrium(outcome: Outcome): Diagnostic[] {
  const { standing, checked, isUnique } = outcome.freedom;
  if (standing === undefined) {
    const what = "The checks for a unique equilibrium, for each agent's maximum and for kinks were skipped";
    return outcome.variables > MOST_CHECKED && outcome.attempt.options.checks !== "all"
      ? [
          skipped(
            `${what} for size: the model has over ${grouped(MOST_CHECKED)} variables.`,
            RUN_ALL.replace(" it ", " them "),
          ),
        ]
      : [
          skipped(
            `${what}: no exact equilibrium was found beside this rough one.`,
            "Solve again with the default method and tolerance.",
          ),
        ];
  }
  return [
    ...checkAgents(outcome, standing),
    ...notUniqueWarning(outcome),
    ...(checked || !isUnique ? [] : [skipped("The check for a unique equilibrium was skipped in part, for size.")]),
  ];
}

function checkAgents(outcome: Outcome, standing: Standing): Diagnostic[] {
  const { model, options } = outcome.attempt;
  const system = outcome.currentSystem();
  if (system.model.agents.length === 0) return [];
  const always = options.checks === "all";
  const game = gameOf(system, always ? 20 * LARGEST_GAME : LARGEST_GAME);
  if (game === undefined)
    return [
      skipped(
        "The check for each agent's maximum was skipped for size: their formulas have too many terms.",
        always ? "" : RUN_ALL,
      ),
    ];
  const setting = settingOf(game, standing, workspaceOf(model.solverOf(system)).typical);
  const findings = searchDeviations(game, setting, always);
  const names = findings.skipped.slice(0, 3).map((player) => game.players.name(player));
  const unchecked = `The check for a maximum was skipped, in whole or in part, for the size of the problem of ${listed(names, 3, findings.skipped.length)}.`;
  return [
    ...maximumWarnings(game, findings),
    ...(hasKinks(system) ? kinkWarnings(game, kinksAt(game, setting), true) : []),
    ...(names.length > 0 ? [skipped(unchecked, always ? "" : RUN_ALL)] : []),
  ];
}

function skipped(message: string, fix = RUN_ALL): Diagnostic {
  return { severity: "warning", code: "check-skipped", message, fix };
}
