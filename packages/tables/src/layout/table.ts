import type { DataTable, TableRequest } from "@clsc/dsl";
import { isYear } from "../cells/causes.ts";
import { at, filterText } from "../faults.ts";
import { cellText, type Position } from "../grid/cell.ts";
import { garbling } from "../text/code-page.ts";
import { type Found, judgeUnnamedTotals } from "../totals/judge.ts";
import { knownOf, type Shape } from "./shape.ts";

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
  for (const [key, { labels, codes }] of request.encoding === undefined ? entries.keys.entries() : []) {
    for (const [code, label] of labels.entries()) {
      const doubt = typeof label === "number" ? undefined : garbling(label, grid.encoding);
      if (doubt === undefined || knownOf(request, key).has(label)) continue;
      findings.warn("data-encoding", at(place(codes.indexOf(code), key), doubt));
      break;
    }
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
