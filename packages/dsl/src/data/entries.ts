import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import type { Instance } from "../expand/instance.ts";
import { gather } from "../expand/rows.ts";
import type { ModelSet, Parameter } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";
import { dataFault, labelHint } from "./faults.ts";

const MOST_FAULTS = 5;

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
