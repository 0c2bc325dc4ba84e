import type { LoadedModel, SensitivityJson } from "@clsc/analysis";
import { csvFile } from "../files/csv.ts";
import type { Format, Pieces } from "../files/format.ts";
import { jsonFile } from "../files/json.ts";
import { xlsxFile } from "../files/xlsx.ts";
import { factRows } from "../record.ts";
import { sensitivityPage } from "./page.ts";
import { derivativesTable, sensitivityFacts } from "./tables.ts";

/** With the model, a page also has its descriptions and its text. */
export function sensitivityFile(sensitivity: SensitivityJson, format: Format, model?: LoadedModel): Pieces {
  if (format === "json") return jsonFile(sensitivity);
  if (format === "html") return [sensitivityPage(sensitivity, model)];
  const facts = sensitivityFacts(sensitivity);
  const table = derivativesTable(sensitivity);
  if (format === "xlsx") return xlsxFile(facts, [table]);
  return csvFile(table.header, [...factRows(facts, table.header.length), ...table.rows()]);
}
