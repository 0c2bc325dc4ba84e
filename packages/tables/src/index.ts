export type { Content, LargeFile } from "./content.ts";
export { DataFile } from "./data-file.ts";
export { Unreadable } from "./faults.ts";
export type { RecordColumn, Records, RecordsOutcome, RecordsRequest } from "./records.ts";
export { decodeText } from "./text/decode.ts";
