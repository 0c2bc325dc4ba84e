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
  expect((await diagnosed(TIE, { checks: "none" })).codes).toEqual([]);
});

it("says what it skipped for size, and runs it on request", async () => {
  const model = await compileText(
    "set K = 1..200001 index k in K agent A { var x[k] >= 0, <= 2 cost c[k] = (if k == 7 then 0 else 1) * x[k] }",
  );
  const [skipped, ...rest] = (await model.solve({ backend: "float64" })).warnings;
  expect([skipped.code, rest]).toEqual(["check-skipped", []]);
  expect(skipped.message).toMatch(/unique was skipped for size/);
  const [found] = (await model.solve({ backend: "float64", checks: "all" })).warnings;
  expect(found.message).toContain("A.x[7] can move");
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
