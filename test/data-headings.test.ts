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

describe("a header with no rows", () => {
  it("does not leave every value at its default in silence", async () => {
    const { warnings } = await solved("east", 'param a[j in C] from "d.csv" (j, a) default 0', "j,a\n");
    expect(warnings).toMatchObject([{ code: "empty-table", message: expect.stringContaining("d.csv") }]);
  });
});
