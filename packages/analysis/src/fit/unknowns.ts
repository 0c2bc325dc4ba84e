import { elementName, parseElement, type Selection, type System, selectionOf } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import { valuesIn } from "../study/parameters.ts";
import { figure } from "../wording.ts";
import type { EstimateBounds, FitOptions } from "./api.ts";

/** One number that is estimated. All the elements of its selection take it. */
export interface Unknown {
  readonly selection: Selection;
  readonly start: number;
  readonly low: number;
  readonly high: number;
}

/** The system has the values to start from. */
export function unknownsOf(system: System, estimate: FitOptions["estimate"] | undefined): Unknown[] {
  const given: [string, EstimateBounds][] = Array.isArray(estimate)
    ? estimate.map((name) => [String(name), {}])
    : Object.entries((typeof estimate === "object" && estimate) || {});
  if (given.length === 0)
    throw argumentError("A fit needs a parameter to estimate.", 'Give one as in { estimate: ["rho[p2]"] }.');
  const unknowns = given.flatMap(([name, bounds]) =>
    selectionsOf(system, name).map((selection) => unknownOf(system, selection, bounds ?? {})),
  );
  for (const [at, { selection }] of unknowns.entries()) {
    const earlier = unknowns.slice(0, at).find((other) => overlap(other.selection, selection))?.selection;
    if (earlier === undefined) continue;
    const also = earlier.name === selection.name ? "" : `, also as part of ${earlier.name}`;
    throw argumentError(`${selection.name} is estimated twice${also}.`);
  }
  return unknowns;
}

export function overlap(one: Selection, other: Selection): boolean {
  const meet = one.labels.every((label, at) => label === (other.labels[at] ?? label) || label === undefined);
  return one.parameter === other.parameter && meet;
}

/** A bare name stands for each of its elements by itself. */
function selectionsOf({ model, instance }: System, text: string): Selection[] {
  const parsed = parseElement(text);
  const whole = parsed?.labels.length === 0 ? model.parameters.find(({ name }) => name === parsed.name) : undefined;
  if (whole === undefined) return [selectionOf(model, text)];
  const domain = instance.domain(whole);
  if (domain.count === 0) throw argumentError(`${whole.name} has no elements to estimate.`);
  return Array.from({ length: domain.count }, (_, element) => {
    const quoted = domain.labels(element).map((label) => (`${label}`.includes('"') ? `'${label}'` : `"${label}"`));
    return selectionOf(model, elementName(whole.name, quoted));
  });
}

function unknownOf(
  system: System,
  selection: Selection,
  { low = -Infinity, high = Infinity }: EstimateBounds,
): Unknown {
  const { name } = selection;
  if (typeof low !== "number" || typeof high !== "number" || !(low < high))
    throw argumentError(`The bounds of ${name} must be two numbers, the lower first, not ${low}:${high}.`);
  const values = valuesIn(system, selection);
  const start = values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
  const fix = `Give it another start with --set "${name}=VALUE".`;
  if (!Number.isFinite(start)) throw argumentError(`${name} has no finite value for the fit to start from.`, fix);
  if (start < low || start > high)
    throw argumentError(
      `${name} starts from ${figure(start, 10)}, which is outside its bounds ${figure(low, 10)}:${figure(high, 10)}.`,
      `Widen the bounds, or g${fix.slice(1)}`,
    );
  return { selection, start, low, high };
}
