export type { DataTable, KeyColumn, TableFault, TableOutcome, TableRequest } from "./data/table.ts";
export { elementName, type Label, toLabel } from "./model/label.ts";
