import type { SparsePattern } from "../../problem.ts";
import type { ScaledMatrix } from "../sparse-lu.ts";

export type TestMatrix = ScaledMatrix & { readonly pattern: SparsePattern };
type Put = (row: number, column: number, value: number) => void;

/** Uniform numbers in [0, 1), from a linear congruential generator. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 2654435761);
  return () => {
    state = Math.imul(state, 1664525) + 1013904223;
    return (state >>> 0) / 2 ** 32;
  };
}

/** J from a function that puts each entry once, with unit row scales and no added diagonal. */
export function build(order: number, fill: (put: Put) => void): TestMatrix {
  const triples: number[] = [];
  const rowStart = new Int32Array(order + 1);
  fill((row, column, value) => {
    triples.push(row, column, value);
    rowStart[row + 1]++;
  });
  for (let row = 0; row < order; row++) rowStart[row + 1] += rowStart[row];
  const next = rowStart.slice();
  const columns = new Int32Array(rowStart[order]);
  const entries = new Float64Array(rowStart[order]);
  for (let p = 0; p < triples.length; p += 3) {
    const entry = next[triples[p]]++;
    columns[entry] = triples[p + 1];
    entries[entry] = triples[p + 2];
  }
  const rowScale = new Float64Array(order).fill(1);
  return { pattern: { rowStart, columns }, entries, rowScale, diagonal: new Float64Array(order) };
}

/** Random entries around a random permutation, so that the diagonal is of no use as pivots. */
export function scattered(order: number, perRow: number, random: () => number): TestMatrix {
  const strong = Array.from({ length: order }, (_, row) => ({ row, key: random() })).sort((a, b) => a.key - b.key);
  return build(order, (put) => {
    for (const [column, { row }] of strong.entries()) {
      const others = new Set(Array.from({ length: perRow }, () => Math.floor(random() * order)));
      others.delete(column);
      put(row, column, (1 + others.size) * (random() < 0.5 ? -1 : 1));
      for (const other of others) put(row, other, 2 * random() - 1);
    }
  });
}

/** A strong diagonal, chains, hubs and groups of twins, in random proportions: work for every part of the ordering. */
export function motley(order: number, random: () => number): TestMatrix {
  const pick = (count: number) => Math.floor(random() * count);
  const rows = Array.from({ length: order }, () => new Set<number>());
  const symmetry = random();
  const join = (row: number, column: number) => {
    rows[row].add(column);
    if (random() < 2 * symmetry) rows[column].add(row);
  };
  for (let edges = pick(2 * order); edges > 0; edges--) join(pick(order), pick(order));
  for (let row = pick(order); row + 1 < order; row++) join(row, row + 1);
  for (let hubs = pick(5); hubs > 0; hubs--) {
    const hub = pick(order);
    for (let edges = pick(order); edges > 0; edges--) join(hub, pick(order));
  }
  for (let groups = pick(6); groups > 0; groups--) {
    const neighbours = Array.from({ length: pick(25) }, () => pick(order));
    for (let twins = pick(70); twins > 0; twins--)
      for (const other of neighbours) join((groups * 71 + twins) % order, other);
  }
  return build(order, (put) => {
    for (const [row, columns] of rows.entries()) {
      for (const column of columns.add(row)) put(row, column, column === row ? columns.size : 2 * random() - 1);
    }
  });
}

export function grid(side: number): TestMatrix {
  return build(side * side, (put) => {
    for (let point = 0; point < side * side; point++) {
      put(point, point, 4);
      for (const other of [point % side > 0 ? point - 1 : -1, point - side].filter((other) => other >= 0)) {
        put(point, other, -1);
        put(other, point, -1);
      }
    }
  });
}

/** Cournot firms, and their total as a lifted sum. */
export function arrow(firms: number): TestMatrix {
  return build(firms + 1, (put) => {
    put(firms, firms, 1);
    for (let firm = 0; firm < firms; firm++) {
      put(firm, firm, 2 + Math.sin(firm));
      put(firm, firms, 1);
      put(firms, firm, -1);
    }
  });
}

interface NetworkShape {
  nodes: number;
  arcs: number;
  /** How far along the ring of nodes an arc may reach. */
  reach: number;
  commodities: number;
  /** The slope of a flow's own cost. */
  slope: () => number;
}

