import fc from "fast-check";
import { expect, it } from "vitest";
import { TupleIndex } from "./tuple-index.ts";

it.each([9, 1000, 1e7])("numbers tuples as a Map does, in sets of %i labels", (size) => {
  const position = fc.oneof(fc.integer({ min: -1, max: 8 }), fc.integer({ min: 0, max: size - 1 }));
  const tuples = fc.array(fc.tuple(position, position, position), { maxLength: 300, size: "max" });
  const columnsOf = (rows: number[][]) => [0, 1, 2].map((at) => Int32Array.from(rows, (row) => row[at]));
  fc.assert(
    fc.property(tuples, tuples, (added, sought) => {
      const keys = new Set(added.filter((row) => !row.includes(-1)).map(String));
      const numbersOf = (rows: number[][]) => rows.map((row) => [...keys].indexOf(String(row)));
      const index = new TupleIndex([size, size, size], 1);
      expect([...index.add(columnsOf(added), added.length)]).toEqual(numbersOf(added));
      expect([...index.find(columnsOf(sought), sought.length)]).toEqual(numbersOf(sought));
    }),
    { seed: 1, numRuns: 30 },
  );
});
