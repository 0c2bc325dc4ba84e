import type { System } from "@clsc/dsl";
import { Stand, type Standing } from "@clsc/solver/linearisation";

/** A variable rests this near a bound at which its condition is undefined. */
const HAIR = 1e-12;

/** The bound at which a variable stands. A held one has none at a root so flat that its condition is not yet 0. */
export function boundOf(system: System, { x, f, stands }: Standing, i: number): "lower" | "upper" | undefined {
  if (stands[i] === Stand.Free) return undefined;
  if (stands[i] !== Stand.Held) return stands[i] === Stand.Lower ? "lower" : "upper";
  const side = f[i] < 0 ? "upper" : "lower";
  return Math.abs(x[i] - system[side][i]) <= HAIR * (1 + Math.abs(x[i])) ? side : undefined;
}
