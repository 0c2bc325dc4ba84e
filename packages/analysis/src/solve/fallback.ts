import type { Diagnostic } from "@clsc/dsl";
import type { Attempt } from "./attempt.ts";

/** From this many variables on, the choice of back end shows in the time of a solve. Below it, this is only a note. */
const BACKEND_MATTERS = 10_000;

const CAUSES = {
  overflow: "A partial derivative is beyond float32",
  stall: "The solve stalled with float32 partial derivatives",
};

/** Every failure has tried float64 on its way, so this is news only after a success. */
export function fallbackWarnings({ system, options: { backend = "wasm" }, found }: Attempt): Diagnostic[] {
  if (system.fallback === undefined) return [];
  const message = `${CAUSES[system.fallback]} on the ${backend} back end, so it went on with float64.`;
  return [
    { severity: "warning", code: "float64-fallback", message, ...(found.x.length < BACKEND_MATTERS && { calm: true }) },
  ];
}
