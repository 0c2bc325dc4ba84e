import type { SparsePattern } from "../problem.ts";
import type { Crew } from "../threads/crew.ts";
import { isShared } from "../threads/shared-arrays.ts";
import type { Kernel } from "./kernel.ts";
import { newKernel } from "./new-kernel.ts";

/** With fewer entries, the analysis takes no longer than a thread does to start and warm up. */
const FEWEST_ENTRIES = 500_000;

/** Waits for a kernel that has analysed a pattern. Undefined if nothing has come of it. */
export type AnalysisAside = () => Kernel | undefined;

/** Has a helper analyse a large pattern, while this thread fits the scales. */
export function analyseAside({ rowStart, columns }: SparsePattern, crew: Crew): AnalysisAside | undefined {
  if (columns.length < FEWEST_ENTRIES || !isShared(columns)) return undefined;
  const kernel = newKernel(true);
  const { module, memory, variables } = kernel;
  const outcome = new Float64Array(new SharedArrayBuffer(8 * variables.length)).fill(Number.NaN);
  const finish = crew.runAside("analyse", { module, memory, variables, rowStart, columns, outcome });
  return () => {
    if (!finish() || Number.isNaN(outcome[0])) return undefined;
    kernel.follow([...outcome]);
    return kernel;
  };
}
