import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import type { Instance } from "../expand/instance.ts";
import type { LabelSet } from "../expand/label-set.ts";
import { gather } from "../expand/rows.ts";
import type { Label } from "../model/label.ts";
import type { ModelSet, Parameter } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";
import { dataFault, labelHint } from "./faults.ts";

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

/** A file's keys as positions in the model's sets. */
export function entriesOf(
  instance: Instance,
  owner: ModelSet | Parameter,
  source: FileSource,
  sets: readonly ModelSet[],
): Int32Array[] {
  const table = instance.table(owner);
  const faults: Diagnostic[] = [];
  const columns = table.keys.map(({ labels, codes }, key) => {
    const known = instance.labels(sets[key]);
    const positions = Int32Array.from(labels, (label) => known.position(label));
    if (source.columns === undefined && positions.includes(-1)) matchInAnyCase(labels, known, positions);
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
