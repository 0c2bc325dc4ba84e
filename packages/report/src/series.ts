import type { Label } from "@clsc/dsl";

// What the writers and pictures know of a solution. Values stay in columns, since there may be millions.

/** One index of a quantity: element n has the label `labels[codes[n]]`. */
export interface Key {
  readonly index: string;
  readonly set: string;
  readonly labels: readonly Label[];
  readonly codes: ArrayLike<number>;
}

export interface Series {
  readonly name: string;
  readonly description?: string;
  readonly keys: readonly Key[];
  readonly values: Float64Array;
  /** 1 for each value that another equilibrium would change. */
  readonly notUnique?: ArrayLike<number>;
  /** Parts that are not unique may still have a total that is. */
  readonly totalNotUnique?: boolean;
}

export interface Tier {
  readonly name: string;
  readonly description?: string;
  /** It has an element for each agent, as has each of the accounts. */
  readonly profit: Series;
  readonly accounts: readonly { readonly kind: "receipt" | "revenue" | "payment" | "cost"; readonly amount: Series }[];
}

export interface End {
  readonly tier: Tier;
  /** For each element of the flow, its agent's place in the tier, or −1 if it has none. */
  readonly agents: ArrayLike<number>;
}

export interface Trade {
  readonly volume: Series;
  /** For some other equilibria, how far each element's volume is from this one's. */
  readonly shifts: readonly Float64Array[];
  readonly price: Series;
  readonly seller: End;
  readonly buyer: End;
  /** The keys that name neither end: products, periods and the like. */
  readonly goods: readonly Key[];
}

export interface Limit {
  readonly name: string;
  /** As model text. */
  readonly relation: string;
  readonly isEquation: boolean;
  readonly dual: Series;
  /** The elements at which it is tight. */
  readonly binding: readonly number[];
}

export function labelsAt({ keys }: Pick<Series, "keys">, element: number): Label[] {
  return keys.map(({ labels, codes }) => labels[codes[element]]);
}

export function totalOf(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}
