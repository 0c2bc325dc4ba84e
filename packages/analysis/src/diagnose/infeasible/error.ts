import { type Diagnostic, elementName, listed, type System } from "@clsc/dsl";
import { elementPhrases, figure, placesPhrase, variableName } from "../../wording.ts";
import type { Conflict } from "./conflict.ts";
import { type Source, sourcesOf } from "./requirements.ts";
import type { Conflicts } from "./search.ts";

const MOST_NAMED = 12;
const MOST_ELEMENTS = 5;
const MOST_BOUNDS = 4;

interface Part {
  readonly owner: Source["owner"];
  readonly phrases: readonly string[];
}

export function infeasibleError(system: System, { first, next }: Conflicts): Diagnostic {
  const sourceOf = sourcesOf(system);
  const parts = partsOf(system, first.rows.map(sourceOf));
  const bounds = boundsOf(system, first);
  const names = (some: readonly Part[]): string =>
    listed(
      some.flatMap(({ phrases }) => phrases),
      MOST_NAMED,
    );
  const within = bounds.length > 0 ? `, given ${names(bounds)}` : "";
  const together = first.rows.length === 1 ? "" : first.rows.length === 2 ? "both " : "all ";
  const lead = sourceOf(first.rows[0]);
  const leadName = elementName(lead.owner.name, system.instance.domain(lead.owner).labels(lead.element));
  const sentences = first.misses
    ? [
        `There is no feasible point: ${names(parts)} cannot ${together}hold${within}.`,
        first.rows.length === 1
          ? `It is missed by at least ${figure(first.misses[0])}.`
          : `Where the rest holds, ${leadName} is missed by at least ${figure(first.misses[0])}.`,
      ]
    : [
        `No feasible point was found: from every start that was tried, ${names(parts)} could not ${together}be met${within}.`,
        "The formulas are not linear, so this is not a proof.",
      ];
  if (next !== undefined)
    sentences.push(`There is a further conflict, in ${names(partsOf(system, next.rows.map(sourceOf)))}.`);
  const hasCondition = parts.some(({ owner }) => owner.kind === "condition");
  return {
    severity: "error",
    code: "infeasible",
    span: parts[0].owner.span,
    message: sentences.join(" "),
    related: [...parts.slice(1, MOST_NAMED), ...bounds.slice(0, MOST_BOUNDS)].map((part) => ({
      span: part.owner.span,
      message: `In the conflict: ${names([part])}.`,
    })),
    fix: `Check the data and the direction of each of these, or loosen one.${
      hasCondition
        ? " A condition must hold whatever the price: let demand fall as the price rises, or give the price an upper bound."
        : " To allow a shortfall, add a variable for it with a high cost."
    }`,
  };
}

function partsOf(system: System, sources: readonly Source[]): Part[] {
  return [...new Set(sources.map(({ owner }) => owner))].map((owner) => {
    const elements = sources.filter((source) => source.owner === owner).map(({ element }) => element);
    return { owner, phrases: elementPhrases(owner.name, system.instance.domain(owner), elements, MOST_ELEMENTS) };
  });
}

/** By variable and side. */
function boundsOf(system: System, { bounds }: Conflict): Part[] {
  return [true, false].flatMap((isUpper) =>
    system.unknowns.runs.flatMap(({ variable, offset, domain }) => {
      const places = bounds
        .filter((bound) => bound.isUpper === isUpper && bound.place >= offset && bound.place < offset + domain.count)
        .map(({ place }) => place)
        .sort((a, b) => a - b);
      if (places.length === 0) return [];
      const [limits, sense] = isUpper ? [system.upper, "<="] : [system.lower, ">="];
      const spelt = (place: number): string => `${variableName(system, place)} ${sense} ${figure(limits[place])}`;
      if (places.length <= 2) return { owner: variable, phrases: places.map(spelt) };
      const isUniform = limits.subarray(offset, offset + domain.count).every((limit) => limit === limits[offset]);
      const phrase = isUniform
        ? `${variable.name} ${sense} ${figure(limits[offset])}`
        : `the ${isUpper ? "upper" : "lower"} bounds of ${placesPhrase(system, places)}`;
      return { owner: variable, phrases: [phrase] };
    }),
  );
}
