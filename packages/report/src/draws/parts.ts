import type { DrawSummary, SweepSummary } from "@clsc/analysis";
import { listed } from "@clsc/dsl";
import { galleryOf } from "../html/gallery.ts";
import type { Page } from "../html/page.ts";
import { printedPart } from "../html/printed.ts";
import { meaningOf } from "../record.ts";
import { histogramChart, sharesChart } from "./charts.ts";
import { sharesPrinted, summaryPrinted } from "./tables.ts";

export function drawParts(sweep: SweepSummary, descriptions: ReadonlyMap<string, string>): Page["sections"] {
  const { summary = {} } = sweep;
  const those = (test: (each: DrawSummary) => unknown): string[] =>
    Object.keys(summary).filter((name) => test(summary[name]));
  const constants = those(({ histogram }) => histogram?.counts.length === 1);
  const histograms = galleryOf(
    those(({ histogram }) => histogram !== null && histogram.counts.length > 1),
    (name) => histogramChart(name, summary[name], meaningOf(descriptions, name)),
    [
      "A bar's height is its share of the draws. Nine draws in ten lie between the dashed lines.",
      constants.length > 0 && `The same in every draw, and so not drawn: ${listed(constants, 12)}.`,
    ],
  );
  const shares = galleryOf(
    those(({ shares = {} }) => Object.values(shares).some(({ total }) => total !== null)),
    (name) => sharesChart(name, summary[name].shares ?? {}, meaningOf(descriptions, name)),
  );
  return [
    ["Summary", printedPart([summaryPrinted(sweep)])],
    ["Histograms", histograms],
    ["Shares of the variance", shares],
    ["Table of shares", printedPart([sharesPrinted(sweep)])],
  ];
}
