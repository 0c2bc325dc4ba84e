import type { LoadedModel, SweepJson } from "@clsc/analysis";
import { csvFile } from "../files/csv.ts";
import type { Pieces, StudyFormat } from "../files/format.ts";
import { jsonFile } from "../files/json.ts";
import { latexFile } from "../files/latex.ts";
import { xlsxFile } from "../files/xlsx.ts";
import { sweepFacts } from "./facts.ts";
import { sweepPage } from "./page.ts";
import { sweepPrinted } from "./printed.ts";
import { pointsTable, sweepSheets } from "./tables.ts";

/** With the model, a page also has its descriptions and its text. */
export function sweepFile(sweep: SweepJson, format: StudyFormat, model?: LoadedModel): Pieces {
  if (format === "json") return jsonFile(sweep);
  if (format === "html") return [sweepPage(sweep, model)];
  if (format === "tex") return latexFile(sweepFacts(sweep), sweepPrinted(sweep));
  if (format === "xlsx") return xlsxFile(sweepFacts(sweep), sweepSheets(sweep));
  const { header, rows } = pointsTable(sweep);
  return csvFile(header, rows());
}
