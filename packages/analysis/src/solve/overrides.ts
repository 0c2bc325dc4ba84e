import { error, type Model, type Override, Refusal, selectionOf } from "@clsc/dsl";
import type { Overrides, Provenance } from "./api.ts";

export function overridesOf(model: Model, set: Overrides): Override[] {
  return Object.entries(set).map(([name, value]) => {
    if (typeof value !== "number" || Number.isNaN(value)) {
      throw new Refusal([error("override", undefined, `${name} must be set to a number, not ${String(value)}.`)]);
    }
    return { selection: selectionOf(model, name), value };
  });
}

/** In an order in which the later still counts. */
export function recordOf(overrides: readonly Override[]): Provenance["overrides"] {
  const record = new Map<string, number | string>();
  for (const { selection, value } of overrides) {
    record.delete(selection.name);
    record.set(selection.name, Number.isFinite(value) ? value : value > 0 ? "inf" : "-inf");
  }
  return Object.fromEntries(record);
}
