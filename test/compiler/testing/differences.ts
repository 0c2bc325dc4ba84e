import { compileText } from "@clsc/analysis";
import { type BackendName, openBackend, type System } from "@clsc/dsl";
import { expect } from "vitest";
import { seeded } from "./random.ts";

export async function systemOf(text: string, set = {}): Promise<System> {
  const model = await compileText(text, { set });
  return model.systemFor(model.overrides);
}

export function randomPoint({ unknowns }: System, seed: number): Float64Array {
  const random = seeded(seed);
  return new Float64Array(unknowns.count).map(() => 0.2 + random());
}

export function conditionsAt(system: System, x: Float64Array): Float64Array {
  const f = new Float64Array(x.length);
  system.evaluate(x, f);
  return f;
}

export const STEP = 1e-6;

export function moved(x: Float64Array, place: number, by: number): Float64Array {
  return x.with(place, x[place] + by);
}

/** F' as a dense matrix, with the auxiliaries substituted out. Each is defined by variables and earlier ones. */
export async function denseJacobian(system: System, backend: BackendName, x: Float64Array): Promise<Float64Array[]> {
  const { rowStart, columns } = system.pattern;
  const entries = new Float64Array(columns.length);
  expect(system.jacobianBy(await openBackend(backend), x, entries)).toBe(true);
  const rows: Float64Array[] = [];
  const expand = (row: number, sign: number) => {
    rows[row] = new Float64Array(x.length);
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const column = columns[entry];
      if (column < x.length) rows[row][column] += sign * entries[entry];
      else if (column === row) expect(entries[entry]).toBe(1);
      else for (let at = 0; at < x.length; at++) rows[row][at] += sign * entries[entry] * rows[column][at];
    }
  };
  for (let row = x.length; row < rowStart.length - 1; row++) expand(row, -1);
  for (let row = 0; row < x.length; row++) expand(row, 1);
  return rows.slice(0, x.length);
}

export async function expectJacobians(system: System, x: Float64Array, backends: readonly BackendName[], note = "") {
  const differences = [...x].map((_, place) => {
    const [ahead, behind] = [STEP, -STEP].map((by) => conditionsAt(system, moved(x, place, by)));
    return ahead.map((value, row) => (value - behind[row]) / (2 * STEP));
  });
  for (const backend of backends) {
    for (const [row, entries] of (await denseJacobian(system, backend, x)).entries()) {
      const size = entries.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
      const gap = entries.reduce((most, value, place) => Math.max(most, Math.abs(value - differences[place][row])), 0);
      expect(gap / size, `${backend}, row ${system.unknowns.name(row)}\n${note}`).toBeLessThan(
        backend === "float64" ? 1e-5 : 1e-3,
      );
    }
  }
}
