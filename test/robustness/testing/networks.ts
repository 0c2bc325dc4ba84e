import type { Solution } from "@clsc/analysis";
import { seeded } from "../../compiler/testing/random.ts";

/** Manufacturers, retailers, markets and products. */
export type Shape = readonly [number, number, number, number];

export const CLOSED_LOOP = `
  param makers = 2  param shops = 2  param markets = 2  param products = 2
  set Makers = 1..makers  set Shops = 1..shops  set Markets = 1..markets  set Products = 1..products
  index i in Makers  index j in Shops  index k, h in Markets  index l in Products

  param alpha[l] = 0  param rho[l] = 0  param beta[i, l] = 0
  param virgin_square[i, l] = 1  param virgin_linear[i, l] = 0  param reuse_square[i, l] = 0
  param haul[i, j] = 0  param deliver[j, k] = 0  param congestion = 0
  param aversion_slope[l] = 0  param aversion_base[l] = 0
  param base[k, l] = 0  param slope[k, h] = 0

  flow ship[i, j, l] from Maker[i] to Shop[j]
  flow sell[j, k, l] from Shop[j] to Market[k]
  flow back[k, i, l] from Market[k] to Maker[i]
  var price[k, l] >= 0

  agent Maker[i] {
    var virgin[l] >= 0
    let sold[l] = sum(j, ship[i, j, l])
    let collected[l] = sum(k, back[k, i, l])
    cost production[l] = virgin_square[i, l] * virgin[l]^2 + virgin_linear[i, l] * virgin[l]
    cost reuse[l] = reuse_square[i, l] * (beta[i, l] * collected[l])^2
    cost landfill[l] = rho[l] * (1 - beta[i, l]) * collected[l]
    cost haulage[j, l] = haul[i, j] * ship[i, j, l] + congestion * ship[i, j, l]^2
    constraint take_back[l]: alpha[l] * sold[l] <= collected[l]
    constraint material[l]: sold[l] <= virgin[l] + beta[i, l] * collected[l]
  }
  agent Shop[j] {
    cost delivery[k, l] = deliver[j, k] * sell[j, k, l]
    constraint stock[l]: sum(k, sell[j, k, l]) <= sum(i, ship[i, j, l])
  }
  agent Market[k] {
    let bought[l] = sum(j, sell[j, k, l])
    let returned[l] = sum(i, back[k, i, l])
    revenue use[l] = price[k, l] * bought[l]
    cost reluctance[l] = given(aversion_slope[l] * sum(h, i, back[h, i, l]) + aversion_base[l]) * returned[l]
    constraint returns[l]: returned[l] <= bought[l]
  }
  condition clearing[k, l]: Market[k].bought[l] >= base[k, l] - sum(h, slope[k, h] * price[h, l]) complements price[k, l]
  report total_shipped = sum(i, j, l, ship[i, j, l])`;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at + 1);

/** Data for CLOSED_LOOP, with many zeros, ones and identical agents. */
export function randomData(shape: Shape, seed: number): Record<string, number> {
  const random = seeded(seed);
  const [I, J, K, L] = shape.map(upTo);
  const data: Record<string, number> = {};
  const [identical, costless, sameDemand] = [random() < 0.4, random() < 0.5, random() < 0.2];
  const around = (size: number): number => size * 10 ** (2 * random() - 1);
  const orZero = (size: number): number => (random() < 0.2 ? 0 : around(size));
  const share = (): number => Math.max(0, Math.min(1, 2 * random() - 0.5));
  data.congestion = costless ? 0 : orZero(0.1);
  for (const l of L) {
    data[`alpha[${l}]`] = share();
    for (const [name, size] of Object.entries({ rho: 200, aversion_slope: 0.5, aversion_base: 5 })) {
      data[`${name}[${l}]`] = orZero(size);
    }
    for (const i of I) {
      const drawn = { beta: share(), virgin_square: orZero(2), virgin_linear: orZero(5), reuse_square: orZero(2) };
      for (const [name, value] of Object.entries(drawn)) {
        data[`${name}[${i},${l}]`] = identical && i > 1 ? data[`${name}[1,${l}]`] : value;
      }
    }
    for (const k of K) data[`base[${k},${l}]`] = sameDemand && k > 1 ? data[`base[1,${l}]`] : orZero(1000);
  }
  for (const j of J) {
    for (const i of I) data[`haul[${i},${j}]`] = costless ? 0 : orZero(10);
    for (const k of K) data[`deliver[${j},${k}]`] = costless ? 0 : orZero(10);
  }
  for (const k of K) {
    for (const h of K) {
      const own = h === k || sameDemand ? around(1) : orZero(0.03);
      data[`slope[${k},${h}]`] = sameDemand && k > 1 ? data[`slope[1,${h}]`] : own;
    }
  }
  return data;
}

