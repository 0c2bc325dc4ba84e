export { csvLines } from "./files/csv.ts";
export type { Format, Pieces } from "./files/format.ts";
export { FormatLimitError } from "./files/worksheet.ts";
export type { Section } from "./html/page.ts";
export { solutionFile } from "./solution/file.ts";
export { conditionsHtml, REPORT_STYLE, solutionSections } from "./solution/parts.ts";
