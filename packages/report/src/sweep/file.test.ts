import { compileText, type SweepOptions } from "@clsc/analysis";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { bytesOf, documentOf, texts } from "../testing/models.ts";
import { sheetsOf } from "../testing/workbook.ts";
import { sweepFile } from "./file.ts";

// x = min(a, cap), so the limit starts to bind at a = cap. With a < 0 the data are at fault.
const MODEL = `param a "what is wanted" = 1  param b = 1  param cap = 2.5  param root = sqrt(a)  set S = {"=p", "q,r"}
  agent A { var x  cost c = (x - root^2)^2  constraint limit: x <= cap }
  report scaled "x, b times" = b * A.x  report twins[i in S] = A.x  report level = 7`;

async function swept(vary: SweepOptions["vary"], text = MODEL, set?: SweepOptions["set"]) {
  const model = await compileText(text);
  const json = (await model.sweep({ vary, set })).toJSON();
  const file = (format: Parameters<typeof sweepFile>[1]) => sweepFile(json, format, model);
  return { json, file, page: documentOf(file("html")) };
}

describe("a sweep's files", () => {
  it("has a row of CSV for each point, with its failure or its threshold, and the record", async () => {
    const { json, file } = await swept({ a: [-1, 2, 3] }, MODEL, { b: 2 });
    const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
    expect(Papa.parse([...file("csv")].join(""), options).data).toMatchObject([
      { a: -1, status: "error", scaled: null, note: expect.stringContaining("root") },
      { a: 2, scaled: expect.closeTo(4), "twins[q,r]": expect.closeTo(2), note: null, "clsc.overrides": "b=2" },
      {
        a: 3,
        scaled: expect.closeTo(5),
        note: expect.stringMatching(/^threshold at 2.5/),
        "clsc.hash": json.model.hash,
      },
    ]);
  });

  it("has a sheet for each result, and reads back from JSON", async () => {
    const { json, file } = await swept({ a: [2, 3] });
    const sheets = sheetsOf(await bytesOf(file("xlsx")));
    expect(Object.keys(sheets)).toEqual(["About", "scaled", "twins", "level", "Thresholds", "Points"]);
    expect(sheets.twins.slice(0, 2)).toEqual([
      ["a", "status", "twins[=p]", "twins[q,r]", "note"],
      [2, "solved", expect.closeTo(2), expect.closeTo(2)],
    ]);
    expect(sheets.Thresholds[1]).toEqual(["a", expect.closeTo(2.5, 7), "A.limit", "starts-binding"]);
    expect([...file("json")].join("").replace(/\n */g, "").replace(/": /g, '":')).toBe(JSON.stringify(json));
  });
});

describe("a sweep's page", () => {
  it("draws the points in rising order, with a gap at a failure and one line for twins", async () => {
    const { page } = await swept({ a: [3, -1, 1, 2], b: [2] });
    const [scaled, twins] = page.querySelectorAll("figure");
    expect(texts(scaled, "circle")).toEqual(["2 at a = 1", "4 at a = 2", "5 at a = 3"]);
    expect(scaled.textContent).toContain("No equilibrium found at −1");
    expect(texts(scaled, "text")).toEqual(expect.arrayContaining(["x, b times", "what is wanted (a)"]));
    expect(texts(twins, "text")).toContain("=p = q,r");
    expect(texts(page, ".status")).toEqual(["1 not solved"]);
  });

  it("bends a line at the threshold, where x reaches its cap", async () => {
    const { json, page } = await swept({ a: [2, 4] });
    expect(json.thresholds[0].values.scaled).toBeCloseTo(2.5, 7);
    const path = page.querySelector('figure [aria-label="line"] path').getAttribute("d");
    const [[x0], [x1, y1], [x2, y2]] = path.match(/[\d.]+,[\d.]+/g).map((pair) => pair.split(",").map(Number));
    expect([(x1 - x0) / (x2 - x0), y1]).toEqual([expect.closeTo(0.25), expect.closeTo(y2)]);
  });

  it("spaces powers of ten evenly, and leaves an infinite value to the table", async () => {
    const { page } = await swept({ cap: [0.1, 1, 10, 100, Infinity] });
    const xs = [...page.querySelector("figure").querySelectorAll("circle")].map((dot) =>
      Number(dot.getAttribute("cx")),
    );
    expect(xs.map((x) => (x - xs[0]) / (xs[1] - xs[0]))).toEqual([0, 1, 2, 3].map((step) => expect.closeTo(step)));
    expect(texts(page, "#points .place").at(-1)).toBe("∞");
  });

  it("has a heat map of each element that changes, for two parameters", async () => {
    const { page } = await swept({ a: [2, 1], b: [10, 20, 30] });
    const cells = texts(page.querySelector("figure"), "rect title");
    expect(cells).toEqual([1, 2].flatMap((a) => [10, 20, 30].map((b) => `${a * b} at ${a}, ${b}`)));
    expect(texts(page, "#charts .lead")).toEqual([expect.stringContaining("not drawn: level")]);
  });

  it("gives a heat map that crosses zero a scale that is palest there", async () => {
    const { page } = await swept({ a: [1, 2], b: [-1, 0, 4] });
    const fills = [...page.querySelector("figure").querySelectorAll("rect:has(title)")].map((cell) =>
      cell.getAttribute("fill").match(/\d+/g).map(Number),
    );
    const [loss, zero, gain] = fills.slice(3);
    expect([loss[0] > loss[2], Math.min(...zero) > 235, gain[0] < gain[2]]).toEqual([true, true, true]);
  });

  it("numbers several thresholds, in the charts and in the table", async () => {
    const { page } = await swept(
      { a: [0, 10] },
      "param a = 0  set S = {2, 5, 8}  var x[i in S] >= 0  condition c[i in S]: x[i] + i - a complements x[i]",
    );
    expect(texts(page, "#thresholds tbody th")).toEqual(["1", "2", "2", "5", "3", "8"]);
    expect(texts(page.querySelector("figure"), '[aria-label="text"] text')).toEqual(["1", "2", "3"]);
  });

  it("cuts a grid of three into slices", async () => {
    const { page } = await swept({ cap: [1, 9], a: [1, 2, 3], b: [1, 2, 3] });
    const titles = [...page.querySelectorAll("figure svg[role]")].map((svg) => svg.getAttribute("aria-label"));
    expect(titles.slice(0, 2)).toEqual(["scaled, cap = 1", "scaled, cap = 9"]);
  });

  it("keeps the lines that change most", async () => {
    const { page } = await swept(
      { a: [1, 2] },
      "param a = 1  set S = 1..30  var x  condition c: x == a complements x  report r[i in S] = i * x",
    );
    expect(texts(page, "circle").filter((tip) => tip.endsWith("a = 1"))).toEqual(
      Array.from({ length: 10 }, (_, at) => `${at + 21} ${at + 21} at a = 1`),
    );
    expect(texts(page, "figcaption")).toEqual(["Of the 30 elements of r, the 10 that change most."]);
  });

  it("lists the causes when no point is solved", async () => {
    const { page } = await swept({ a: [-1, -2], b: [1, 2] });
    expect(texts(page, "h2")).toEqual(["Points", "Parameters", "Record"]);
    expect(texts(page, ".unsolved")).toHaveLength(4);
  });
});
