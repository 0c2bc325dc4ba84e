import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";

const UNITS = "param Q = 1  param M = 1  param P = M / Q  set I = 1..3  index i, j in I ";
const FAR = { Q: 1e10, M: 1e-6 };

test("a closed loop with curved costs has the same answer in far units, by Newton's method", async () => {
  const model = await compileText(`${UNITS}
    flow ship[i, j] from Maker[i] to Market[j]
    flow back[i, j] from Market[j] to Maker[i]
    agent Maker[i] {
      var virgin >= 0
      cost making = M * (virgin / Q)^1.7 + M * exp(sum(j, back[i, j]) / Q / 10)
      cost haul[j] = (i + j) * P * ship[i, j] + M * (ship[i, j] / Q)^1.2 + M * (back[i, j] / Q)^1.5
      constraint supply: sum(j, ship[i, j]) <= virgin + 0.7 * sum(j, back[i, j])
      constraint take_back: sum(j, back[i, j]) >= 0.6 * sum(j, ship[i, j])
    }
    agent Market[j] {
      revenue use = 200 * M * log(1 + sum(i, ship[i, j]) / Q)
      constraint returns: sum(i, back[i, j]) <= 0.8 * sum(i, ship[i, j])
    }
    report total = sum(i, j, ship[i, j]) / Q`);
  const [plain, far] = [await model.solve(), await model.solve({ set: FAR })];
  expect(far).toMatchObject({ status: "solved", finishedBy: "newton" });
  expect(far.value("total") / plain.value("total")).toBeCloseTo(1, 6);
});

// Lerner's rule, at elasticities of 3, and of 4 − (4 − 1) / 3 for one of three firms.
test.each([
  ["constant elasticity", "(p / P)^-3", 3],
  ["CES demand", "(p / P)^-4 / sum(j, (F[j].p / P)^-3)", 3],
])("prices near 1e-16 are found under %s, without a warning", async (_, demand, price) => {
  const model = await compileText(`${UNITS}
    agent F[i] { var p >= 0  revenue r = (p - 2 * P) * Q * ${demand} }
    report price = F[1].p / P`);
  const solution = await model.solve({ set: FAR });
  expect([solution.status, solution.warnings.filter(({ calm }) => !calm)]).toEqual(["solved", []]);
  expect(solution.value("price")).toBeCloseTo(price, 6);
});
