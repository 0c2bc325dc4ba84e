import type { Span } from "../diagnostics/source.ts";
import type { Entry } from "../load/names.ts";
import type { Parameter } from "../model/model.ts";
import type { CheckedModel } from "./check.ts";

/** The parameters on which nothing but other parameters depends, each with those that name it. */
export type UnusedParameters = ReadonlyMap<Parameter, ReadonlySet<Parameter>>;

/** Found from the resolved names, so that every place where a name may stand counts, whatever it becomes. */
export function unusedParameters({ declared, uses }: CheckedModel): UnusedParameters {
  const byName = new Map<Span, Parameter>();
  const entries = new Map<Parameter, Entry>();
  for (const [entry, each] of declared) {
    if (each.kind !== "parameter") continue;
    byName.set(entry.declaration.name.span, each);
    entries.set(each, entry);
  }
  if (entries.size === 0) return new Map();
  const ownerOf = ownerFinder(entries);
  const users = new Map([...entries.keys()].map((parameter) => [parameter, new Set<Parameter>()]));
  const named = new Map([...entries.keys()].map((parameter) => [parameter, new Set<Parameter>()]));
  const used = new Set<Parameter>();
  for (const { span, definition } of uses) {
    const parameter = byName.get(definition);
    if (parameter === undefined || used.has(parameter)) continue;
    const owner = ownerOf(span);
    if (owner === parameter || entries.get(parameter)?.mentions.some((word) => word.span === span)) continue;
    if (owner === undefined) used.add(parameter);
    else {
      users.get(parameter)?.add(owner);
      named.get(owner)?.add(parameter);
    }
  }
  for (const parameter of used) for (const other of named.get(parameter) ?? []) used.add(other);
  return new Map([...users].filter(([parameter]) => !used.has(parameter)));
}

/** Gives the parameter in whose declaration a place lies. A generated model may have many thousands. */
function ownerFinder(entries: ReadonlyMap<Parameter, Entry>): (place: Span) => Parameter | undefined {
  const isBefore = (a: Span, b: Span): boolean => (a.file === b.file ? a.start <= b.start : a.file.path < b.file.path);
  const sorted = [...entries]
    .map(([parameter, { declaration }]) => ({ parameter, span: declaration.span }))
    .sort((a, b) => (isBefore(a.span, b.span) ? -1 : 1));
  return (place) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBefore(sorted[middle].span, place)) low = middle + 1;
      else high = middle;
    }
    const last = sorted[low - 1];
    return last?.span.file === place.file && place.end <= last.span.end ? last.parameter : undefined;
  };
}
