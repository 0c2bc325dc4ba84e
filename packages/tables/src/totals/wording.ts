import type { Label, TableFault } from "@clsc/dsl";
import { filterText, quote } from "../faults.ts";

/** How a model can leave out the rows with a label, under its column's heading; or else a column of a matrix. */
export function leavingOut(heading: string | undefined, label: Label): string {
  return heading === undefined ? "a range that lacks it" : `where ${filterText(heading, "!=", label)}`;
}

export function totalDoubt(label: Label, cause: string, remedy: string): TableFault {
  return {
    message: `${label === "" ? "the row without a label" : quote(String(label))} ${cause}`,
    fix: `If it is a total, add to each declaration that reads it: ${remedy}. If it is an entry: totals "none".`,
  };
}
