import { type Pair, type Read, solveByHand, sum } from "./complementarity.ts";

export const BOTH = [0, 1];

/** The parameters of product 2. */
export interface Policy {
  alpha?: number;
  beta?: number;
  rho?: number;
}

/** What an extension changes in the paper's conditions. */
export interface Extension extends Policy {
  /** What manufacturer i pays on top for a virgin unit of product l, and for a collected one. */
  onVirgin?: (x: Read, i: number, l: number) => number;
  onCollected?: (x: Read, i: number, l: number) => number;
  /** What the manufacturers are paid, and what consumers buy, if the retailers do not just pass goods on. */
  wholesale?: (x: Read, l: number) => number;
  bought?: (x: Read, l: number) => number;
  state?: (x: Read, pair: Pair) => void;
}

export const BETA = [0.6, 0.7];

/** The paper's conditions in totals. Links cost nothing, so a product has one price in both markets. */
export function closedLoop({ onVirgin, onCollected, wholesale, bought, state, ...policy }: Extension): Read {
  return solveByHand((x, pair) => {
    for (const l of BOTH) {
      const [rate, beta, rho] =
        l === 0 ? [0.2, BETA[0], 600] : [policy.alpha ?? 0.3, policy.beta ?? BETA[1], policy.rho ?? 700];
      const returned = sum(2, (i) => x("collected", i, l));
      const sales = bought?.(x, l) ?? sum(2, (i) => x("sold", i, l));
      const buyBack = [0.5, 0.8][l] * returned + [5, 6][l] + x("scarcity", l);
      const paid = wholesale?.(x, l) ?? x("price", l) + x("scarcity", l);
      for (const i of BOTH) {
        const [virgin, collected, sold, law, worth] = ["virgin", "collected", "sold", "law", "worth"].map((name) =>
          x(name, i, l),
        );
        const processing = rho * (1 - beta) + beta * ([5, 3][l] * beta * collected + [2, 3][l]);
        pair([6, 4][l] * virgin + 1 + (onVirgin?.(x, i, l) ?? 0) - worth, "virgin", i, l);
        pair(buyBack + processing + (onCollected?.(x, i, l) ?? 0) - law - beta * worth, "collected", i, l);
        pair(rate * law + worth - paid, "sold", i, l);
        pair(collected - rate * sold, "law", i, l);
        pair(virgin + beta * collected - sold, "worth", i, l);
      }
      pair(sales - returned, "scarcity", l);
      pair(sales - 2 * ([1200, 1500][l] - 1.2 * x("price", l)), "price", l);
    }
    state?.(x, pair);
  });
}

/** The results that every extension inherits. */
export function inherited(x: Read): Record<string, number> {
  return Object.fromEntries([
    ["total_shipped", sum(2, (i) => sum(2, (l) => x("sold", i, l)))],
    ...BOTH.flatMap((l) =>
      BOTH.flatMap((at) => [
        [`price[k${at + 1},p${l + 1}]`, x("price", l)],
        [`Manufacturer.virgin[m${at + 1},p${l + 1}]`, x("virgin", at, l)],
        [`Manufacturer.take_back.dual[m${at + 1},p${l + 1}]`, x("law", at, l)],
      ]),
    ),
  ]);
}
