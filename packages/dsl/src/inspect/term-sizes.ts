import type { System } from "../compile/system.ts";
import { measureStages } from "../evaluate/magnitudes.ts";
import { gatherValues } from "../expand/rows.ts";
import type { Quantity } from "../model/model.ts";

/** For each element of each quantity, the sum of the sizes of its terms. All must have just been read, at one point. */
export function termSizes({ instance, outputs, stages }: System, quantities: readonly Quantity[]): Float64Array[] {
  const compiled = quantities.map((quantity) => outputs.compile(quantity));
  const needed = new Set([...stages.slice(0, -1), ...compiled.flatMap((output) => output.stages)]);
  const sizes = new Float64Array(instance.store.size);
  measureStages([...needed], instance.store.values, sizes);
  return compiled.map(({ slots }) => gatherValues(sizes, slots));
}
