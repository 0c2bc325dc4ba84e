import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";

// A firm's best l / k is (1 − a) / a times its rent. The second enters once the first, at its limit, has that ratio.
test.each([
  [0.3, 1.5],
  [0.3, 4],
  [0.5, 4],
])("a firm with constant returns enters at one threshold (exponent %d, rent %d)", async (a, rent) => {
  const model = await compileText(`
    param need = 2  set I = 1..3  index i in I  var price >= 0
    agent Firm[i] {
      var k >= 0  var l >= 0
      let output = k^${a} * l^${1 - a}
      revenue sales = price * output
      cost inputs = ${rent}^(i - 1) * k + l
      constraint plant: k <= 10
    }
    condition market: sum(i, Firm[i].output) >= need complements price`);
  const expected = [1, rent].map((ratio) => 10 * ((ratio * (1 - a)) / a) ** (1 - a));
  const { thresholds, unsearched } = await model.sweep({
    vary: { need: { from: 1, to: 1.2 * expected[1], step: expected[1] / 7 } },
  });
  expect(unsearched).toEqual([]);
  expect(thresholds.map(({ at }, k) => at / expected[k])).toEqual([expect.closeTo(1, 8), expect.closeTo(1, 8)]);
});
