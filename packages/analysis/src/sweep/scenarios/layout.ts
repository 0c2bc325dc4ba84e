import { type Model, nearName, type Selection, selectionOf } from "@clsc/dsl";
import { argumentError } from "../../model-error.ts";
import { atPlace, refuseRepeats, type Sheet, scenariosOf } from "../../study/sheet.ts";
import type { Layout } from "../head.ts";

/** The parameter of each column. */
export function scenarioSelections(model: Model, { columns }: Sheet): Selection[] {
  const selectionFor = (heading: string): Selection => {
    const isSlip = nearName(heading, ["scenario"]) !== undefined || heading.toLowerCase() === "name";
    if (isSlip && model.parameters.every(({ name }) => name !== heading))
      throw argumentError(`The model has no parameter '${heading}'.`, "Did you mean 'scenario', which names the rows?");
    return selectionOf(model, heading);
  };
  const selections = columns.map(({ heading, place }) => atPlace(place, () => selectionFor(heading)));
  refuseRepeats(columns, selections);
  return selections;
}

export function scenarioLayout({ source, names, columns }: Sheet, selections: readonly Selection[]): Layout {
  if (columns.length === 0)
    throw argumentError(`${source} sets no parameter.`, "Head a column with a parameter's name, such as alpha[p2].");
  const seen = new Set<string>();
  const twice = names.find((name) => seen.size === seen.add(name).size);
  if (twice !== undefined) throw argumentError(`${source} has two scenarios named '${twice}'.`, "Rename one of them.");
  const named = columns.map((column, at) => ({ ...column, name: selections[at].name }));
  const parameters = named.map(({ name, values }) => ({
    name,
    values: [...new Set(values)].filter((value) => !Number.isNaN(value)),
  }));
  return { parameters, scenarios: scenariosOf(names, named) };
}
