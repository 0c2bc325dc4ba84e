import { compileText, VERSION } from "@clsc/analysis";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { HOSTILE, HOSTILE_MODEL } from "../testing/hostile.ts";
import { bytesOf, solved } from "../testing/models.ts";
import { sheetsOf } from "../testing/workbook.ts";
import { solutionFile } from "./file.ts";

const outcome = await solved(HOSTILE_MODEL, { set: { worth: 6 } });
const { hash } = outcome.attempt.model;
const csvOf = (each: typeof outcome) =>
  Papa.parse<Record<string, string>>([...solutionFile(each, "csv")].join(""), { header: true, skipEmptyLines: true })
    .data;

describe("a solution as CSV", () => {
  it("has one value to a row, with labels that no spreadsheet runs", () => {
    const rows = csvOf(outcome).filter(({ name }) => name === "q");
    expect(rows.map(({ i }) => i)).toEqual(["'=SUM(A1)", HOSTILE[1], HOSTILE[2], "'-1+2", HOSTILE[4]]);
    for (const { value } of rows) expect(Number(value)).toBeCloseTo(3, 7);
  });

  it("records where it came from", () => {
    expect(Object.fromEntries(csvOf(outcome).map(({ name, note }) => [name, note]))).toMatchObject({
      "clsc.version": VERSION,
      "clsc.hash": hash,
      "clsc.override": "worth=6",
      "clsc.status": "solved",
    });
  });

  it("keeps its own columns when an index has the same name, and says why a value is missing", async () => {
    const rows = csvOf(
      await solved("set S = -1..0  agent A { var x  cost c = x^2 }  report r[value in S] = 1 / value"),
    );
    expect(rows.filter(({ name }) => name === "r")).toEqual([
      { name: "r", value_2: "-1", value: "-1", note: "" },
      { name: "r", value_2: "0", value: "", note: "no finite value" },
    ]);
  });

  it("says beside each value that a failed solve is no equilibrium", async () => {
    const rows = csvOf(await solved("var x  condition c: x^2 + 1 == 0 complements x", { maxIterations: 5 }));
    expect(rows.find(({ name }) => name === "x").note).toBe("not an equilibrium");
  });
});

describe("a solution as a workbook", async () => {
  const bytes = await bytesOf(solutionFile(outcome, "xlsx"));

  it("has a sheet for each quantity, after the record", () => {
    const sheets = sheetsOf(bytes);
    expect(Object.keys(sheets)).toEqual([
      "About",
      "total",
      "first",
      "q",
      "q.price",
      "Maker.room.dual",
      "Maker.profit",
      "Shop.profit",
    ]);
    expect(sheets.About).toEqual(
      expect.arrayContaining([
        ["version", VERSION],
        ["hash", hash],
        ["override", "worth=6"],
      ]),
    );
    expect(
      Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join(),
    ).not.toMatch(/<f[ >]|<script/);
  });

  it("can be the data of another model, with every label intact", async () => {
    const reader = `set Makers from "out.xlsx" sheet "q" (i)
      param profit[i in Makers] from "out.xlsx" sheet "Maker.profit" (i, value)
      var x[i in Makers]  condition c[i in Makers]: x[i] == profit[i] complements x[i]`;
    const again = await (await compileText(reader, { files: { "out.xlsx": bytes } })).solve({ backend: "float64" });
    expect(again.table("x").rows).toEqual(HOSTILE.map((label) => [label, expect.closeTo(9, 6)]));
  });
});

it("writes as JSON what --json prints", () => {
  expect(JSON.parse([...solutionFile(outcome, "json")].join(""))).toEqual(JSON.parse(JSON.stringify(outcome)));
});
