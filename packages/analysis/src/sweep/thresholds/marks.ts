import type { System } from "@clsc/dsl";
import { Stand } from "../../diagnose/local/standing.ts";
import type { Freedom } from "../../diagnose/unique/freedom.ts";

/** What a point's own solve shows of an element. Most steps need no closer look than this. */
enum Mark {
  Unsure,
  Resting,
  Clear,
  Lower,
  Upper,
}

/** A margin below this share of its scale may be gone once the equilibrium is polished. */
const SLIGHT = 1e-6;

export function marksOf({ lower, upper }: System, { standing, others }: Freedom): Uint8Array {
  const marks = new Uint8Array(lower.length);
  if (standing === undefined) return marks;
  const { x, f, stands, rows, columns } = standing;
  const isClear = (point: Float64Array, i: number): boolean =>
    Math.min(point[i] - lower[i], upper[i] - point[i]) > SLIGHT * columns[i];
  for (let i = 0; i < marks.length; i++) {
    if (stands[i] === Stand.Held) {
      if (lower[i] === upper[i] || Math.abs(f[i]) > SLIGHT * rows[i]) marks[i] = f[i] < 0 ? Mark.Upper : Mark.Lower;
    } else if (isClear(x, i) || others.some((other) => isClear(other, i))) marks[i] = Mark.Clear;
    else if (stands[i] !== Stand.Free) marks[i] = Mark.Resting;
  }
  return marks;
}

/** How many elements have surely changed between two points, and how many may have. */
export function compareMarks(a: Uint8Array, b: Uint8Array): { changed: number; unsure: number } {
  let [changed, unsure] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i] && a[i] !== Mark.Unsure) continue;
    if (a[i] >= Mark.Clear && b[i] >= Mark.Clear) changed++;
    else unsure++;
  }
  return { changed, unsure };
}
