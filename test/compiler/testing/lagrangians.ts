import type { Label, System } from "@clsc/dsl";
import { expect } from "vitest";
import { moved, STEP } from "./differences.ts";
import { ScalarModel } from "./scalar.ts";

/** Each condition by finite differences of the Lagrangians of those who decide its variable. */
export function expectedConditions({ model, unknowns }: System, x: Float64Array): number[] {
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
