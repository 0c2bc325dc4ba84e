import { describe, expect, it } from "vitest";
import { HOSTILE_MODEL } from "../testing/hostile.ts";
import { documentOf, rowsOf, solved, solvedLibrary, texts } from "../testing/models.ts";
import { solutionFile } from "./file.ts";

const pageOf = async (outcome: ReturnType<typeof solved>) => documentOf(solutionFile(await outcome, "html"));

describe("the report of a solution", () => {
  it("shows accounts that add up to the profit", async () => {
    const rows = rowsOf(await pageOf(solved(HOSTILE_MODEL)), "Maker");
    expect(rows.map((row) => [row[0], row[1], row.at(-1)])).toEqual([
      ["Receipts q", "32.000", "160.000"],
      ["Cost making", "−16.000", "−80.000"],
      ["Profit", "16.000", "80.000"],
    ]);
  });

  it("leaves out a cost that is 0 for all, and gives each parameter with its meaning", async () => {
    const page = await pageOf(
      solved(
        `set S = {a, b}  set T = 1..20  param fee "per unit" = 1  param worth[i in S] = [4, 6.25]  param days[t in T] = t
        agent A[i in S] { var x  revenue r = worth[i] * x  cost c = x^2  cost fees = fee * x  cost some = days[1] * (ord(i) - 1) }`,
        { set: { fee: 0 } },
      ),
    );
    expect(rowsOf(page, "A").map(([title]) => title)).toEqual(["Revenue r", "Cost c", "Cost some", "Profit"]);
    expect([...page.querySelectorAll("#parameters tbody tr")].map((row) => texts(row, "th, td"))).toEqual([
      ["fee", "per unit", "0"],
      ["worth[S]", "", "a 4 b 6.25"],
      ["days[T]", "", "20 values from 1 to 20"],
    ]);
  });

  it("draws a leader's objective against its decision, with the answer at the top", async () => {
    // Stackelberg's duopoly with the price 12 − total: the leader makes 6 and earns 18.
    const page = await pageOf(
      solved(`let price = 12 - Leader.q - Follower.q
        agent Leader stage 1 { var q "output" >= 0, <= 12  revenue r = price * q }
        agent Follower { var q >= 0  revenue r = price * q }`),
    );
    const chart = page.querySelector("#order-of-play figure");
    expect(texts(chart, "circle")).toEqual(["The answer: 18 at 6"]);
    expect(texts(chart, "text")).toContain("output (Leader.q)");
    const heights = chart
      .querySelector('[aria-label="line"] path')
      .getAttribute("d")
      .match(/(?<=,)[\d.]+/g);
    expect(Math.min(...heights.map(Number))).toBeCloseTo(Number(chart.querySelector("circle").getAttribute("cy")), 2);
  });

  it("lists only the constraints that bind, with their duals", async () => {
    // Krawczyk and Uryasev: the first station's limit binds, with a multiplier of 0.574.
    const page = await pageOf(solvedLibrary("river-basin"));
    expect(rowsOf(page.querySelector("#binding-constraints"), "limit")).toEqual([["1", "0.574360"]]);
    expect(texts(page, "h2")).toEqual([
      "Results",
      "Accounts",
      "Binding constraints",
      "Decisions",
      "Parameters",
      "Conditions",
      "Record",
    ]);
  });

  it("counts a constraint as binding when it is tight with a dual of 0", async () => {
    const page = await pageOf(
      solved(
        "agent A { var x >= 2, <= 2  var y  cost c = (y - 1)^2  constraint tight: x <= 2  constraint loose: y <= 9 }",
      ),
    );
    expect(texts(page, "#binding-constraints h3")).toEqual(["A.tight"]);
  });

  it("marks each value that is not unique, and no other", async () => {
    // Only the sum of x and y counts, and it is 3.
    const outcome =
      solved(`agent A { var x >= 0  var y >= 0  var z  cost split = x + y  cost c = (x + y - 3.5)^2 + (z - 1)^2 }
      report sum_xy = A.x + A.y  report only_x = A.x`);
    const tiles = [...(await pageOf(outcome)).querySelectorAll(".tile:has(.mark) h3")];
    expect(tiles.map(({ textContent }) => textContent)).toEqual(["only_x", "A.x", "A.y"]);
    const lines = [...solutionFile(await outcome, "csv")].join("").split("\n");
    expect(lines.filter((line) => line.endsWith(",not unique")).map((line) => line.split(",")[0])).toEqual([
      "only_x",
      "A.x",
      "A.y",
    ]);
  });

  it("suits a model of conditions alone", async () => {
    const page = await pageOf(solved("var x >= 0  condition c: x >= 3 complements x"));
    expect(texts(page, "h2")).toEqual(["Variables", "Conditions", "Record"]);
    expect(texts(page, ".tile .figure")).toEqual(["3"]);
  });

  it("gives the cause of a failure, and no values", async () => {
    const page = await pageOf(solved("var x  condition c: x^2 + 1 == 0 complements x", { maxIterations: 5 }));
    expect(texts(page, ".status")).toEqual(["No equilibrium found"]);
    expect(texts(page, ".notice.failed").length).toBeGreaterThan(0);
    expect(texts(page, "h2")).toEqual(["Conditions", "Record"]);
  });

  it("cuts a long table down to its largest values, and says so", async () => {
    const page = await pageOf(solved("set S = 1..500  var x[i in S]  condition c[i in S]: x[i] == i complements x[i]"));
    expect(rowsOf(page, "x").map(([label]) => Number(label))).toEqual(Array.from({ length: 200 }, (_, at) => 500 - at));
    expect(texts(page, "#variables .note").join()).toContain(
      "The 200 largest of 500, which run from 1.000 to 500.000.",
    );
  });
});
