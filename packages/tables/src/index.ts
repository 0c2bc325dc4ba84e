export { DataFile } from "./data-file.ts";
export { decodeText } from "./text/decode.ts";
