export type { Format, Pieces } from "./files/format.ts";
export { FormatLimitError } from "./files/worksheet.ts";
export type { Section } from "./html/page.ts";
export { enableSaving } from "./html/picture.ts";
export { sensitivityFile } from "./sensitivity/file.ts";
export { solutionFile } from "./solution/file.ts";
export { conditionsHtml, REPORT_STYLE, solutionSections } from "./solution/parts.ts";
export { sweepFile } from "./sweep/file.ts";
export { sweepSections } from "./sweep/page.ts";
