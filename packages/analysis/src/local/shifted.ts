import type { System } from "@clsc/dsl";
import type { Standing } from "@clsc/solver/linearisation";

/** Flags each condition whose value is not the same at the other equilibria, as where duals are not unique. */
export function shiftedConditions(
  system: System,
  here: Standing,
  others: readonly Float64Array[],
  least = 1e-10,
): Uint8Array {
  const shifted = new Uint8Array(here.x.length);
  const there = new Float64Array(here.x.length);
  const noise = least + 100 * here.error;
  for (const other of others) {
    system.evaluate(other, there);
    for (let i = 0; i < there.length; i++) if (Math.abs(there[i] - here.f[i]) > noise * here.rows[i]) shifted[i] = 1;
  }
  return shifted;
}
