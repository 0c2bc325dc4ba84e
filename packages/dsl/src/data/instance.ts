import type { Instance } from "../expand/instance.ts";
import type { Lowering } from "../lower/lowering.ts";
import type { SafeForms } from "../lower/safe-forms.ts";
import type { ModelSet, Parameter } from "../model/model.ts";
import type { Override } from "./overrides.ts";
import type { DataTable } from "./table.ts";

/** What it takes to work out sets and parameters: the files, the overrides, and a place for the values. */
export interface DataInstance extends Instance {
  readonly lowering: Lowering;
  readonly safeForms: SafeForms;
  readonly overrides: readonly Override[];
  /** The file's own faults have been reported when it was read. */
  table(owner: ModelSet | Parameter): DataTable;
}
