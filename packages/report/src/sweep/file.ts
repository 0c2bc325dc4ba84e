import type { LoadedModel, SweepJson } from "@clsc/analysis";
import { csvFile } from "../files/csv.ts";
import type { Format, Pieces } from "../files/format.ts";
import { jsonFile } from "../files/json.ts";
import { xlsxFile } from "../files/xlsx.ts";
import { sweepPage } from "./page.ts";
import { pointsTable, sweepFacts, sweepSheets } from "./tables.ts";

/** With the model, a page also has its descriptions and its text. */
export function sweepFile(sweep: SweepJson, format: Format, model?: LoadedModel): Pieces {
  if (format === "json") return jsonFile(sweep);
  if (format === "html") return [sweepPage(sweep, model)];
  if (format === "xlsx") return xlsxFile(sweepFacts(sweep), sweepSheets(sweep));
  const { header, rows } = pointsTable(sweep);
  return csvFile(header, rows());
}
