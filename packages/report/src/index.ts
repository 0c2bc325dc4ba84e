export { csvLines } from "./files/csv.ts";
export type { Format, Pieces } from "./files/format.ts";
export { FormatLimitError } from "./files/worksheet.ts";
export type { Picture } from "./html/picture.ts";
export type { NetworkPicture } from "./network/pictures.ts";
export { solutionFile } from "./solution/file.ts";
export { accountsHtml, conditionsHtml, networkPictures, REPORT_STYLE } from "./solution/parts.ts";
