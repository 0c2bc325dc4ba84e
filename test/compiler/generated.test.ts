import { BACKENDS, type Label, type System } from "@clsc/dsl";
import { expect, it } from "vitest";
import { conditionsAt, expectJacobians, moved, randomPoint, STEP, systemOf } from "./testing/differences.ts";
import { generatedModel } from "./testing/generate.ts";
import { ScalarModel } from "./testing/scalar.ts";

/** CLSC_SEEDS=2000 tries many more. */
const SEEDS = Array.from({ length: Number(process.env.CLSC_SEEDS ?? 30) }, (_, seed) => seed);

/** Each condition by finite differences of the Lagrangians of those who decide its variable. */
function expectedConditions({ model, unknowns }: System, x: Float64Array): number[] {
  const places = new Map(
    [...x.keys()].map((place) => [`${unknowns.at(place).variable.role}${unknowns.name(place)}`, place]),
  );
  const placeOf = (variable, labels: Label[]) =>
    places.get(`${variable.role}${variable.name}${labels.length ? `[${labels}]` : ""}`) as number;
  const at = (point: Float64Array, base?: ScalarModel) =>
    new ScalarModel(model, (variable, labels) => point[placeOf(variable, labels)], base);
  const base = at(x);
  const expected = new Array(x.length).fill(Number.NaN);
  for (const variable of model.variables) {
    for (const scope of base.scopes(variable.indices, variable.guards)) {
      const labels = variable.indices.map((index) => scope.get(index) as Label);
      const place = placeOf(variable, labels);
      expect(place, `${variable.name}[${labels}]`).toBeDefined();
      const constraint = model.constraints.find(({ multiplier }) => multiplier === variable);
      if (constraint !== undefined) expected[place] = base.slack(constraint, scope);
      if (constraint !== undefined || variable.role === "market") continue;
      const parties = Object.values(variable.trade ?? {}).map(({ agent, subscripts }) => ({
        agent,
        labels: subscripts.map((each) => base.value(each, scope) as Label),
      }));
      const deciders = parties.length > 0 ? parties : [{ agent: variable.agent, labels }];
      const distinct = [...new Map(deciders.map((each) => [`${each.agent?.name}${each.labels}`, each])).values()];
      const [ahead, behind] = [STEP, -STEP].map((by) => {
        const there = at(moved(x, place, by), base);
        return distinct.reduce(
          (total, each) => total + there.lagrangian(each.agent, each.labels),
          there.lagrangian(undefined),
        );
      });
      expected[place] = (ahead - behind) / (2 * STEP);
    }
  }
  for (const { indices, guards, body, variable } of model.conditions) {
    for (const scope of base.scopes(indices, guards)) {
      expected[placeOf(variable?.target, variable?.args.map((arg) => base.value(arg, scope)) as Label[])] = base.number(
        body,
        scope,
      );
    }
  }
  return expected;
}

it.each(SEEDS)("derives each agent's conditions, and their Jacobian, for generated model %i", async (seed) => {
  const text = generatedModel(seed);
  const system = await systemOf(text);
  const x = randomPoint(system, seed);
  const f = conditionsAt(system, x);
  for (const [place, expected] of expectedConditions(system, x).entries()) {
    const gap = Math.abs(f[place] - expected) / Math.max(1, Math.abs(expected));
    expect(gap, `${system.unknowns.name(place)} is ${f[place]}, not ${expected}, in\n${text}`).toBeLessThan(3e-5);
  }
  await expectJacobians(system, x, seed % 3 === 0 ? BACKENDS : ["float64"], text);
});
