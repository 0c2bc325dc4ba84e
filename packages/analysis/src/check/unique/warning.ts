import { type Diagnostic, listed } from "@clsc/dsl";
import type { Attempt } from "../../solve/attempt.ts";
import { chosenResults, type ResultKind } from "../../solve/results.ts";
import { elementPhrases, resultName } from "../../wording.ts";
import type { Freedom } from "./freedom.ts";

const MOST_NAMED = 8;

/** Names every variable that can move, and says of the reports, prices and profits that were asked for whether they follow. */
export function notUniqueWarning({ model, system, options }: Attempt, freedom: Freedom): Diagnostic[] {
  if (freedom.isUnique) return [];
  const variables = system.unknowns.runs.flatMap(({ variable, domain, offset }) => {
    if (variable.kink !== undefined) return [];
    const elements = flagged(freedom.moving.subarray(offset, offset + domain.count));
    const name = resultName(variable);
    return elements.length === 0 ? [] : elementPhrases(name, domain, elements).map((phrase) => ({ variable, phrase }));
  });

  const formulas = chosenResults(model.results, options.only).filter(({ quantity }) => quantity.kind === "definition");
  freedom.examine(formulas.map(({ quantity }) => quantity));
  const following = formulas.filter(({ quantity }) => freedom.notUnique(quantity) !== undefined);
  const phrases = following.flatMap(({ name, quantity }) =>
    elementPhrases(name, system.instance.domain(quantity), flagged(freedom.notUnique(quantity))),
  );
  const firm = (kind: ResultKind, all: string, others: string): string[] => {
    const [count, moved] = [formulas, following].map((list) => list.filter((each) => each.kind === kind).length);
    const isPartial = options.only !== undefined;
    return count === moved ? [] : [`${moved === 0 ? all : others}${isPartial ? " asked for" : ""}`];
  };
  const staying = [
    ...firm("report", "the reports", "the other reports"),
    ...firm("price", "the flows' prices", "the other flows' prices"),
    ...firm("profit", "the profits", "the other profits"),
  ];

  // Where two kinks meet, their weights can trade off. That is news only if a price follows them.
  const moving = variables.length > 0 ? variables.map(({ phrase }) => phrase) : phrases.splice(0);
  if (moving.length === 0) return [];
  const sentences = [
    `The equilibrium is not unique: ${listed(moving, MOST_NAMED)} can move without leaving it.`,
    ...(phrases.length > 0 ? [`What moves too: ${listed(phrases, 2 * MOST_NAMED)}.`] : []),
    ...(staying.length > 0 && freedom.checked ? [`What stays the same: ${listed(staying)}.`] : []),
  ];
  const roles = new Set(variables.map(({ variable }) => variable.role));
  return [
    {
      severity: "warning",
      code: "not-unique",
      span: variables[0]?.variable.span,
      message: sentences.join(" "),
      fix:
        roles.has("flow") || roles.has("decision")
          ? "The values shown are one choice of many. A small quadratic cost on what moves would single one out."
          : roles.has("market")
            ? "The values shown are one choice of many. Fix one of them with equal bounds, or add the condition that is missing."
            : roles.size === 0
              ? "The values shown are one choice of many. Where both ends of a trade sit on kinks, a range of prices clears it."
              : "The values shown are one choice of many. Duals are loose where a constraint repeats another or a bound, or where all that it limits is 0.",
    },
  ];
}

function flagged(flags: Uint8Array = new Uint8Array(0)): number[] {
  const elements: number[] = [];
  for (let at = 0; at < flags.length; at++) if (flags[at]) elements.push(at);
  return elements;
}
