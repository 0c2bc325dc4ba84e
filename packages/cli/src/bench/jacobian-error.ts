import { type Backend, FLOAT64, type System } from "@clsc/dsl";

/** How far a back end's Jacobian at x is from that of float64. */
export function jacobianError(system: System, backend: Backend, x: Float64Array): number {
  const [found, exact] = [backend, FLOAT64].map((each) => {
    const entries = new Float64Array(system.pattern.columns.length);
    system.jacobianBy(each, x, entries);
    return entries;
  });
  return rowwiseError(system.pattern.rowStart, found, exact);
}

/**
 * The largest error of an entry, as a share of the largest entry in its row. Against the entry itself, one whose
 * terms cancel would show a huge error that no Newton step feels. Entries that have no finite value are passed over.
 */
export function rowwiseError(rowStart: Int32Array, found: Float64Array, exact: Float64Array): number {
  let worst = 0;
  for (let row = 0; row + 1 < rowStart.length; row++) {
    let size = 0;
    let error = 0;
    for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
      if (!Number.isFinite(exact[at])) continue;
      if (!Number.isFinite(found[at])) return Infinity;
      size = Math.max(size, Math.abs(exact[at]));
      error = Math.max(error, Math.abs(found[at] - exact[at]));
    }
    worst = Math.max(worst, error / (size || 1));
  }
  return worst;
}
