import { type Outcome, solutionJson } from "@clsc/analysis";
import { csvFile } from "../files/csv.ts";
import type { Format, Pieces } from "../files/format.ts";
import { xlsxFile } from "../files/xlsx.ts";
import { solutionPage } from "./page.ts";
import { SolutionReader } from "./read.ts";
import { sheetOf, solutionFacts, tidyTable } from "./tables.ts";

export function solutionFile(outcome: Outcome, format: Format): Pieces {
  if (format === "json") return solutionJson(outcome);
  if (format === "html") return [solutionPage(outcome)];
  const facts = solutionFacts(outcome);
  const results = new SolutionReader(outcome).results();
  const isSolved = outcome.status === "solved";
  if (format === "xlsx")
    return xlsxFile(
      facts,
      results.map((series) => sheetOf(series, isSolved)),
    );
  const { header, rows } = tidyTable(facts, results, isSolved);
  return csvFile(header, rows());
}
