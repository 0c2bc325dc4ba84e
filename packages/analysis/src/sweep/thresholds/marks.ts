import type { System } from "@clsc/dsl";
import type { SolveResult } from "@clsc/solver";
import { Stand } from "@clsc/solver/linearisation";
import type { Freedom } from "../../check/unique/freedom.ts";
import { shiftedConditions } from "../../local/shifted.ts";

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
const UNPRESSED = 1e-10;

/** What was found out about all the equilibria at one point. */
export interface Survey {
  readonly freedom: Freedom;
  readonly marks: Uint8Array;
  /** The elements that some of the equilibria press harder than others. */
  readonly shifted: Uint8Array;
}

export function surveyOf(system: System, freedom: Freedom): Survey {
  const { lower, upper } = system;
  const { standing, others } = freedom;
  const marks = new Uint8Array(lower.length);
  if (standing === undefined) return { freedom, marks, shifted: marks };
  const shifted = shiftedConditions(system, standing, others, SLIGHT);
  const { x, f, stands, rows, columns } = standing;
  const isClear = (point: Float64Array, i: number): boolean =>
    Math.min(point[i] - lower[i], upper[i] - point[i]) > SLIGHT * columns[i];
  for (let i = 0; i < marks.length; i++) {
    if (stands[i] === Stand.Held) {
      if (lower[i] === upper[i] || Math.abs(f[i]) > SLIGHT * rows[i]) marks[i] = f[i] < 0 ? Mark.Upper : Mark.Lower;
    } else if (isClear(x, i) || others.some((other) => isClear(other, i))) marks[i] = Mark.Clear;
    else if (stands[i] !== Stand.Free)
      marks[i] = shifted[i] ? (stands[i] === Stand.Lower ? Mark.Lower : Mark.Upper) : Mark.Resting;
  }
  return { freedom, marks, shifted };
}

/** Whether a point nearby has the marks of an earlier one, in that one's scales. Its flows may be chosen otherwise. */
export function keepsMarks(
  { lower, upper }: System,
  { marks, shifted, freedom }: Survey,
  { x, f }: SolveResult,
): boolean {
  if (freedom.standing === undefined) return false;
  const { rows, columns } = freedom.standing;
  for (let i = 0; i < marks.length; i++) {
    const pressure = f[i] / rows[i];
    if (marks[i] === Mark.Clear) {
      const isClear = Math.min(x[i] - lower[i], upper[i] - x[i]) > SLIGHT * columns[i];
      if (!isClear && !(freedom.moving[i] && Math.abs(pressure) < UNPRESSED)) return false;
    } else if (marks[i] === Mark.Lower || marks[i] === Mark.Upper) {
      const [bound, force] = marks[i] === Mark.Lower ? [lower[i], pressure] : [upper[i], -pressure];
      const stays = lower[i] === upper[i] ? !(force < 0) : shifted[i] && x[i] === bound;
      if (!(force > SLIGHT || stays)) return false;
    } else return false;
  }
  return true;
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
