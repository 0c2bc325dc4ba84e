import { LIBRARY } from "@clsc/models";
import { expect, it } from "vitest";
import { conditionsAt, systemOf } from "./testing/differences.ts";
import { seeded } from "./testing/random.ts";

const [I, J, K] = [
  ["m1", "m2"],
  ["r1", "r2"],
  ["k1", "k2"],
];
const sum = (labels: string[], term: (label: string) => number) =>
  labels.reduce((total, label) => total + term(label), 0);

it.each([1, 2, 3])(
  "derives the table of inequality (4.1), with all five costs and asymmetric data (seed %i)",
  async (seed) => {
    const random = seeded(seed);
    const text = LIBRARY.find(({ name }) => name === "xu-cao-2016")?.text as string;
    const plain = await systemOf(text);
    const data: Record<string, number> = {};
    for (const parameter of plain.model.parameters) {
      const domain = plain.instance.domain(parameter);
      for (let element = 0; element < domain.count; element++)
        data[`${parameter.name}[${domain.labels(element)}]`] = 0.1 + random();
    }
    const system = await systemOf(text, data);
    const x = new Float64Array(48).map(() => 10 * random());
    const names = [...x.keys()].map((place) => system.unknowns.name(place));
    const p = (name: string, ...labels: string[]) => data[`${name}[${labels}]`];
    const read =
      (name: string) =>
      (...labels: string[]) =>
        x[names.indexOf(`${name}[${labels}]`)];
    const [m, r, v, s, price] = ["ship", "back", "Manufacturer.virgin", "sell", "price"].map(read);
    const [λ, ζ, Γ, η] = ["Manufacturer.take_back", "Manufacturer.material", "Retailer.stock", "Market.returns"].map(
      read,
    );
    const marginal = (cost: string, quantity: number, ...labels: string[]) =>
      2 * p(`${cost}_square`, ...labels) * quantity + p(`${cost}_linear`, ...labels);

    const table: Record<string, (...labels: string[]) => number> = {
      ship: (i, j, l) =>
        marginal("shipping", m(i, j, l), i, j, l) +
        marginal(
          "handling",
          sum(I, (h) => m(h, j, l)),
          j,
          l,
        ) +
        marginal("buying", m(i, j, l), j, i, l) +
        p("alpha", l) * λ(i, l) +
        ζ(i, l) -
        Γ(j, l),
      back: (k, i, l) => {
        const β = p("beta", i, l);
        const aversion = p("aversion_slope", l) * sum(K, (h) => sum(I, (g) => r(h, g, l))) + p("aversion_base", l);
        return (
          p("rho", l) * (1 - β) +
          β * marginal("reuse", β * sum(K, (h) => r(h, i, l)), l) +
          aversion +
          η(k, l) -
          λ(i, l) -
          β * ζ(i, l)
        );
      },
      "Manufacturer.virgin": (i, l) => 2 * p("virgin_square", l) * v(i, l) + 1 - ζ(i, l),
      sell: (j, k, l) =>
        marginal("selling", s(j, k, l), j, k, l) +
        p("shopping_square", j, k, l) * s(j, k, l) +
        p("shopping_linear", j, k, l) +
        Γ(j, l) -
        price(k, l) -
        η(k, l),
      price: (k, l) =>
        sum(J, (j) => s(j, k, l)) - p("demand_base", l) + sum(K, (h) => p("demand_slope", h, l) * price(h, l)),
      "Manufacturer.take_back": (i, l) => sum(K, (k) => r(k, i, l)) - p("alpha", l) * sum(J, (j) => m(i, j, l)),
      "Manufacturer.material": (i, l) =>
        v(i, l) + p("beta", i, l) * sum(K, (k) => r(k, i, l)) - sum(J, (j) => m(i, j, l)),
      "Retailer.stock": (j, l) => sum(I, (i) => m(i, j, l)) - sum(K, (k) => s(j, k, l)),
      "Market.returns": (k, l) => sum(J, (j) => s(j, k, l)) - sum(I, (i) => r(k, i, l)),
    };
    expect(system.unknowns.count).toBe(48);
    for (const [place, value] of conditionsAt(system, x).entries()) {
      const [name, ...labels] = names[place].split(/[[,\]]/);
      expect(value, names[place]).toBeCloseTo(table[name](...labels), 10);
    }
  },
);
