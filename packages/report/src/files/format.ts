export type Format = "json" | "csv" | "xlsx" | "html";

/** A sweep or a fit can also be written as LaTeX. */
export type StudyFormat = Format | "tex";

/** A file's content, made as it is taken. Text is to be written as UTF-8. */
export type Pieces = Iterable<string | Uint8Array>;
