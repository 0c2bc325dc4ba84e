import type { Diagnostic } from "@clsc/dsl";
import type { Attempt } from "./attempt.ts";

/** From this many variables on, the choice of back end shows in the time of a solve. */
const BACKEND_MATTERS = 10_000;

/**
 * Every failure has tried float64 on its way, so this is news only after a success. In a small model it is news only
 * if Newton's method met an overflow: the later phases take float64 as a matter of course, and cost next to nothing.
 */
export function fallbackWarnings({
  system,
  options: { backend = "wasm" },
  found: { x, finishedBy },
}: Attempt): Diagnostic[] {
  if (system.fallback === undefined) return [];
  if (x.length < BACKEND_MATTERS && (system.fallback === "stall" || finishedBy !== "newton")) return [];
  const cause =
    system.fallback === "overflow"
      ? "A partial derivative is beyond float32"
      : "The solve stalled with float32 partial derivatives";
  return [
    {
      severity: "warning",
      code: "float64-fallback",
      message: `${cause} on the ${backend} back end, so it went on with float64.`,
    },
  ];
}
