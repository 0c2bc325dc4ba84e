import { type Diagnostic, elementName, listed, type System, type Variable } from "@clsc/dsl";
import { Players } from "@clsc/dsl/inspect";
import { figure, placesPhrase, variableName } from "../../wording.ts";
import type { Failure } from "../failure.ts";
import { sourcesOf } from "../infeasible/requirements.ts";
import type { Runaway } from "./fences.ts";
import { paysForEver } from "./ray.ts";

const MOST_TRIED = 5;

/** Duals grow along with anything else, so they are named only where nothing else runs away. */
export function runawayErrors(failure: Failure, runaway: Runaway): Diagnostic[] {
  const { system } = failure;
  const among = (places: readonly number[], ...roles: Variable["role"][]): number[] =>
    places.filter((place) => roles.includes(system.unknowns.at(place).variable.role));
  const [decisions, prices] = [among(runaway.pressing, "decision", "flow"), among(runaway.pressing, "market")];
  const growing = among(runaway.growing, "decision", "flow");
  const gaining = decisions.slice(0, MOST_TRIED).find((place) => paysForEver(failure, runaway, place));
  const errors = [
    ...(gaining === undefined ? [] : [unbounded(system, runaway, gaining, growing)]),
    ...(prices.length > 0 ? [unmet(system, runaway, prices)] : []),
  ];
  if (errors.length > 0) return errors;
  return [decisions.length > 0 ? followed(system, runaway, decisions[0]) : noRoom(system, runaway)];
}

/** Nobody was shown to gain for ever, so this says only what was seen. */
function followed(system: System, { x, growing }: Runaway, place: number): Diagnostic {
  const players = new Players(system);
  const holders = new Set(growing.map((each) => players.holders[each]).filter((player) => player >= 0));
  const [name, reached] = [variableName(system, place), figure(x[place], 2)];
  const words =
    holders.size > 1
      ? {
          message: `The agents' best replies seem to chase one another: ${placesPhrase(system, growing)} ran away together, and ${name} was followed to ${reached}.`,
          fix: "Each choice may grow faster than what it replies to. Check the terms that link them, or add a bound.",
        }
      : {
          message: `No equilibrium was found as far as ${name} was followed, to ${reached}. A cost or constraint seems to stop it further out.`,
          fix: "The model's numbers may span too many powers of ten. Change its units, or give starts near the answer that you expect.",
        };
  return { severity: "error", code: "runaway", span: system.unknowns.at(place).variable.span, ...words };
}

function unbounded(system: System, { x, f }: Runaway, place: number, growing: readonly number[]): Diagnostic {
  const players = new Players(system);
  const deciders = players.decidersOf(place);
  const [name, others] = [variableName(system, place), growing.filter((other) => other !== place)];
  const names = listed(deciders.map((player) => players.name(player)));
  const margin =
    f[place] === 0 || others.length > 0 ? "" : `, where one more unit still adds ${figure(Math.abs(f[place]), 3)}`;
  const sentences = [
    `The ${deciders.length > 1 ? "joint " : ""}profit of ${names} has no maximum: it keeps rising as ${name} ${x[place] > 0 ? "grows" : "falls"} without bound.`,
    `It was followed to ${figure(x[place], 2)}${margin}.`,
    ...(others.length > 0 ? [`What runs away too: ${placesPhrase(system, others)}.`] : []),
  ];
  return {
    severity: "error",
    code: "unbounded",
    span: system.unknowns.at(place).variable.span,
    message: sentences.join(" "),
    related: deciders.map((player) => ({
      span: players.agentOf(player).span,
      message: `${players.name(player)} decides it.`,
    })),
    fix:
      x[place] > 0
        ? "Look for a missing capacity or balance constraint, a cost with the wrong sign, or a price that should fall with the quantity."
        : "A var with no bounds may be negative. If this one may not, add '>= 0'.",
  };
}

function unmet(system: System, { x, f }: Runaway, [place, ...others]: readonly number[]): Diagnostic {
  const { owner, element } = sourcesOf(system)(place);
  const [name, condition] = [
    variableName(system, place),
    elementName(owner.name, system.instance.domain(owner).labels(element)),
  ];
  const miss = f[place] === 0 ? "only tends to 0" : `is still missed by ${figure(Math.abs(f[place]), 3)}`;
  const sentences = [
    `${name} runs away: it ${x[place] > 0 ? "rose" : "fell"} past every bound that was tried, and never met its condition ${condition}.`,
    `It was followed to ${figure(x[place], 2)}, where the condition ${miss}.`,
    ...(others.length > 0 ? [`What runs away too: ${placesPhrase(system, others)}.`] : []),
  ];
  return {
    severity: "error",
    code: "runaway",
    span: owner.span,
    message: sentences.join(" "),
    related: [{ span: system.unknowns.at(place).variable.span, message: `${name} is declared here.` }],
    fix: "Check that the condition is the right way round (supply >= demand), and that some price can close the gap. If none can, give the variable a bound.",
  };
}

function noRoom(system: System, { x, pressing }: Runaway): Diagnostic {
  return {
    severity: "error",
    code: "runaway",
    span: system.unknowns.at(pressing[0]).variable.span,
    message: `No dual was found that enforces a constraint: ${placesPhrase(system, pressing)} grew to ${figure(Math.abs(x[pressing[0]]), 2)} and was not enough.`,
    fix: "The constraint cannot be met, or only just, or only where a slope is infinite, as that of a root or logarithm is at 0. Loosen it a little.",
  };
}
