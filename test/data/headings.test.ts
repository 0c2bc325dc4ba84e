import { compileText } from "@clsc/analysis";
import { describe, expect, it } from "vitest";

async function solved(labels: string, declaration: string, data: string) {
  const text = `set R = {north}  set C = {${labels}}  ${declaration}  var x  condition c: x == 1 complements x`;
  return (await compileText(text, { files: { "d.csv": data } })).solve({ backend: "float64", only: ["a"] });
}

const MATRIX = 'param a[i in R, j in C] from "d.csv"';

describe("a matrix's headings", () => {
  it("match in any case", async () => {
    const solution = await solved('east, "Zürich"', MATRIX, "PLANT,ZÜRICH,EAST\nNorth,1,2\n");
    expect([solution.value("a[north,Zürich]"), solution.value("a[north,east]")]).toEqual([1, 2]);
  });

  it("must be exact where labels differ only in case", async () => {
    expect((await solved("ab, AB", MATRIX, ",AB,ab\nnorth,1,2\n")).value("a[north,ab]")).toBe(2);
    await expect(solved("ab, AB", MATRIX, ",Ab,ab\nnorth,1,2\n")).rejects.toThrow("'Ab' is not in C");
  });

  it("may not give one label twice", async () => {
    await expect(solved("east", MATRIX, ",East,east\nnorth,1,2\n")).rejects.toThrow("duplicate");
  });
});

describe("a from clause", () => {
  it("names a column by its year", async () => {
    const solution = await solved("east", 'param a[j in C] from "d.csv" (j, 2024)', "j,2023,2024\neast,1,2");
    expect(solution.value("a[east]")).toBe(2);
  });

  it("may name the sheet after the columns", () =>
    expect(solved("east", 'param a[j in C] from "d.csv" (j, a) sheet "S"', "j,a\neast,1")).rejects.toThrow(
      'no sheet "S"',
    ));
});

describe("a header with no rows", () => {
  it("does not leave every value at its default in silence", async () => {
    const { warnings } = await solved("east", 'param a[j in C] from "d.csv" (j, a) default 0', "j,a\n");
    expect(warnings).toMatchObject([{ code: "empty-table", message: expect.stringContaining("d.csv") }]);
  });
});

describe("a table without named columns", () => {
  const values = async (data: string, declaration = "a[i in R, j in C]", rows = "north, south") => {
    const text = `set R = {${rows}}  set C = {east, west}  param ${declaration} from "d.csv" default 0
      report r[i in R] = ${declaration.includes("j") ? '10 * a[i, "east"] + a[i, "west"]' : "a[i]"}`;
    const solution = await (await compileText(text, { files: { "d.csv": data } })).solve({ backend: "float64" });
    return rows.split(", ").map((row) => solution.value(`r[${row}]`));
  };

  it.each([
    "plant,east,west,note\nnorth,1,2,new\nsouth,3,4,",
    "plant,east,west,note\nnorth,1,2,2 lanes\nsouth,3,4,old",
    "plant,east,west,note\nnorth,1,2\nsouth,3,4,old",
    "plant,unit,east,west\nnorth,km,1,2\nsouth,km,3,4",
    "country,plant,east,west\nFrance,north,1,2\nSpain,south,3,4",
    "east,west,plant\n1,2,north\n3,4,south",
    "east,west,\n1,2,north\n3,4,south",
    "east,west\n1,2,north\n3,4,south",
    "Miles\n\neast;plant;west;note\n1,0;north;2;new\n3;south;4;old",
  ])("finds the matrix in %j", async (data) => {
    expect(await values(data)).toEqual([12, 34]);
  });

  it("tells labels that are numbers from values", async () => {
    expect(await values("east,west,year\n1,2,8\n3,4,7", undefined, "7, 8")).toEqual([34, 12]);
    expect(await values("year,east,west,note\n8,1,2,a\n7,3,4,b", undefined, "7, 8")).toEqual([34, 12]);
    expect(await values("east,west,plant\n,2,north\n3,4,south")).toEqual([2, 34]);
  });

  it.each([
    "plant,size,note\nnorth,1,new\nsouth,2,",
    "size,plant\n1,north\n2,south",
    "land,plant,size\nF,north,1\nE,south,2",
  ])("finds the column in %j", async (data) => {
    expect(await values(data, "a[i in R]")).toEqual([1, 2]);
  });

  it.each([
    ["plant,east,west\nnorth,1,far\nsouth,3,near", 'row 2, column "west": "far" is not a number'],
    ["plant,east,west,note\nnorth,1,250,2\nsouth,3,4,old", 'column "note"'],
    ["plant,east,west,size\nnorth,1,2,5\nsouth,3,4,6", "'size' is not in C"],
    ["east,west,plant\n1,2,north\n3,4,suoth", "'suoth' is not in R"],
  ])("refuses %j", async (data, fault) => {
    await expect(values(data)).rejects.toThrow(fault);
  });
});

describe("what looks like a header or remarks", () => {
  it.each(["east,lots\nwest,2", "east,west,south\nlots,2,3"])("is an error under a known label: %j", (data) =>
    expect(solved("east, west, south", 'param a[j in C] from "d.csv" default 0', data)).rejects.toThrow(
      '"lots" is not a number',
    ),
  );

  it("is an error if it is an empty column of the matrix", () =>
    expect(solved("east, west", MATRIX, ",east,west\nnorth,1,")).rejects.toThrow('"west": the value is empty'));
});

describe("a fault that several declarations meet", () => {
  it.each([
    ["#N/A", "holds the error"],
    ["suoth", "is not in R"],
  ])("is told once: %s", async (label, cause) => {
    const text = `set R = {north}  param a[i in R] from "d.csv" (i, a)  param b[i in R] from "d.csv" (i, b)`;
    const files = { "d.csv": `i,a,b\nnorth,1,2\n${label},3,4` };
    const refusal = await compileText(`${text}  report r[i in R] = a[i] + b[i]`, { files }).catch((error) => error);
    expect(refusal.message.split(cause)).toHaveLength(2);
  });
});
