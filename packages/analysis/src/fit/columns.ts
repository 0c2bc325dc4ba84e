import {
  didYouMean,
  elementName,
  type Label,
  listed,
  parseElement,
  type Quantity,
  type Selection,
  type System,
  selectionOf,
} from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import { atPlace, type Column, refuseRepeats, type Sheet } from "../study/sheet.ts";

export interface Setting extends Column {
  readonly name: string;
  readonly selection: Selection;
}

export interface Observed extends Column {
  readonly name: string;
  readonly result: string;
  readonly quantity: Quantity;
  readonly labels: readonly Label[];
}

export interface SortedColumns {
  readonly settings: readonly Setting[];
  readonly observed: readonly Observed[];
}

/** Sorts a table's columns into the parameters that it sets and the results that were observed. */
export function columnsOf(model: CompiledModel, sheet: Sheet): SortedColumns {
  const columns = sheet.columns.map((column) => atPlace(column.place, () => meaningOf(model, column)));
  refuseRepeats(sheet.columns, columns);
  return {
    settings: columns.filter((column) => "selection" in column),
    observed: columns.filter((column) => "quantity" in column),
  };
}

function meaningOf({ program, results }: CompiledModel, column: Column): Setting | Observed {
  const { name, labels } = parseElement(column.heading) ?? { name: column.heading, labels: [] };
  const found = results.find((each) => each.name === name);
  if (found === undefined) {
    const names = results.map((each) => each.name);
    const longer = names.find((each) => `.${each}.`.includes(`.${name}.`));
    const near = longer === undefined ? didYouMean(name, [...names, "scenario"]) : `Did you mean '${longer}'?`;
    const reports = results.filter(({ kind }) => kind !== "other").map((each) => each.name);
    throw argumentError(
      `'${column.heading}' names no parameter or result of the model.`,
      near ?? `Its results are ${listed(reports, 8)}. A column that labels the rows is headed 'scenario'.`,
    );
  }
  if (found.quantity.kind === "parameter") {
    const selection = selectionOf(program.model, column.heading);
    return { ...column, name: selection.name, selection };
  }
  const written = labels.map((label) => label ?? "*");
  return { ...column, name: elementName(name, written), result: name, quantity: found.quantity, labels: written };
}

/** The place of an observed element in its result's domain. */
export function elementOf({ instance }: System, { name, result, quantity, labels }: Observed): number {
  const domain = instance.domain(quantity);
  const element = labels.length === 0 && domain.count === 1 ? 0 : domain.elementAt(labels);
  if (element >= 0 && domain.count > 0) return element;
  const some = Array.from({ length: Math.min(domain.count, 200) }, (_, at) => elementName(result, domain.labels(at)));
  const isMany = domain.count > 1 && (labels.length === 0 || labels.includes("*"));
  throw argumentError(
    isMany
      ? `${name} has several elements, and a column is of one. A report can add them up.`
      : `There is no element ${name}.`,
    some.length === 0 ? undefined : `It has ${listed(some, 8, domain.count)}.`,
  );
}
