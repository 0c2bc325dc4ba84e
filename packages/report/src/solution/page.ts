import type { Outcome } from "@clsc/analysis";
import { explain, type Program, typeset } from "@clsc/dsl";
import { accountsPart } from "../html/accounts.ts";
import { conditionsPart } from "../html/conditions.ts";
import { constraintsPart, pricesPart } from "../html/markets.ts";
import type { Markup } from "../html/markup.ts";
import { networkPart } from "../html/network.ts";
import { counted, significant } from "../html/numbers.ts";
import { noticesOf, type Page, pageHtml } from "../html/page.ts";
import { parametersPart } from "../html/parameters.ts";
import { playPart } from "../html/play.ts";
import { seriesCards } from "../html/values.ts";
import { descriptionsOf, modelTexts, overridesText } from "../record.ts";
import { SolutionReader } from "./read.ts";
import { solutionFacts } from "./tables.ts";

export function conditionsOf({ model, derivation }: Pick<Program, "model" | "derivation">): Markup | undefined {
  return conditionsPart(typeset(model, explain(derivation)));
}

/** `only` picks the results at the top. The other sections show the whole equilibrium. */
export function valueSections(outcome: Outcome): Page["sections"] {
  const reader = new SolutionReader(outcome);
  const { model, options } = outcome.attempt;
  const variables = (...roles: string[]) =>
    model.program.model.variables.filter(({ role }) => roles.includes(role)).map((each) => reader.series(each));
  const results = outcome.results.filter(({ kind }) => kind === "report" || options.only !== undefined);
  const trades = reader.trades();
  const hasAgents = model.program.model.agents.length > 0;
  return [
    ["Results", seriesCards(results.map(({ quantity, name }) => reader.series(quantity, name)))],
    ["Order of play", playPart(outcome.search, descriptionsOf(model))],
    ["Network", networkPart(trades)],
    ["Accounts", accountsPart(reader.tiers())],
    [hasAgents ? "Prices" : "Variables", pricesPart(variables("market"), trades)],
    ["Binding constraints", constraintsPart(reader.limits())],
    [trades.length > 0 ? "Flows and decisions" : "Decisions", seriesCards(variables("flow", "decision"))],
  ];
}

/** The values of a failed solve are left out, since a reader would take them for an answer. */
export function solutionPage(outcome: Outcome): string {
  const { status, variables, iterations, residual, errors, warnings, attempt } = outcome;
  const failed = status !== "solved";
  return pageHtml({
    title: attempt.model.name,
    ...modelTexts(attempt.model),
    status: {
      text: failed ? "No equilibrium found" : "Solved",
      failed,
      detail: `${counted(variables, "variable")}, ${counted(iterations, "iteration")}, residual ${significant(residual, 2)}`,
    },
    overrides: overridesText(attempt.model.provenance(attempt.overrides)),
    notices: noticesOf([...errors, ...warnings]),
    sections: [
      ...(failed ? [] : valueSections(outcome)),
      ["Parameters", parametersPart(attempt.model.program.model.parameters, outcome.currentSystem())],
      ["Conditions", conditionsOf(attempt.model.program)],
    ],
    facts: solutionFacts(outcome),
  });
}
