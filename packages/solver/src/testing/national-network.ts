import { exponential, power, TermModel } from "./term-model.ts";

const { sin, cos } = Math;
const upTo = (count: number) => Array.from({ length: count }, (_, k) => k + 1);

/** The conditions of the library's national-network, written out by hand with lifted sums. */
export function nationalNetwork({ plants = 4, stores = 10, markets = 40, products = 2 } = {}) {
  const model = new TermModel();
  const square = power(2);
  const [plantSize, storeSize] = [(40 * markets) / plants, (40 * markets) / stores];
  const lines = upTo(plants).map((i) => model.variable(products * plantSize * (1 + 0.3 * sin(i))));
  const shipments: number[] = [];
  for (const l of upTo(products)) {
    const [alpha, rho] = [0.3 + 0.15 * sin(1.5 * l), 150 + 50 * cos(l)];
    const makers = upTo(plants).map((i) => {
      const unit = 150 + 40 * sin(2.1 * i + 0.8 * l);
      const [virgin, takeBack, material] = [model.variable(unit), model.variable(), model.variable()];
      model.add(virgin, virgin, unit / plantSize);
      model.couple(material, virgin, 1);
      return { i, takeBack, material, collected: model.auxiliary(), beta: 0.6 + 0.2 * sin(i + 2 * l) };
    });
    const stocks = upTo(stores).map((j) => {
      const [stock, received] = [model.variable(), model.auxiliary()];
      for (const { i, takeBack, material } of makers) {
        const haul = 30 + 20 * sin(1.7 * i + 2.3 * j + 0.9 * i * j);
        const ship = model.variable(haul);
        shipments.push(ship);
        model.add(ship, ship, (0.3 * haul) / storeSize);
        model.add(received, ship, 1);
        model.add(ship, received, 15 / storeSize ** 2, square);
        model.couple(takeBack, ship, -alpha);
        model.couple(material, ship, -1);
        model.couple(lines[i - 1], ship, -1);
        model.couple(stock, ship, 1);
      }
      return stock;
    });
    const meanPrice = model.auxiliary();
    for (const k of upTo(markets)) {
      const [price, returns] = [model.variable(), model.variable()];
      const [exponent, returned] = [model.auxiliary(), model.auxiliary()];
      model.add(meanPrice, price, 1 / markets);
      model.add(exponent, meanPrice, 0.3 / 400);
      model.add(exponent, price, -1 / 400);
      model.add(price, exponent, -(100 + 50 * sin(3.1 * k + 1.2 * l)), exponential);
      for (const j of upTo(stores)) {
        const deliver = 40 + 30 * sin(0.7 * j + 1.3 * k + 1.1 * j * k);
        const sell = model.variable(deliver);
        model.add(sell, sell, 0.0045 * deliver, square);
        model.couple(stocks[j - 1], sell, -1);
        model.couple(price, sell, 1);
        model.couple(returns, sell, 1);
      }
      for (const { i, takeBack, material, collected, beta } of makers) {
        const back = model.variable(20 + 15 * sin(2.9 * k + 0.3 * i + 1.9 * k * i) + 40 * beta + rho * (1 - beta) + 5);
        model.add(back, back, 2);
        model.add(collected, back, 1);
        model.add(back, collected, (100 * beta ** 2) / plantSize);
        model.add(returned, back, 1);
        model.add(back, returned, 2);
        model.couple(takeBack, back, 1);
        model.couple(material, back, beta);
        model.couple(returns, back, -1);
      }
    }
  }
  return { problem: model.problem(), shipped: (x: Float64Array) => shipments.reduce((sum, i) => sum + x[i], 0) };
}
