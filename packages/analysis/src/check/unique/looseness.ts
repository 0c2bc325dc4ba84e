/** A change below this share of the change that the same moves could cause is a cancellation. */
const CANCELLED = 1e-6;

/** Which elements of a quantity differ between equilibria, and whether their total does. */
export interface Looseness {
  readonly elements: Uint8Array | undefined;
  readonly total: boolean;
}

export const FIRM: Looseness = { elements: undefined, total: false };

interface Values {
  readonly here: Float64Array;
  readonly there: Float64Array;
  /** Of the terms of each element. */
  readonly sizes: Float64Array;
  readonly rounding: number;
}

/** The sizes of terms miss the rounding inside abs(a − b) and its like, which the shaken values show. */
export function compared({ here, there, sizes, rounding }: Values, shaken?: Float64Array): Looseness {
  let elements: Uint8Array | undefined;
  let [net, gross, noises] = [0, 0, 0];
  for (let at = 0; at < here.length; at++) {
    const change = there[at] - here[at];
    const noise = rounding * sizes[at] + (shaken ? CANCELLED * Math.abs(shaken[at] - here[at]) || 0 : 0);
    if (!(Math.abs(change) > noise)) continue;
    elements ??= new Uint8Array(here.length);
    elements[at] = 1;
    net += change;
    gross += Math.abs(change);
    noises += noise;
  }
  return elements === undefined ? FIRM : { elements, total: Math.abs(net) > noises + CANCELLED * gross };
}

export function joined(a: Looseness, b: Looseness): Looseness {
  const [first, second] = [a.elements, b.elements];
  const elements = first && second ? first.map((flag, at) => flag | second[at]) : (first ?? second);
  return { elements, total: a.total || b.total };
}
