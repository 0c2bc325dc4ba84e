import type { LabelSet } from "../expand/label-set.ts";
import type { Label } from "../model/label.ts";
import type { FileSource } from "../syntax/tree.ts";
import { tidied } from "./tidy-label.ts";

/** The reader tidies a label's spaces and zeros, and the model keeps its own as they are written. */
function matchTidied(labels: readonly Label[], known: LabelSet, positions: Int32Array): void {
  if (known.isNumeric) return;
  const tidy = new Map(Array.from({ length: known.size }, (_, position) => [tidied(known.label(position)), position]));
  for (const [code, label] of labels.entries()) if (positions[code] < 0) positions[code] = tidy.get(label) ?? -1;
}

/** A matrix's labels are also its headers, whose case is free unless it tells two labels apart. */
function matchInAnyCase(labels: readonly Label[], known: LabelSet, positions: Int32Array): void {
  if (known.isNumeric) return;
  const folded = new Map<string, number>();
  for (let position = 0; position < known.size; position++) {
    const name = String(tidied(known.label(position))).toLowerCase();
    folded.set(name, folded.has(name) ? -1 : position);
  }
  for (const [code, label] of labels.entries())
    if (positions[code] < 0) positions[code] = folded.get(String(label).toLowerCase()) ?? -1;
}

/** Where each of a file's labels stands in a set, or −1. */
export function positionsOf(labels: readonly Label[], known: LabelSet, source: FileSource): Int32Array {
  const positions = Int32Array.from(labels, (label) => known.position(label));
  if (positions.includes(-1)) matchTidied(labels, known, positions);
  if (source.columns === undefined && positions.includes(-1)) matchInAnyCase(labels, known, positions);
  return positions;
}
