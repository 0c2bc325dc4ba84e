import { Refusal } from "../diagnostics/diagnostic.ts";
import { Domain } from "../expand/domain.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { join } from "../expand/join.ts";
import { type LabelSet, listOf, rangeOf } from "../expand/label-set.ts";
import { gather, groupsOf, sequence } from "../expand/rows.ts";
import { elementsOf, valuesOf } from "../expand/values.ts";
import { LIMITS } from "../limits.ts";
import { indexed } from "../model/expression.ts";
import type { Label } from "../model/label.ts";
import { type Declared, type Family, Level, type ModelSet, setsOf } from "../model/model.ts";
import { entriesOf } from "./entries.ts";
import { dataFault } from "./faults.ts";
import type { DataInstance } from "./instance.ts";
import { tidied } from "./tidy-label.ts";
import { validate, validateGuards } from "./validate.ts";

/** The labels of a plain set, or those written for a subset. */
export function labelsOf(instance: DataInstance, set: ModelSet): LabelSet {
  const { source } = set;
  if (source.kind === "tuples") return listOf(source.tuples.map(({ labels }) => labels[0].label));
  if (source.kind === "file") {
    // A formula may name a label as the file spells it, and not as the reader has tidied it.
    const read = listOf(instance.table(set).keys[0].labels);
    const position = (label: Label): number => {
      const found = read.position(label);
      return found < 0 ? read.position(tidied(label)) : found;
    };
    return { ...read, position };
  }
  const [first, last] = [source.first, source.last].map((end) => {
    validate(instance, end, Frame.UNIT);
    const [value] = valuesOf(instance, end, Frame.UNIT);
    if (!Number.isInteger(value)) throw new Refusal([dataFault.rangeEnd(end.span ?? set.span, set, value)]);
    return value;
  });
  if (last - first >= LIMITS.elements) instance.refuseSize(last - first + 1, "labels", LIMITS.elements);
  if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last))
    throw new Refusal([dataFault.rangeEnd(set.span, set, last)]);
  return rangeOf(first, last);
}

export function domainOfSet(instance: DataInstance, set: ModelSet): Domain {
  const { components, source } = set;
  if (components.length === 0) return new Domain([instance.labels(set)]);
  const sets = components.map((component) => instance.labels(component));
  if (source.kind === "file") {
    const table = instance.table(set);
    return Domain.of(sets, entriesOf(instance, table, source, components), table.count);
  }
  const range = source.kind === "range" ? labelsOf(instance, set) : undefined;
  const count = source.kind === "range" ? (range?.size ?? 0) : source.tuples.length;
  const columns = sets.map((labels, at) =>
    new Int32Array(count).map((_, row) => {
      const { label, span } =
        source.kind === "range" ? { label: range?.label(row) ?? 0, span: set.span } : source.tuples[row].labels[at];
      if (labels.position(label) < 0) throw new Refusal([dataFault.unknownLabel(span, label, components[at], labels)]);
      return labels.position(label);
    }),
  );
  return Domain.of(sets, columns, count);
}

/** Elements run in the order of their binders' sets, the last fastest. */
export function domainOfFamily(instance: DataInstance, family: Family): Domain {
  const { indices, guards } = family;
  const sets = instance.setsOf(indices);
  let domain = new Domain(sets);
  if (guards.length > 0) {
    validateGuards(instance, Frame.UNIT, indices, guards);
    const { frame } = join(instance, Frame.UNIT, indices, guards);
    let order = sequence(frame.count);
    for (const { keys, size } of binderKeys(instance, family, frame).toReversed()) {
      order = gather(order, groupsOf(gather(keys, order), size).rows);
    }
    const columns = indices.map((index) => gather(frame.column(index), order));
    domain = Domain.of(sets, columns, frame.count);
  }
  if (!isComputedOnDemand(family as Declared)) demandListable(instance, domain);
  return domain;
}

/** A cost over all pairs of nodes costs only its non-zero terms, so the number of its elements is no limit. */
function isComputedOnDemand(declared: Declared): boolean {
  return declared.kind === "definition" && declared.level !== Level.Data && declared.role !== "report";
}

export function demandListable(instance: Instance, { count }: Domain): void {
  if (count > LIMITS.elements) instance.refuseSize(count, "elements", LIMITS.elements);
}

/** For each binder, every row's place in the binder's set. */
export function binderKeys(
  instance: Instance,
  { binders, indices }: Family,
  frame: Frame,
): { keys: Int32Array; size: number }[] {
  let next = 0;
  return binders.map((set) => {
    const bound = setsOf(set).map(() => indexed(indices[next++]));
    return { keys: elementsOf(instance, set, bound, frame), size: instance.domain(set).count };
  });
}