/** The largest |min(x, F)|, with the conditions written out by hand from inequality (4.1) of Xu and Cao. */
export function residualByHand(shape: Shape, data: Record<string, number>, solution: Solution): number {
  const [I, J, K, L] = shape.map(upTo);
  const p = (name: string, ...labels: number[]): number => data[`${name}[${labels}]`];
  const sum = (set: number[], term: (at: number) => number): number => set.reduce((all, at) => all + term(at), 0);
  let worst = 0;
  const pair = (x: number, f: number): void => {
    worst = Math.max(worst, Math.abs(Math.min(x, f)));
  };
  for (const l of L) {
    const [ship, sell, back, price, virgin, law, material, stock, returns] = [
      ...["ship", "sell", "back", "price", "Maker.virgin"],
      ...["Maker.take_back.dual", "Maker.material.dual", "Shop.stock.dual", "Market.returns.dual"],
    ].map(
      (name) =>
        (...labels: number[]) =>
          solution.value(name, ...labels, l),
    );
    const aversion = p("aversion_slope", l) * sum(K, (k) => sum(I, (i) => back(k, i))) + p("aversion_base", l);
    for (const i of I) {
      const [sold, collected, beta] = [sum(J, (j) => ship(i, j)), sum(K, (k) => back(k, i)), p("beta", i, l)];
      const handling = p("rho", l) * (1 - beta) + 2 * p("reuse_square", i, l) * beta ** 2 * collected;
      pair(virgin(i), 2 * p("virgin_square", i, l) * virgin(i) + p("virgin_linear", i, l) - material(i));
      pair(law(i), collected - p("alpha", l) * sold);
      pair(material(i), virgin(i) + beta * collected - sold);
      for (const k of K) pair(back(k, i), handling + aversion + returns(k) - law(i) - beta * material(i));
      for (const j of J) {
        const haulage = p("haul", i, j) + 2 * data.congestion * ship(i, j);
        pair(ship(i, j), haulage + p("alpha", l) * law(i) + material(i) - stock(j));
      }
    }
    for (const j of J) {
      pair(stock(j), sum(I, (i) => ship(i, j)) - sum(K, (k) => sell(j, k)));
      for (const k of K) pair(sell(j, k), p("deliver", j, k) + stock(j) - price(k) - returns(k));
    }
    for (const k of K) {
      const bought = sum(J, (j) => sell(j, k));
      pair(price(k), bought - p("base", k, l) + sum(K, (h) => p("slope", k, h) * price(h)));
      pair(returns(k), bought - sum(I, (i) => back(k, i)));
    }
  }
  return worst;
}

export const SHAPES: readonly Shape[] = [
  [1, 1, 1, 1],
  [2, 2, 2, 1],
  [2, 2, 2, 2],
  [3, 1, 2, 1],
  [1, 3, 4, 1],
  [4, 2, 1, 2],
  [3, 3, 3, 1],
  [2, 4, 3, 2],
  [5, 2, 4, 1],
  [3, 4, 5, 1],
];

export function sizesOf([makers, shops, markets, products]: Shape): Record<string, number> {
  return { makers, shops, markets, products };
}
