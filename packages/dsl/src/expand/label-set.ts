import type { Label } from "../model/label.ts";

/** Ordered labels. Everywhere else a label is its position here, and −1 stands for none. */
export interface LabelSet {
  readonly size: number;
  /** Whether every label can act as a number. */
  readonly isNumeric: boolean;
  label(position: number): Label;
  position(label: Label): number;
}

export function rangeOf(first: number, last: number): LabelSet {
  return {
    size: Math.max(0, last - first + 1),
    isNumeric: true,
    label: (position) => first + position,
    position: (label) =>
      typeof label === "number" && Number.isInteger(label) && label >= first && label <= last ? label - first : -1,
  };
}

/** The labels must be distinct. */
export function listOf(labels: readonly Label[]): LabelSet {
  const positions = new Map(labels.map((label, position) => [label, position]));
  return {
    size: labels.length,
    isNumeric: labels.every((label) => typeof label === "number"),
    label: (position) => labels[position],
    position: (label) => positions.get(label) ?? -1,
  };
}

/** The first labels, as candidates for a near name. */
export function someLabels(set: LabelSet, most = 2000): string[] {
  return Array.from({ length: Math.min(most, set.size) }, (_, position) => String(set.label(position)));
}
