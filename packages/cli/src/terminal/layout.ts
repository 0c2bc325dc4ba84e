import { displayWidth, printable } from "@clsc/dsl";

const SIGNIFICANT = 8;

/** Eight significant digits, with no trailing zeros. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
  const size = Math.abs(value);
  if (size >= 10 ** SIGNIFICANT && size < 1e15) return value.toFixed(0);
  const rounded = Number(value.toPrecision(SIGNIFICANT));
  return size === 0 || (size >= 1e-4 && size < 1e15) ? String(rounded) : rounded.toExponential();
}

/** Lines of cells in columns. The first `textColumns` are set to the left, and the others to the right. */
export function columns(rows: readonly (readonly string[])[], textColumns = 1): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(cell).replaceAll("\n", " ")));
  const widths: number[] = [];
  for (const row of cells)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, displayWidth(cell));
  const gap = (cell: string, at: number): string => " ".repeat(widths[at] - displayWidth(cell));
  return cells.map((row) =>
    row
      .map((cell, at) => (at < textColumns ? cell + gap(cell, at) : gap(cell, at) + cell))
      .join("  ")
      .trimEnd(),
  );
}
