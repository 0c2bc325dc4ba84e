export { DataFile } from "./data-file.ts";
export type { RecordColumn, Records, RecordsOutcome, RecordsRequest } from "./records.ts";
export { decodeText } from "./text/decode.ts";
