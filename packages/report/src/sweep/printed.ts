import { largestOf, type SweepSummary } from "@clsc/analysis";
import { sharesPrinted, summaryPrinted } from "../draws/tables.ts";
import type { Printed } from "../files/latex.ts";
import { batchesOf } from "../files/table.ts";
import { alignedTo, asGiven, toldApart } from "../html/numbers.ts";
import { DAGGER } from "../html/picture.ts";
import { comparisonsPrinted, elementsOf } from "../scenarios/tables.ts";
import { numberOf, valueAt } from "./read.ts";

/** So many columns headed by names fit across a page. */
const ACROSS = 4;

/** What a paper would print of a sweep. */
export function sweepPrinted(sweep: SweepSummary): Printed[] {
  if (sweep.scenarios !== undefined) return comparisonsPrinted(sweep);
  if (sweep.draws === undefined) return gridPrinted(sweep);
  return [summaryPrinted(sweep), ...(sweep.draws.shares ? [sharesPrinted(sweep)] : [])];
}

function gridPrinted(sweep: SweepSummary): Printed[] {
  const { parameters, points, thresholds } = sweep;
  const keys = parameters.map(({ name }) => name);
  const groups = [...batchesOf(elementsOf(sweep), Math.max(1, ACROSS - keys.length))];
  const places = toldApart(thresholds.map(({ at }) => at));
  const notes = [
    ...(points.some(({ notUnique }) => notUnique) ? [`A value marked ${DAGGER} is not unique.`] : []),
    ...thresholds.map(({ parameter, message }, at) => `At ${parameter} = ${places[at]}, ${message}.`),
  ];
  return groups.map((elements, group) => {
    const formats = elements.map((element) => alignedTo(largestOf(points.map((point) => valueAt(point, element)))));
    const rows = points.map((point) => [
      ...keys.map((key) => asGiven(numberOf(point.at[key]))),
      ...elements.map((element, at) => {
        if (point.status !== "solved") return "not solved";
        return formats[at](valueAt(point, element)) + (point.notUnique?.includes(element) ? DAGGER : "");
      }),
    ]);
    return {
      header: [...keys, ...elements],
      rows,
      keys: keys.length,
      note: group === groups.length - 1 ? notes.join(" ") : "",
    };
  });
}
