import { Refusal } from "../diagnostics/diagnostic.ts";
import { indexFor } from "../expand/domain.ts";
import { Frame } from "../expand/frame.ts";
import { join } from "../expand/join.ts";
import { gatherValues } from "../expand/rows.ts";
import { split } from "../expand/tests.ts";
import { indexed, member } from "../model/expression.ts";
import { elementName } from "../model/label.ts";
import { type Parameter, setsOf } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";
import { entriesOf } from "./entries.ts";
import { dataFault } from "./faults.ts";
import type { DataInstance } from "./instance.ts";
import { validateGuards } from "./validate.ts";

/** The elements that a file gives a value, with the parameter's indices in scope. */
export function fileValues(
  instance: DataInstance,
  parameter: Parameter,
  source: FileSource,
): { frame: Frame; values: Float64Array } {
  const table = instance.table(parameter);
  const { indices, guards, binders } = parameter;
  // A file without the agent's own keys gives every agent the same values.
  const spread = indices.slice(0, indices.length - table.keys.length);
  const keyed = indices.slice(spread.length);
  const sets = keyed.map(({ set }) => set);
  const columns = entriesOf(instance, table, source, sets);
  const entries = Frame.of(table.count, keyed, columns);
  const keyOf = (entry: number): string =>
    elementName(
      parameter.name,
      table.keys.map(({ labels, codes }) => labels[codes[entry]]),
    );

  const numbers = indexFor(instance.setsOf(keyed), table.count).add(columns, table.count);
  const repeat = numbers.findIndex((number, entry) => number !== entry);
  if (repeat >= 0) {
    const message = `${table.place(repeat)}: ${keyOf(repeat)} is a duplicate; it is first given at ${table.place(numbers[repeat])}.`;
    const telling = table.telling?.(numbers[repeat], repeat);
    const fix =
      telling === undefined ? "Keep one row for each key." : `Choose one row for each key, as with: where ${telling}.`;
    throw new Refusal([dataFault.inFile(source, message, fix)]);
  }

  // A matrix has a cell for every pair, but a listed tuple that is not in its set is a mistake.
  let next = 0;
  for (const set of source.columns === undefined ? [] : binders) {
    const bound = setsOf(set).map(() => indices[next++]);
    if (set.components.length === 0 || !keyed.includes(bound[0])) continue;
    const [stray] = split(instance, member(set, bound.map(indexed)), entries)[1].rows;
    if (stray === undefined) continue;
    const message = `${table.place(stray, keyed.indexOf(bound[0]))}: the key of ${keyOf(stray)} is not in ${set.name}.`;
    throw new Refusal([dataFault.inFile(source, message, `Add it to ${set.name}, or remove the row.`)]);
  }

  validateGuards(instance, entries, spread, guards);
  const { frame, rows } = join(instance, entries, spread, guards);
  return { frame, values: gatherValues(table.values, rows) };
}
