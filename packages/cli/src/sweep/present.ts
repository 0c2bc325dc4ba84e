import type { SweepJson } from "@clsc/analysis";
import { storedSweep } from "@clsc/analysis/sweep";
import { coloursFor, EXIT, print, printMessages } from "../terminal/output.ts";
import { drawTables } from "./draw-tables.ts";
import type { MergeFlags } from "./flags.ts";
import { scenarioTables } from "./scenario-tables.ts";
import { pointTables, statusLine, thresholdLines } from "./table.ts";

/** Where the rows have gone to a file, only a short table is printed as well. */
const MOST_REPEATED = 50;

/** Prints a sweep, and sets the exit status. */
export async function present(sweep: SweepJson, { json, out }: MergeFlags): Promise<void> {
  process.exitCode = { solved: EXIT.solved, incomplete: EXIT.unsolved, interrupted: EXIT.interrupted }[sweep.status];
  if (json) await print((await import("@clsc/report/json")).jsonFile(storedSweep(sweep)));
  else {
    const colours = coloursFor(process.stdout);
    const width = (process.stdout.isTTY && process.stdout.columns) || Infinity;
    await print(statusLine(sweep, colours));
    if (sweep.draws !== undefined) await print(drawTables(sweep, colours));
    else if (out === undefined || sweep.points.length <= MOST_REPEATED)
      await print((sweep.scenarios === undefined ? pointTables : scenarioTables)(sweep, width, colours));
    if ((sweep.draws ?? sweep.scenarios) === undefined) await print(thresholdLines(sweep, colours));
    if (sweep.warnings.length > 0) process.stderr.write("\n");
  }
  printMessages(sweep.warnings);
}
