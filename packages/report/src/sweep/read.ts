import type { SweepPoint, SweepSummary } from "@clsc/analysis";

/** The elements of one result, as the points name them: `virgin_total[p1]`, `virgin_total[p2]`. */
export interface Result {
  readonly name: string;
  readonly elements: readonly string[];
}

export interface Axis {
  readonly parameter: string;
  /** Rising, and each once. */
  readonly values: readonly number[];
}

/** A parameter's value, which a stored sweep spells "inf" or "-inf" where it is infinite. */
export function numberOf(value: number | string): number {
  return typeof value === "number" ? value : value === "inf" ? Infinity : -Infinity;
}

/** Every point is looked at, since a parameter may change the sets. */
export function resultsOf({ points }: SweepSummary): Result[] {
  const elements = new Set<string>();
  for (const { values } of points) for (const element in values) elements.add(element);
  const results = new Map<string, string[]>();
  for (const element of elements) {
    const [name] = element.split("[", 1);
    if (!results.get(name)?.push(element)) results.set(name, [element]);
  }
  return [...results].map(([name, elements]) => ({ name, elements }));
}

/** What stands between an element's brackets. */
export function labelOf({ name }: Result, element: string): string {
  return element.slice(name.length + 1, -1);
}

/** NaN where the point has none. */
export function valueAt(point: SweepPoint | undefined, element: string): number {
  const value = point?.values[element];
  return typeof value === "number" ? value : Number.NaN;
}

export function axesOf({ parameters }: SweepSummary): Axis[] {
  return parameters.map(({ name, values }) => ({
    parameter: name,
    values: [...new Set(values.map(numberOf))].sort((a, b) => a - b),
  }));
}

/** The elements that are not unique at some point. */
export function looseElements(points: readonly SweepPoint[]): Set<string> {
  const loose = new Set<string>();
  for (const { notUnique = [] } of points) for (const element of notUnique) loose.add(element);
  return loose;
}
