import { type Agent, type Diagnostic, listed, type System } from "@clsc/dsl";
import { gameOf, isPlainlyConcave } from "@clsc/dsl/inspect";
import { linearise, typicalSizesOf } from "@clsc/solver/linearisation";
import { exactPointOf } from "../../local/polish.ts";
import type { Attempt } from "../../solve/attempt.ts";
import { unconfirmedJumps } from "../pieces/errors.ts";
import { skipped, tooRough } from "../skipped.ts";
import type { Deviation } from "./deviation.ts";
import { searchDeviations } from "./search.ts";
import { settingOf } from "./setting.ts";
import { maximumWarnings } from "./warning.ts";

/** The most nodes and edges in the graph of the agents' problems, which has several for each entry of the Jacobian. */
const LARGEST_GAME = 1e7;
const MOST_ENTRIES = LARGEST_GAME / 4;

/** Whether the agents are at their maxima. */
export interface Verdict {
  readonly deviations: readonly Deviation[];
  readonly diagnostics: readonly Diagnostic[];
  readonly hasJumps: boolean;
  /** What the search took, in edges of the graph. */
  readonly work: number;
}

/** The attempt must be solved, its data the present ones, and its solver idle. */
export function checkAgents(attempt: Attempt): Verdict {
  const { model, system, options, found } = attempt;
  const sums = new Map();
  const agents = system.model.agents.filter(
    (agent) => canMove(system, agent) && !isPlainlyConcave(system, agent, found.x, sums),
  );
  const unsearched = (...diagnostics: Diagnostic[]): Verdict => ({
    deviations: [],
    diagnostics,
    hasJumps: false,
    work: 0,
  });
  if (agents.length === 0) return unsearched();

  const always = options.checks === "all";
  const names = listed(agents.map(({ name }) => name));
  const forSize = (whom: string): Diagnostic =>
    skipped(
      "maximum",
      `The check for a maximum was skipped, in whole or in part, for the size of the problem of ${whom}.`,
      always,
    );
  const isTried = always || system.pattern.columns.length <= MOST_ENTRIES;
  const game = isTried ? gameOf(system, agents, always ? 20 * LARGEST_GAME : LARGEST_GAME) : undefined;
  if (game === undefined) return unsearched(forSize(names));
  const x = exactPointOf(attempt);
  if (x === undefined) return unsearched(tooRough("maximum", `The check for a maximum of ${names}`));

  const solver = model.solverOf(system);
  const setting = settingOf(game, linearise(solver, system, x).standing, typicalSizesOf(solver));
  const { deviations, skipped: left, jumps, work } = searchDeviations(game, game.players.of(agents), setting, always);
  const some = left.slice(0, 3).map((player) => game.players.name(player));
  const errors = unconfirmedJumps(game, jumps);
  const diagnostics =
    errors.length > 0
      ? errors
      : [...maximumWarnings(game, deviations), ...(some.length > 0 ? [forSize(listed(some, 3, left.length))] : [])];
  return { deviations, diagnostics, hasJumps: jumps.length > 0, work };
}

/** In the last stage of a game, those who moved earlier cannot. A coalition moves through its members. */
function canMove(system: System, agent: Agent): boolean {
  const { unknowns, bounds, instance } = system;
  if (agent.allies) return instance.domain(agent).count > 0 && agent.allies.some((ally) => canMove(system, ally.agent));
  return unknowns.runs.some(({ variable: { role, agent: owner, trade }, offset, domain }) => {
    const isOwn = role === "decision" ? owner === agent : trade?.seller.agent === agent || trade?.buyer.agent === agent;
    for (let place = offset; isOwn && place < offset + domain.count; place++) if (!bounds.isFixed(place)) return true;
    return false;
  });
}
