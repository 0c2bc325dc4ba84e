import { compileText } from "@clsc/analysis";
import { describe, expect, it } from "vitest";
import { clsc, folderWith } from "../testing/cli.ts";
import { diagnosed } from "./testing/solve.ts";

const TIE = "param w = 1 agent F { var x >= 0 var y >= 0 cost c = x + w * y constraint d: x + y >= 4 }";
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe("warnings that are read late", () => {
  it("belong to their own solve's data", async () => {
    const model = await compileText(TIE);
    const [tied, firm] = [await model.solve(), await model.solve({ set: { w: 2 } })];
    expect([tied, firm].map(codesOf)).toEqual([["not-unique"], []]);
    expect(structuredClone({ ...tied }).warnings).toEqual(tied.toJSON().warnings);
  });

  it("leave a running solve alone", async () => {
    const model = await compileText(TIE);
    const tied = await model.solve();
    const seen = [];
    const other = await model.solve({ set: { w: 0.5 }, onIteration: () => seen.push(codesOf(tied)) });
    expect(seen[0]).toEqual(["not-unique"]);
    expect(other.value("F.y")).toBeCloseTo(4, 7);
    expect(codesOf(other)).toEqual([]);
  });
});

it("leaves the checks out on request", async () => {
  const { solution, codes } = await diagnosed(TIE, { checks: "none" });
  expect([codes, solution.toJSON().skippedChecks]).toEqual([[], ["maximum", "unique", "balance"]]);
  expect((await diagnosed(TIE)).solution.toJSON()).not.toHaveProperty("skippedChecks");
});

it("checks uniqueness at any size", async () => {
  const model = await compileText(
    "set K = 1..200001 index k in K agent A { var x[k] >= 0, <= 2 cost c[k] = (if k == 7 then 0 else 1) * x[k] }",
  );
  const { warnings } = await model.solve({ backend: "float64" });
  expect(warnings).toMatchObject([{ code: "not-unique", message: expect.stringContaining("A.x[7] can move") }]);
});

it("says whom it did not check for a maximum", async () => {
  const { messages, solution } = await diagnosed(
    "set K = 1..15000 agent A[k in K] { var x >= 0, <= 3, start 1 revenue r = sin(x) }",
    { backend: "float64" },
  );
  expect(solution.skippedChecks).toEqual(["maximum"]);
  expect(messages).toMatchObject([{ code: "check-skipped", message: expect.stringMatching(/maximum .* A\[\d+\]/) }]);
});

describe("the market of a fixed price", () => {
  // Two goods in fixed supply, and a household that spends these shares of its income on them.
  const economy = `set G = {food, fuel} index g, h in G param share[g] = [0.4, 0.6] param own[g] = [10, 30]
    var p[g] >= (if g == "food" then 1 else 0), <= (if g == "food" then 1 else inf), start 1
    condition market[g]: own[g] >= share[g] * sum(h, p[h] * own[h]) / p[g] complements p[g]`;

  it("is passed over where it clears", async () => {
    expect((await diagnosed(economy)).codes).toEqual([]);
  });

  it("is named where money leaks", async () => {
    // Fuel clears at an income of 25, of which only 7.5 goes on the 10 of food.
    const { codes, first } = await diagnosed(economy, { set: { "share[food]": 0.3 } });
    expect(codes).toEqual(["out-of-balance"]);
    expect(first.message).toMatch(/^market\[food\] .* p\[food\] is fixed.* by 2\.5\.$/);
  });

  it("is no concern where the condition only defines the variable", async () => {
    const path = `set T = 1..3 var k[t in T] >= (if t == 1 then 5 else -inf), <= (if t == 1 then 5 else inf)
      condition growth[t in T]: k[t] == 2 * k[t - 1] complements k[t]`;
    expect((await diagnosed(path)).codes).toEqual([]);
  });
});

it("puts a cause on standard error with its source lines, and in the JSON", async () => {
  const folder = folderWith({
    "m.clsc": "agent A {\n  var q >= 0, <= 5\n  cost c = q\n  constraint order: q >= 8\n}\n",
  });
  const { status, stdout, stderr } = await clsc(["solve", "m.clsc", "--json"], folder);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /m.clsc:4:14: error: There is no feasible point[\s\S]*4 \| +constraint order: q >= 8[\s\S]*m.clsc:2:7: note:/,
  );
  expect(JSON.parse(stdout).errors).toMatchObject([
    { code: "infeasible", place: { line: 4 }, related: [{ place: { line: 2 } }] },
  ]);
});
