import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import { textOf } from "../diagnostics/source.ts";
import type { Instance } from "../expand/instance.ts";
import type { LabelSet } from "../expand/label-set.ts";
import { gather } from "../expand/rows.ts";
import type { ModelSet } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";
import { dataFault, labelHint } from "./faults.ts";
import { positionsOf } from "./label-match.ts";
import type { DataTable, TableFault } from "./table.ts";

const MOST_FAULTS = 5;

/** The faults of what was passed over as a header or as remarks, though the model has a label for it. */
function unreadFaults({ unread = [] }: DataTable, known: LabelSet, source: FileSource): TableFault[] {
  const headings = unread.map(({ heading }) => heading);
  const positions = positionsOf(headings, known, source);
  return unread.filter((_, at) => positions[at] >= 0).map(({ fault }) => fault);
}

/** Only the sets can tell which column of a matrix holds its labels. Of readings that fit alike, the first counts. */
export function fittingReading(table: DataTable, sets: readonly LabelSet[], source: FileSource): DataTable {
  if (table.otherReadings === undefined) return table;
  const misfits = (reading: DataTable): number =>
    reading.keys.reduce(
      (count, { labels }, key) =>
        count + positionsOf(labels, sets[key], source).filter((position) => position < 0).length / (labels.length || 1),
      unreadFaults(reading, sets[sets.length - 1], source).length / (reading.keys[sets.length - 1].labels.length + 1),
    );
  if (misfits(table) === 0) return table;
  return table.otherReadings().reduce((best, other) => (misfits(other) < misfits(best) ? other : best), table);
}

/** A fault of the whole table, which would otherwise be told as many unknown labels, or not at all. */
function shapeFault(
  instance: Instance,
  table: DataTable,
  source: FileSource,
  sets: readonly ModelSet[],
): TableFault | undefined {
  const known = sets.map((set) => instance.labels(set));
  const fits = (key: number, set: number): boolean =>
    !positionsOf(table.keys[key].labels, known[set], source).includes(-1);
  if (table.unlabelled?.holdsFor(known.map(({ size }) => size))) return table.unlabelled.fault;
  if (sets.length !== 2 || (fits(0, 0) && fits(1, 1)) || !fits(0, 1) || !fits(1, 0)) return undefined;
  const [first, second] = sets.map(({ name }) => name);
  if (source.columns !== undefined) {
    return {
      message: `${table.place(0, 0)}: this column holds labels of ${second}, and the next one named holds those of ${first}`,
      fix: "Swap the two columns' names in the model, so that they follow the order of the indices.",
    };
  }
  return {
    message: `${table.place(0, 0)}: the matrix is transposed: its rows are labelled by ${second} and its columns by ${first}`,
    fix: "The first index runs down the left. Swap the parameter's indices, or transpose the table.",
  };
}

/** Several unknown labels are seldom misspellings: the file holds more than the model wants. */
function howToNarrow({ columns }: FileSource, key: number, set: ModelSet): string {
  if (columns === undefined) return key === 0 ? "" : ' To pass over the other columns, add: headings "listed".';
  return ` To pass over the other rows, add: where ${textOf(columns[key].span).replace(/^\d+$/, '"$&"')} in ${set.name}.`;
}

/** A file's keys as positions in the model's sets. */
export function entriesOf(
  instance: Instance,
  table: DataTable,
  source: FileSource,
  sets: readonly ModelSet[],
): Int32Array[] {
  const misfit = shapeFault(instance, table, source, sets);
  if (misfit !== undefined) throw new Refusal([dataFault.inFile(source, misfit.message, misfit.fix)]);
  const faults: Diagnostic[] = [];
  const columns = table.keys.map(({ labels, codes }, key) => {
    const known = instance.labels(sets[key]);
    const positions = positionsOf(labels, known, source);
    if (key === sets.length - 1) {
      for (const { message, fix } of unreadFaults(table, known, source))
        faults.push(dataFault.inFile(source, message, fix));
    }
    const narrowing =
      positions.filter((position) => position < 0).length > 1 ? howToNarrow(source, key, sets[key]) : "";
    for (
      let code = positions.indexOf(-1);
      code >= 0 && faults.length < MOST_FAULTS;
      code = positions.indexOf(-1, code + 1)
    ) {
      const message = `${table.place(codes.indexOf(code), key)}: '${labels[code]}' is not in ${sets[key].name}.`;
      faults.push(dataFault.inFile(source, message, `${labelHint(labels[code], sets[key], known)}${narrowing}`));
    }
    return gather(positions, codes);
  });
  if (faults.length > 0) throw new Refusal(faults);
  return columns;
}
