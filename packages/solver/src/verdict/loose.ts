import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { LOOSE, SIZES } from "../settings.ts";
import type { Evidence } from "./evidence.ts";

/**
 * Among the variables that are over `least` times their typical size, those that could all grow together unnoticed,
 * as a price and a multiplier do that cancel in one condition.
 * In relative units, (F' + ε)·d = ε·x gives the part d of x that the binding conditions leave open.
 */
export function findLoose(space: Workspace, { x, terms, faint }: Evidence, least: number): number[] {
  const { matrix, vectors, scale, typical } = space;
  const { diagonal, rowScale, rhs } = matrix;
  const [units, open] = [vectors.take(), vectors.takeLifted()];
  const isOutgrown = (i: number): boolean => Math.abs(x[i]) > least * typical[i];
  for (let i = 0; i < x.length; i++) {
    // Uneven, since an even shift leaves a matrix such as [[1, −1], [1, −1]] all but singular.
    const shift = Math.max(faint, LOOSE.shift) * (2 + Math.cos(i * i));
    const isInside = isOffBounds(space, x, i);
    units[i] = clamp(Math.abs(x[i]) || scale[i], SIZES.least, SIZES.most);
    rowScale[i] = isInside && terms[i] > SIZES.least ** 3 ? 1 / terms[i] : 0;
    diagonal[i] = (isInside ? shift : 1) / units[i];
    rhs[i] = isInside && isOutgrown(i) ? (shift * x[i]) / units[i] : 0;
  }
  if (!(matrix.factor(units) && matrix.solve(open, LOOSE.accuracy))) return [];
  return [...x.keys()].filter((i) => isOutgrown(i) && open[i] / x[i] > LOOSE.share);
}
