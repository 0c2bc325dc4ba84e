import type { DataTable, TableRequest } from "@clsc/dsl";
import { isYear } from "../cells/causes.ts";
import { twinLabels } from "../cells/spelling.ts";
import { at, filterText, quote } from "../faults.ts";
import { cellText, type Position } from "../grid/cell.ts";
import { knownOf, type Shape } from "../shape/shape.ts";
import { firstGarbled } from "../text/code-page.ts";
import { type Found, judgeUnnamedTotals } from "../totals/judge.ts";

/** The last step of every layout: the doubts that only all the entries together can raise, and the account of the reading. */
export function tableOf(
  shape: Shape,
  request: TableRequest,
  found: Found,
  { end, decimal }: { readonly end: number; readonly decimal: string | undefined },
): DataTable {
  const { grid, header, findings } = shape;
  const { positionOf, ...entries } = judgeUnnamedTotals(shape, request, found);
  const place = (entry: number, key?: number): string => {
    const { row, column } = positionOf(entry, key);
    return shape.place(row, column);
  };
  for (const [key, { labels, codes }] of entries.keys.entries()) {
    const known = knownOf(request, key);
    const placeOf = (code: number): string => place(codes.indexOf(code), key);
    const garbled = request.encoding === undefined ? firstGarbled(labels, grid.encoding, known) : undefined;
    if (garbled !== undefined) findings.warn("data-encoding", at(placeOf(garbled.code), garbled.doubt));
    const twins = request.labels === undefined && !known.isComplete ? twinLabels(labels) : undefined;
    if (twins === undefined) continue;
    const [first, second] = twins.map((code) => quote(String(labels[code])));
    findings.warn("data-label", {
      message: `${placeOf(twins[1])}: ${second} is another label than ${first} (${placeOf(twins[0])}), though they are nearly alike`,
      fix: 'If they are one, spell them alike. If not, add: labels "stored".',
    });
  }
  return {
    ...entries,
    place,
    telling: (entry, other) => telling(shape, positionOf(entry), positionOf(other)),
    warnings: findings.warnings,
    reading: {
      ...("sheet" in grid.source ? grid.source : { encoding: grid.encoding, separator: grid.delimiter }),
      decimal,
      range: shape.range(end),
      headings: header.headings.map(({ name }) => name),
      leftOut: findings.leftOut,
    },
  };
}

function telling({ grid, header, numeric }: Shape, one: Position, other: Position): string | undefined {
  for (const { name, column } of header.headings) {
    const [own, rival] = [one, other].map(({ row }) => grid.cell(row, column));
    const isMeasure = column === one.column || (numeric.includes(column) && !isYear(own));
    if (own === undefined || own === rival || isMeasure) continue;
    return filterText(name, "==", typeof own === "number" ? own : cellText(own));
  }
  return undefined;
}