/** Flows, node prices with zero diagonals (node 0 has none), and with several commodities each arc's lifted load. */
export function network({ nodes, arcs, reach, commodities, slope }: NetworkShape, random: () => number): TestMatrix {
  const firstPrice = arcs * commodities;
  const firstLoad = firstPrice + (nodes - 1) * commodities;
  return build(firstLoad + (commodities > 1 ? arcs : 0), (put) => {
    for (let arc = 0; arc < arcs; arc++) {
      const from = arc % nodes;
      const to = (from + 1 + (arc < nodes ? 0 : Math.floor(random() * (reach - 1)))) % nodes;
      if (commodities > 1) put(firstLoad + arc, firstLoad + arc, 1);
      for (let commodity = 0; commodity < commodities; commodity++) {
        const flow = commodity * arcs + arc;
        put(flow, flow, slope());
        for (const node of [from, to].filter((end) => end > 0)) {
          const price = firstPrice + commodity * (nodes - 1) + node - 1;
          put(flow, price, node === from ? 1 : -1);
          put(price, flow, node === from ? -1 : 1);
        }
        if (commodities === 1) continue;
        put(flow, firstLoad + arc, 0.5);
        put(firstLoad + arc, flow, -1);
      }
    }
  });
}

/** The shape of the national network's Jacobian, with its lifted sums. */
export function supplyChain([plants, stores, markets, products]: number[], random: () => number): TestMatrix {
  let order = 0;
  const block = (...sizes: number[]) => {
    const first = order;
    order += sizes.reduce((a, b) => a * b, products);
    return (l: number, a = 0, b = 0) => first + (a * (sizes[1] ?? 1) + b) * products + l;
  };
  const [ship, sell, back] = [block(plants, stores), block(stores, markets), block(markets, plants)];
  const [virgin, price, takeBack, material] = [block(plants), block(markets), block(plants), block(plants)];
  const [stock, returns, returned, collected] = [block(stores), block(markets), block(markets), block(plants)];
  const [received, priceSum] = [block(stores), block()];
  return build(order + plants, (put) => {
    const own = (unknown: number) => put(unknown, unknown, 0.1 + random());
    const constrain = (flow: number, multiplier: number, weight: number) => {
      put(flow, multiplier, weight);
      put(multiplier, flow, -weight);
    };
    const lift = (term: number, sum: number, slope: number) => {
      put(term, sum, slope);
      put(sum, term, -1);
    };
    for (let l = 0; l < products; l++) {
      put(priceSum(l), priceSum(l), 1);
      for (let i = 0; i < plants; i++) {
        own(virgin(l, i));
        constrain(virgin(l, i), material(l, i), -1);
        put(collected(l, i), collected(l, i), 1);
        for (let j = 0; j < stores; j++) {
          own(ship(l, i, j));
          constrain(ship(l, i, j), takeBack(l, i), 0.3);
          constrain(ship(l, i, j), material(l, i), 1);
          constrain(ship(l, i, j), order + i, 1);
          constrain(ship(l, i, j), stock(l, j), -1);
          lift(ship(l, i, j), received(l, j), 0.1);
        }
      }
      for (let j = 0; j < stores; j++) put(received(l, j), received(l, j), 1);
      for (let k = 0; k < markets; k++) {
        own(price(l, k));
        lift(price(l, k), priceSum(l), -0.03 / markets);
        put(returned(l, k), returned(l, k), 1);
        for (let j = 0; j < stores; j++) {
          own(sell(l, j, k));
          constrain(sell(l, j, k), price(l, k), -1);
          constrain(sell(l, j, k), stock(l, j), 1);
          constrain(sell(l, j, k), returns(l, k), -1);
        }
        for (let i = 0; i < plants; i++) {
          own(back(l, k, i));
          constrain(back(l, k, i), takeBack(l, i), -1);
          constrain(back(l, k, i), material(l, i), -0.6);
          constrain(back(l, k, i), returns(l, k), 1);
          lift(back(l, k, i), returned(l, k), 2);
          lift(back(l, k, i), collected(l, i), 0.02);
        }
      }
    }
  });
}

/** Makes Da + Db·J as near a solution: each row is either almost an equation of J, or almost a row of I. */
export function nearSolution(matrix: TestMatrix, random: () => number): TestMatrix {
  for (let row = 0; row < matrix.diagonal.length; row++) {
    const isActive = random() < 0.6;
    matrix.diagonal[row] = isActive ? 1e-10 : 1;
    matrix.rowScale[row] = isActive ? 1 : 1e-9;
  }
  return matrix;
}
