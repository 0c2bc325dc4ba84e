import { type Diagnostic, error, listed, type System } from "@clsc/dsl";
import type { SolveStatus } from "@clsc/solver";
import type { Finding } from "@clsc/stages";
import { figure, placesPhrase } from "../wording.ts";

const MOST_NAMED = 4;

export function messageOf(finding: Finding, system: System, x: Float64Array): Diagnostic {
  const { unknowns } = system;
  const spanOf = (place: number): Diagnostic["span"] => unknowns.at(place).variable.span;
  switch (finding.kind) {
    case "unanswered":
      return error(
        "no-answer",
        undefined,
        "The last stage has no equilibrium after any of the earlier decisions that were tried.",
        "Give the earlier decisions a start, or bounds, within which it has one.",
      );
    case "uncleared":
      return error(
        "no-equilibrium",
        undefined,
        `No point was found at which all the movers of stage ${figure(finding.stage)} are at rest together.`,
        "Try other starts. If they trade with each other or take something as given, check that the model solves without its stages.",
      );
    case "undefined": {
      const { name, agent } = finding.mover;
      const message = `The objective of ${name} has no value at any of the decisions that were tried.`;
      return error(
        "undefined",
        (agent.objective?.value ?? agent).span,
        message,
        "Add a constraint or a bound that keeps it defined, or give a start at which it is.",
      );
    }
    case "unbounded": {
      const { mover, place } = finding;
      return error(
        "unbounded",
        spanOf(place),
        `The gain of ${mover.name} has no bound, or none that it reaches: it goes on growing as ${unknowns.name(place)} ${x[place] > 0 ? "rises" : "falls"} past ${figure(x[place], 2)}.`,
        "Give the decision a bound, or add the cost or the later response that should hold it back.",
      );
    }
    case "infeasible": {
      const { mover, unmet } = finding;
      const names = listed(
        unmet.map(({ place }) => unknowns.name(place)),
        MOST_NAMED,
      );
      const misses = listed(
        unmet.map(({ miss }) => figure(miss)),
        MOST_NAMED,
      );
      return error(
        "infeasible",
        spanOf(unmet[0].place),
        `No decision of ${mover.name} was found that meets its constraints once the later stages answer. At the nearest, ${names} ${unmet.length > 1 ? "miss" : "misses"} by ${misses}.`,
        "Loosen the constraint, or widen the bounds of the decisions.",
      );
    }
    case "gains": {
      const { mover, gain, moves } = finding;
      const changes = moves.map(({ place, to }) => `${unknowns.name(place)} from ${figure(x[place])} to ${figure(to)}`);
      return error(
        "no-equilibrium",
        mover.agent.span,
        `No equilibrium was found: at every point that was tried, some mover gains. At the last, ${mover.name} ${gain < Infinity ? `gains ${figure(gain)}` : "can meet its constraints only"} by changing ${listed(changes, MOST_NAMED)}.`,
        "Leaders who share a follower often have no equilibrium in pure strategies. Giving them different stages always leaves one.",
      );
    }
    case "loose":
      return {
        severity: "warning",
        code: "not-unique",
        span: spanOf(finding.places[0]),
        message: `The answer is not unique: ${placesPhrase(
          system,
          finding.places.toSorted((a, b) => a - b),
        )} could take other values at no loss to ${finding.mover.name}.`,
        fix: "The values shown are one choice of many. Fix a decision with equal bounds, or give it a small cost, to single one out.",
      };
    case "optimistic":
      return {
        severity: "warning",
        code: "optimistic",
        span: finding.mover.agent.span,
        message: `The later stages have several equilibria that differ for ${finding.mover.name}, and it gets the one that it likes best. Another would cost it ${figure(finding.loss)}.`,
        fix: "A small cost that breaks the followers' tie would single one out.",
      };
  }
}

export function stoppedError(status: SolveStatus): Diagnostic {
  return status === "interrupted"
    ? error(status, undefined, "No equilibrium was found: the search was interrupted.")
    : error(
        status,
        undefined,
        "No equilibrium was found: the search reached the time limit.",
        "Raise --time-limit, or give the movers fewer decisions.",
      );
}
