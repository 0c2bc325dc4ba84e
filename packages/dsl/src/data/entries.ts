import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import type { Instance } from "../expand/instance.ts";
import type { LabelSet } from "../expand/label-set.ts";
import { gather } from "../expand/rows.ts";
import type { Label } from "../model/label.ts";
import type { ModelSet } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";
import { dataFault, labelHint } from "./faults.ts";
import type { DataTable, TableFault } from "./table.ts";

const MOST_FAULTS = 5;

/** A matrix's labels are also its headers, whose case is free unless it tells two labels apart. */
function matchInAnyCase(labels: readonly Label[], known: LabelSet, positions: Int32Array): void {
  if (known.isNumeric) return;
  const folded = new Map<string, number>();
  for (let position = 0; position < known.size; position++) {
    const name = String(known.label(position)).toLowerCase();
    folded.set(name, folded.has(name) ? -1 : position);
  }
  for (const [code, label] of labels.entries())
    if (positions[code] < 0) positions[code] = folded.get(String(label).toLowerCase()) ?? -1;
}

function positionsOf(labels: readonly Label[], known: LabelSet, source: FileSource): Int32Array {
  const positions = Int32Array.from(labels, (label) => known.position(label));
  if (source.columns === undefined && positions.includes(-1)) matchInAnyCase(labels, known, positions);
  return positions;
}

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

/** A file's keys as positions in the model's sets. */
export function entriesOf(
  instance: Instance,
  table: DataTable,
  source: FileSource,
  sets: readonly ModelSet[],
): Int32Array[] {
  const faults: Diagnostic[] = [];
  const columns = table.keys.map(({ labels, codes }, key) => {
    const known = instance.labels(sets[key]);
    const positions = positionsOf(labels, known, source);
    if (key === sets.length - 1) {
      for (const { message, fix } of unreadFaults(table, known, source))
        faults.push(dataFault.inFile(source, message, fix));
    }
    for (
      let code = positions.indexOf(-1);
      code >= 0 && faults.length < MOST_FAULTS;
      code = positions.indexOf(-1, code + 1)
    ) {
      const message = `${table.place(codes.indexOf(code), key)}: '${labels[code]}' is not in ${sets[key].name}.`;
      faults.push(dataFault.inFile(source, message, labelHint(labels[code], sets[key], known)));
    }
    return gather(positions, codes);
  });
  if (faults.length > 0) throw new Refusal(faults);
  return columns;
}
