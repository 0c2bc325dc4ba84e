import { type Message, toMessage } from "@clsc/dsl";
import { isPlainlyConcave } from "@clsc/dsl/inspect/concavity";
import { checkEquilibrium } from "../diagnose/checks.ts";
import type { Outcome } from "../solve/outcome.ts";

/** What `solve` would say against an agent being at its maximum. A study has its own words for what is not unique. */
export function doubtsAbout(outcome: Outcome): Message[] {
  const system = outcome.currentSystem();
  if (system.model.agents.every((agent) => isPlainlyConcave(system, agent, outcome.x))) return [];
  return checkEquilibrium(outcome)
    .filter(({ code }) => code !== "not-unique")
    .map(toMessage);
}
