import { gradientOf } from "../formulas/gradient.ts";
import { type Graph, ZERO } from "../formulas/graph.ts";
import type { Defined, Mover } from "./mover.ts";
import type { Order } from "./order.ts";
import type { Places } from "./places.ts";

/** What a level adds for one unknown of the later levels. */
export interface Foreseen {
  readonly place: number;
  /** For each mover, the weight of this unknown's condition in its Lagrangian. It is 0 while the unknown is on a bound. */
  readonly adjoints: readonly number[];
  /** The weight that keeps the condition tight although the unknown is on a bound: the movers then sit on a kink. */
  readonly kink: number;
}

/** A level's optimality conditions, appended to those of the later levels. An earlier mover differentiates through all. */
export interface Appended {
  /** The formula that complements each place. Those of earlier levels are not to be read. */
  readonly rows: readonly number[];
  readonly foreseen: readonly Foreseen[];
  readonly givens: readonly Defined[];
}

interface Request {
  readonly graph: Graph;
  readonly order: Order;
  readonly places: Places;
  readonly number: number;
  readonly movers: readonly Mover[];
  readonly givens: readonly Defined[];
  /** The rows of the next level. Where it has none of its own, they are those of the model with all moving at once. */
  readonly later: readonly number[];
}

/** Each mover minimises −payoff − Σ multiplier × slack − Σ (adjoint + kink) × later condition. */
export function appendConditions({ graph, order, places, number, movers, givens, later }: Request): Appended {
  const add = (): number => places.add(number, -Infinity, Infinity);
  const foreseen = places.from(number + 1).map((place) => ({ place, adjoints: movers.map(add), kink: add() }));
  const rows = places.levels.map((_, place) => later[place] ?? ZERO);
  const at = (place: number): number => graph.variable(place);

  const slopes = movers.map((mover, own) => {
    const gains = graph.sum([
      mover.payoff,
      ...mover.limits.map(({ place, slack }) => graph.multiply(at(place), slack)),
      ...foreseen.map(({ place, adjoints, kink }) =>
        graph.multiply(graph.add(at(adjoints[own]), at(kink)), later[place]),
      ),
    ]);
    const gradient = gradientOf(graph, graph.negate(gains));
    return (place: number): number => gradient.get(at(place)) ?? ZERO;
  });

  for (const { place, adjoints, kink } of foreseen) {
    for (const [own, adjoint] of adjoints.entries()) rows[adjoint] = slopes[own](place);
    rows[kink] = later[place];
  }
  for (const { place, formula } of givens) rows[place] = graph.subtract(at(place), formula);
  for (const { decisions } of movers) for (const place of decisions) rows[place] = ZERO;
  for (const [own, { decisions, limits, sides }] of movers.entries()) {
    // Both ends decide a trade within one level, and its price cancels in the sum.
    for (const place of decisions) rows[place] = graph.add(rows[place], slopes[own](place));
    for (const { place, slack } of limits) rows[place] = slack;
    for (const { place, formula } of sides) rows[place] = graph.negate(formula);
  }
  for (const [flow, price] of order.prices) {
    if (order.levels[price] !== number) continue;
    const [seller, buyer] = order.endsOf(flow);
    const taker = buyer.level > seller.level ? buyer : seller;
    const slope = slopes[movers.findIndex(({ player }) => player === taker.player)](flow);
    rows[price] = taker === buyer ? slope : graph.negate(slope);
  }
  return { rows, foreseen, givens };
}
