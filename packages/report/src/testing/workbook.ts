import { strFromU8, unzipSync } from "fflate";
import { DOMParser } from "linkedom";

/** Each sheet's rows, by its name. An empty cell is left out. */
export function sheetsOf(bytes: Uint8Array): Record<string, (string | number)[][]> {
  const parts = unzipSync(bytes);
  const all = (path: string, tag: string) => [
    ...new DOMParser().parseFromString(strFromU8(parts[path]), "text/xml").querySelectorAll(tag),
  ];
  return Object.fromEntries(
    all("xl/workbook.xml", "sheet").map((sheet, at) => [
      sheet.getAttribute("name"),
      all(`xl/worksheets/sheet${at + 1}.xml`, "row").map((row) =>
        [...row.children].map((cell) =>
          cell.getAttribute("t") === "inlineStr" ? cell.textContent : Number(cell.textContent),
        ),
      ),
    ]),
  );
}
