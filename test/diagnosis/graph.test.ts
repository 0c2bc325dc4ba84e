import { expect, it } from "vitest";
import { isPlainlyConcave } from "../../packages/dsl/src/inspect/concavity.ts";
import { bendsOf } from "../../packages/dsl/src/inspect/curvature.ts";
import { gameOf } from "../../packages/dsl/src/inspect/game.ts";
import { Outlook } from "../../packages/dsl/src/inspect/outlook.ts";
import { conditionsAt, randomPoint, systemOf } from "../compiler/testing/differences.ts";
import { generatedModel } from "../compiler/testing/generate.ts";

const STEP = 1e-4;

it.each(Array.from({ length: 15 }, (_, seed) => seed))(
  "the graph of generated model %i has the conditions' slopes, and its own curvature",
  async (seed) => {
    const system = await systemOf(generatedModel(seed));
    const x = randomPoint(system, seed);
    const game = gameOf(system, system.model.agents, 1e7);
    const { graph, players } = game;
    graph.moveTo(x);
    const slopes = new Float64Array(x.length);
    for (const player of players.of(game.agents)) {
      const places = players.placesOf(player, () => true);
      const outlook = new Outlook(game, player, places);
      for (const place of places) slopes[place] += outlook.weights[place];
      // A shared constraint limits both ends of a flow here, but enters its condition once.
      for (const { node, multiplier } of outlook.limits) {
        if (system.unknowns.at(multiplier).variable.agent !== undefined) continue;
        for (const [place, slope] of outlook.gradientOf(node))
          if (players.buyers[place] === player) slopes[place] += x[multiplier] * slope;
      }

      const direction = new Map(places.map((place) => [place, Math.sin(place + seed)]));
      const along = (node) =>
        [...outlook.gradientOf(node)].reduce((sum, [place, slope]) => sum + slope * direction.get(place), 0);
      const curvature = bendsOf(outlook).reduce(
        (sum, { a, b, weight }) => sum + (a === b ? 1 : 2) * weight * along(a) * along(b),
        0,
      );
      const [ahead, behind] = [STEP, -STEP].map((step) => {
        const change = outlook.tryMove(
          places,
          Float64Array.from(direction.values(), (entry) => step * entry),
        );
        return outlook.limits.reduce(
          (sum, { node, multiplier }) => sum - x[multiplier] * (outlook.tried[node] - graph.values[node]),
          change,
        );
      });
      expect(Math.abs((ahead + behind) / STEP ** 2 - curvature)).toBeLessThan(1e-3 * (1 + Math.abs(curvature)));
    }
    const f = conditionsAt(system, x);
    for (const place of x.keys()) {
      if (players.holders[place] >= 0)
        expect(Math.abs(slopes[place] - f[place])).toBeLessThan(1e-9 * (1 + Math.abs(f[place])));
    }
  },
);

it.each([
  ["x * (1 + (x / 10)^2) + (x + y)^2 + exp(y - x)", true],
  ["(2 * x - 10) * x - log(1 + y) - sqrt(x)", true],
  ["given(y - x) * x + 1 / (1 + x) + y^1.5", true],
  ["x * y", false],
  ["(x - 1)^3", false],
  ["(2 - x) * x^2", false],
  ["sqrt(x)", false],
  ["sum(k in K, sign[k] * x^2)", false],
  ["(x^2 - 1)^2", false],
  ["exp(-x^2)", false],
  ["abs(x - y) + max(x^2, 2 * y) - sqrt(min(x, y))", true],
  ["min(x, y)", false],
  ["abs(x^2 - 1)", false],
  ["(if x > 1 then 5 else 0)", false],
])("the cost %s is proved convex: %s", async (cost, isProved) => {
  const system = await systemOf(
    `set K = 1..2 param sign[k in K] = [1, -2] agent A { var x >= 0 var y >= 0 cost c = y + ${cost} }`,
  );
  expect(isPlainlyConcave(system, system.model.agents[0], Float64Array.of(1, 1))).toBe(isProved);
});
