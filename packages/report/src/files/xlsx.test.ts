import { describe, expect, it } from "vitest";
import { bytesOf } from "../testing/models.ts";
import { sheetsOf } from "../testing/workbook.ts";
import { SheetNames } from "./sheet-names.ts";
import type { Cell, Table } from "./table.ts";
import { FormatLimitError } from "./worksheet.ts";
import { xlsxFile } from "./xlsx.ts";

const table = (name: string, rows: Cell[][]): Table => ({
  name,
  header: ["value"],
  size: rows.length,
  rows: () => rows,
});

describe("a workbook", () => {
  it("goes on to another sheet at the row limit, and says where each part is", async () => {
    const sheets = sheetsOf(
      await bytesOf(xlsxFile([["version", "1"]], [table("x", [[1], [2], [3], [4], [5]]), table("y", [])], 2)),
    );
    expect(sheets).toEqual({
      About: [
        ["about", "value", "note"],
        ["version", "1"],
        [],
        ["sheet", "holds"],
        ["x", "x", "rows 1 to 2"],
        ["x (2)", "x", "rows 3 to 4"],
        ["x (3)", "x", "rows 5 to 5"],
        ["y", "y"],
      ],
      x: [["value"], [1], [2]],
      "x (2)": [["value"], [3], [4]],
      "x (3)": [["value"], [5]],
      y: [["value"]],
    });
  });

  it("keeps every digit, and spells what XML cannot hold as Excel does", async () => {
    const { x } = sheetsOf(
      await bytesOf(xlsxFile([], [table("x", [[0.1 + 0.2], [-1e-300], [Number.NaN], ["a\u0007b"], ["_x0041_"]])])),
    );
    expect(x.flat()).toEqual(["value", 0.30000000000000004, -1e-300, "NaN", "a_x0007_b", "_x005F_x0041_"]);
  });

  it("refuses a text that Excel would cut short", () => {
    expect(() => [...xlsxFile([], [table("x", [["a".repeat(32_768)]])])]).toThrow(FormatLimitError);
  });
});

it("gives sheets names that Excel accepts", () => {
  const names = new SheetNames();
  const long = "Manufacturer.a_very_long_name_of_a_constraint";
  expect(["x", "X", "history", "a[1]/b:'", `${long}.dual`, `${long}.dual`].map((name) => names.next(name))).toEqual([
    "x",
    "X (2)",
    "history (2)",
    "a_1__b__",
    "Manufactur…of_a_constraint.dual",
    "Manufact…_a_constraint.dual (2)",
  ]);
});
