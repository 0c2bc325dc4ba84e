import { Refusal, type Selection, type System } from "@clsc/dsl";

/** The value of each element that a selection picks. */
export function valuesIn({ instance }: System, selection: Selection): number[] {
  const { start, absent } = instance.data(selection.parameter);
  return Array.from(instance.elementsIn(selection), (at) => instance.store.values[at < 0 ? absent : start + at]);
}

/** Undefined if the elements differ, or if the system has none. */
export function commonValueOf(system: System, selection: Selection): number | undefined {
  try {
    const [first, ...others] = valuesIn(system, selection);
    return others.every((value) => value === first) ? first : undefined;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}
