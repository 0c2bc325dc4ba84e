import fc from "fast-check";

const list = (least: number, most: number) =>
  fc.array(fc.integer({ min: least, max: most }), { minLength: 3, maxLength: 3 });

/** Three plants and three markets with small whole data, so that ties and thresholds at round numbers abound. */
export const tiedMarket = fc
  .record({
    haul: fc.array(list(1, 3), { minLength: 3, maxLength: 3 }),
    capacity: list(2, 7),
    choke: list(4, 11),
    unit: list(0, 3),
    rising: fc.integer({ min: 0, max: 1 }),
  })
  .map(
    ({ haul, capacity, choke, unit, rising }) => `
      set Three = 1..3
      index i, j in Three
      param haul[i, j] = ${JSON.stringify(haul)}
      param capacity[i] = [${capacity}]
      param choke[j] = [${choke}]
      param unit[i] = [${unit}]
      flow ship[i, j] from Plant[i] to Market[j]
      agent Plant[i] {
        let made = sum(j, ship[i, j])
        cost all = unit[i] * made + ${rising} * made^2 / 2 + sum(j, haul[i, j] * ship[i, j])
        constraint line: made <= capacity[i]
      }
      agent Market[j] {
        let bought = sum(i, ship[i, j])
        revenue use = choke[j] * bought - bought^2 / 2
      }
      report total = sum(i, j, ship[i, j])`,
  );

/** A cheap source with a limit, and two dear ones that are alike. */
export const MERIT_ORDER = `
  param cheap = 1
  param dear = 3
  param need = 10
  param limit = 6
  agent Buyer {
    var a >= 0, <= limit
    var b >= 0
    var c >= 0
    cost bill = cheap * a + dear * (b + c)
    constraint cover: a + b + c >= need
  }`;
