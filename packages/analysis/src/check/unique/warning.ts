import { type Diagnostic, listed, type System, type Variable } from "@clsc/dsl";
import { largestAlike } from "../../local/polish.ts";
import type { Attempt } from "../../solve/attempt.ts";
import { chosenResults, type Named, type ResultKind } from "../../solve/results.ts";
import { elementPhrases, placesPhrase, resultName } from "../../wording.ts";
import type { Freedom } from "./freedom.ts";

const MOST_NAMED = 8;
/** A move shows in the results from this share of its variable's largest element. */
const VISIBLE = 1e-6;

const KINDS: readonly (readonly [kind: ResultKind, all: string, others: string])[] = [
  ["report", "the reports", "the other reports"],
  ["price", "the flows' prices", "the other flows' prices"],
  ["profit", "the profits", "the other profits"],
];

/** Those of the solve's results that differ between the equilibria. */
export function looseResults({ model, options }: Attempt, freedom: Freedom): Named[] {
  const chosen = chosenResults(model.results, options.only);
  freedom.examine(chosen.map(({ quantity }) => quantity));
  return chosen.filter(({ quantity }) => freedom.notUnique(quantity) !== undefined);
}

/** Names every variable that can move, and says of the reports, prices and profits that were asked for whether they follow. */
export function notUniqueWarning(attempt: Attempt, freedom: Freedom, isEven: boolean): Diagnostic[] {
  const { model, system, options } = attempt;
  const chosen = chosenResults(model.results, options.only);
  const loose = looseResults(attempt, freedom);
  const variables = movingVariables(system, freedom);
  const following = loose
    .filter(({ quantity }) => quantity.kind === "definition")
    .flatMap(({ name, quantity }) =>
      elementPhrases(name, system.instance.domain(quantity), flagged(freedom.notUnique(quantity))),
    );
  // Where two kinks meet, their weights can trade off. That is news only if a price follows them.
  const moving = variables.length > 0 ? variables.flatMap(({ phrases }) => phrases) : following.splice(0);
  if (moving.length === 0) return [];
  const staying = KINDS.flatMap(([kind, all, others]) => {
    const [count, moved] = [chosen, loose].map((list) => list.filter((each) => each.kind === kind).length);
    return count === moved ? [] : `${moved === 0 ? all : others}${options.only ? " asked for" : ""}`;
  });
  const common = { severity: "warning", code: "not-unique", span: variables[0]?.variable.span } as const;

  // Without `only`, the model's reports are what it asks for.
  const asked = options.only ? chosen : chosen.filter(({ kind }) => kind === "report");
  if (freedom.checked && asked.length > 0 && !asked.some((result) => loose.includes(result))) {
    const whole = KINDS.flatMap(([, all]) => (staying.includes(all) ? all : []));
    const firm = options.only ? "All that was asked for is" : `T${listed(whole).slice(1)} are`;
    const names = new Set([...variables.map(({ variable }) => resultName(variable)), ...loose.map(({ name }) => name)]);
    const shown = loose.length === 0 ? "" : `, and ${isEven ? "the most even choice" : "one choice of many"} is shown`;
    const message = `${firm} unique. Only ${listed([...names], MOST_NAMED)} can move between equilibria${shown}.`;
    return [{ ...common, calm: true, message }];
  }
  const sentences = [
    `The equilibrium is not unique: ${listed(moving, MOST_NAMED)} can move without leaving it.`,
    ...(following.length > 0 ? [`What moves too: ${listed(following, 2 * MOST_NAMED)}.`] : []),
    ...(staying.length > 0 && freedom.checked ? [`What stays the same: ${listed(staying)}.`] : []),
  ];
  const fix = `The values shown are ${isEven ? "the most even" : "one"} choice of many. ${adviceOn(variables.map(({ variable }) => variable.role))}`;
  return [{ ...common, message: sentences.join(" "), fix }];
}

/** For variables that no second equilibrium moves, but whose conditions are too flat to pin them down. */
export function flatWarning({ system }: Attempt, { standing, blurred, moving }: Freedom): Diagnostic[] {
  if (standing === undefined || blurred === undefined) return [];
  const largest = largestAlike(system, standing.x);
  const isVisible = (i: number): boolean =>
    Math.abs(blurred[i] - standing.x[i]) > VISIBLE * Math.max(largest[i], VISIBLE);
  const places = [...moving.subarray(0, system.unknowns.declared).keys()].filter((i) => !moving[i] && isVisible(i));
  if (places.length === 0) return [];
  const message = `The conditions are so flat in ${placesPhrase(system, places)} that a move there is lost in rounding, so those values may be inexact.`;
  return [
    { severity: "warning", code: "flat", calm: true, span: system.unknowns.at(places[0]).variable.span, message },
  ];
}

function movingVariables({ unknowns }: System, { moving }: Freedom): { variable: Variable; phrases: string[] }[] {
  return unknowns.runs.flatMap(({ variable, domain, offset }) => {
    const elements =
      variable.kink === undefined && variable.role !== "price"
        ? flagged(moving.subarray(offset, offset + domain.count))
        : [];
    return elements.length === 0 ? [] : { variable, phrases: elementPhrases(resultName(variable), domain, elements) };
  });
}

function adviceOn(roles: readonly Variable["role"][]): string {
  if (roles.includes("flow") || roles.includes("decision"))
    return "A small quadratic cost on what moves would single one out.";
  if (roles.includes("market")) return "Fix one of them with equal bounds, or add the condition that is missing.";
  if (roles.length === 0) return "Where both ends of a trade sit on kinks, a range of prices clears it.";
  return "Duals are loose where a constraint repeats another or a bound, or where all that it limits is 0.";
}

function flagged(flags: Uint8Array = new Uint8Array(0)): number[] {
  const elements: number[] = [];
  for (let at = 0; at < flags.length; at++) if (flags[at]) elements.push(at);
  return elements;
}
