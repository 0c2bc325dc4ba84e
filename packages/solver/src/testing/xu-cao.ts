import { TermModel } from "./term-model.ts";

const TWO = [0, 1];

/** The conditions of Xu and Cao's numerical example, written out by hand. The arguments are product 2's. */
export function xuCao({ alpha2 = 0.3, beta2 = 0.7, rho2 = 700 } = {}) {
  const model = new TermModel();
  const shipments: number[] = [];
  const prices = TWO.map(() => [model.variable(-1200), model.variable(-1500)]);
  for (const l of TWO) {
    const [alpha, beta, rho] = [[0.2, alpha2][l], [0.6, beta2][l], [600, rho2][l]];
    const [takeBack, material, stock, returns] = [0, 1, 2, 3].map(() => TWO.map(() => model.variable()));
    const back = TWO.map(() => TWO.map(() => model.variable(rho * (1 - beta) + [2, 3][l] * beta + [5, 6][l])));
    for (const a of TWO) {
      const virgin = model.variable(1);
      model.add(virgin, virgin, [6, 4][l]);
      model.couple(material[a], virgin, 1);
      for (const b of TWO) {
        const [ship, sell] = [model.variable(), model.variable()];
        shipments.push(ship);
        model.couple(takeBack[a], ship, -alpha);
        model.couple(material[a], ship, -1);
        model.couple(stock[b], ship, 1);
        model.couple(stock[a], sell, -1);
        model.couple(returns[b], sell, 1);
        model.couple(prices[b][l], sell, 1);
        model.couple(returns[a], back[a][b], -1);
        model.couple(takeBack[b], back[a][b], 1);
        model.couple(material[b], back[a][b], beta);
        for (const other of back.flat()) model.add(back[a][b], other, [0.5, 0.8][l]);
        for (const k of TWO) model.add(back[a][b], back[k][b], [5, 3][l] * beta ** 2);
        model.add(prices[a][l], prices[b][l], [1, 0.8, 0.2, 0.4][2 * b + l]);
      }
    }
  }
  return { model, problem: model.problem(), shipped: (x: Float64Array) => shipments.reduce((sum, i) => sum + x[i], 0) };
}
