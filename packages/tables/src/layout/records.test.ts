import { expect, test } from "vitest";
import { DataFile } from "../data-file.ts";

const read = (text) => new DataFile("data", new TextEncoder().encode(text)).records({ textColumns: ["scenario"] });

test.each([
  'Scenario,"beta[*,p2]",rho[p2]\nbase,,700\nhigh,1.5,NA',
  "Scenario,beta[*,p2],rho[p2]\nbase,,700\nhigh,1.5,",
  "Plans for 2030\n\nScenario;beta[*,p2];rho[p2]\nbase;;700\nhigh;1,5;\nSource: ours",
  '"Scenario" "beta[*,p2]" "rho[p2]"\n"1" "base" NA 700\n"2" "high" 1.5 NA',
  ',Scenario,"beta[*,p2]",rho[p2]\n0,base,,700\n1,high,1.5,',
])("reads the records of %j", async (text) => {
  const { columns } = (await read(text)).records;
  expect(columns.map(({ heading }) => heading)).toEqual(["Scenario", "beta[*,p2]", "rho[p2]"]);
  expect(columns[0].texts).toEqual(["base", "high"]);
  expect([...columns[1].values, ...columns[2].values]).toEqual([Number.NaN, 1.5, 700, Number.NaN]);
});

test("a record's fault names its cell", async () => {
  expect((await read("a,b\n1,lots")).faults[0].message).toBe('row 2, column "b": "lots" is not a number');
  expect((await read("a,b\n1,2,3")).faults[0].message).toContain('row 2, column C: "3" has no heading');
});

test("a record that has only a name is no note", async () => {
  const { columns } = (await read("scenario,a\nhigh,1\n\nThe model as it stands,")).records;
  expect(columns[0].texts).toEqual(["high", "The model as it stands"]);
});
