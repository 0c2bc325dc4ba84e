import { gradientOf } from "../formulas/gradient.ts";
import type { Graph } from "../formulas/graph.ts";
import { Tape } from "../formulas/tape.ts";

/** A constraint that a mover must meet. */
export interface Limit {
  /** The place of its multiplier. */
  readonly place: number;
  readonly slack: number;
  readonly isEquation: boolean;
}

/** A variable that a formula settles. */
export interface Defined {
  readonly place: number;
  readonly formula: number;
}

export interface MoverTerms {
  readonly player: number;
  /** The places that it decides at this level. */
  readonly decisions: readonly number[];
  /** The node of what it maximises. */
  readonly payoff: number;
  readonly limits: readonly Limit[];
  /** Which side holds of each kink in its own formulas, with the kink's gap. */
  readonly sides: readonly Defined[];
}

/** The partials of one formula, by the places that it reads. */
export interface Partials {
  readonly places: Int32Array;
  readonly values: Float64Array;
}

/** One player's problem at one level. Its formulas are its payoff, then its limits' slacks, then its kinks' gaps. */
export class Mover implements MoverTerms {
  readonly player: number;
  readonly decisions: readonly number[];
  readonly payoff: number;
  readonly limits: readonly Limit[];
  readonly sides: readonly Defined[];
  private readonly values: Tape;
  private readonly slopes: Tape;
  private readonly read: readonly Int32Array[];

  constructor(graph: Graph, terms: MoverTerms) {
    ({
      player: this.player,
      decisions: this.decisions,
      payoff: this.payoff,
      limits: this.limits,
      sides: this.sides,
    } = terms);
    const formulas = [
      terms.payoff,
      ...terms.limits.map(({ slack }) => slack),
      ...terms.sides.map(({ formula }) => formula),
    ];
    const gradients = formulas.map((formula) => gradientOf(graph, formula));
    this.values = new Tape(graph, formulas);
    this.slopes = new Tape(
      graph,
      gradients.flatMap((gradient) => [...gradient.values()]),
    );
    this.read = gradients.map((gradient) => Int32Array.from(gradient.keys(), (node) => graph.lefts[node]));
  }

  /** Each formula's value, and the size of its terms. */
  evaluate(z: Float64Array): { values: Float64Array; sizes: Float64Array } {
    return { values: this.values.run(z), sizes: this.values.measure() };
  }

  differentiate(z: Float64Array): Partials[] {
    const all = this.slopes.run(z);
    let first = 0;
    return this.read.map((places) => {
      first += places.length;
      return { places, values: all.subarray(first - places.length, first) };
    });
  }

  /** Writes in z which side of each of its kinks holds. It allows no rounding, since the formula may jump there. */
  chooseSides(z: Float64Array): void {
    const first = 1 + this.limits.length;
    // One kink may lie in another's gap.
    for (let isChanged = this.sides.length > 0; isChanged; ) {
      const values = this.values.run(z);
      isChanged = false;
      for (const [at, { place }] of this.sides.entries()) {
        const side = Number(values[first + at] > 0);
        isChanged ||= side !== z[place];
        z[place] = side;
      }
    }
  }
}

/** The rate at which a formula changes as the unknowns move at these rates. */
export function along({ places, values }: Partials, rates: Float64Array): number {
  let total = 0;
  for (let at = 0; at < places.length; at++) if (rates[places[at]]) total += values[at] * rates[places[at]];
  return total;
}
