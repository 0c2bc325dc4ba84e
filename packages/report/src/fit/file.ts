import type { FitJson, LoadedModel } from "@clsc/analysis";
import { csvFile } from "../files/csv.ts";
import type { Pieces, StudyFormat } from "../files/format.ts";
import { jsonFile } from "../files/json.ts";
import { latexFile } from "../files/latex.ts";
import { xlsxFile } from "../files/xlsx.ts";
import { galleryOf } from "../html/gallery.ts";
import { noticesOf, pageHtml } from "../html/page.ts";
import { studiedParameters } from "../html/parameters.ts";
import { printedPart } from "../html/printed.ts";
import { descriptionsOf, factRows, modelTexts, overridesText } from "../record.ts";
import { fittedChart } from "./chart.ts";
import { comparisonsPrinted, correlationsPrinted, estimatesPrinted, fitFacts, fitSheets, measureOf } from "./tables.ts";

/** With the model, a page also has its descriptions and its text. */
export function fitFile(fit: FitJson, format: StudyFormat, model?: LoadedModel): Pieces {
  if (format === "json") return jsonFile(fit);
  if (format === "html") return [fitPage(fit, model)];
  const facts = fitFacts(fit);
  const note = `${fit.status === "fitted" ? "From" : `Not fitted (${fit.status}), from`} ${measureOf(fit)}.`;
  if (format === "tex") return latexFile(facts, [{ ...estimatesPrinted(fit), note }]);
  const sheets = fitSheets(fit);
  if (format === "xlsx") return xlsxFile(facts, sheets);
  const [{ header, rows }] = sheets;
  return csvFile(header, [...factRows(facts, header.length), ...rows()]);
}

function fitPage(fit: FitJson, model?: LoadedModel): string {
  const { status, estimates, scenarios, comparisons, errors, warnings } = fit;
  const descriptions = descriptionsOf(model);
  const results = [...new Set(comparisons.map(({ result }) => result))];
  const remarks = [
    ...estimates.map(({ parameter }) => [parameter, `${parameter} is estimated`] as const),
    ...[...new Set(scenarios.flatMap(({ set }) => Object.keys(set)))].map(
      (name) => [name, `${name} is set by the rows`] as const,
    ),
  ];
  return pageHtml({
    title: `${fit.model.name}: fit`,
    ...modelTexts(model),
    status: {
      text: status === "fitted" ? "Fitted" : "Not fitted",
      failed: status !== "fitted",
      detail: measureOf(fit),
    },
    overrides: overridesText(fit),
    notices: noticesOf([...errors, ...warnings]),
    sections: [
      ["Estimates", printedPart([estimatesPrinted(fit)])],
      ["Fitted and observed", galleryOf(results, (result) => fittedChart(fit, result, descriptions))],
      ["Correlations", printedPart([correlationsPrinted(fit)])],
      ["Observations", printedPart([comparisonsPrinted(fit)])],
      ["Parameters", studiedParameters(model, fit, remarks)],
    ],
    facts: fitFacts(fit),
  });
}
