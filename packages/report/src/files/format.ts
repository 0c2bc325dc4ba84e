export type Format = "json" | "csv" | "xlsx" | "html";

/** A file's content, made as it is taken. Text is to be written as UTF-8. */
export type Pieces = Iterable<string | Uint8Array>;
