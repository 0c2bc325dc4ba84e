/** From the first to the second, which may be infinite. Rounding is ignored. */
export type Range = readonly [number, number];

export const ANY: Range = [-Infinity, Infinity];
export const NONE: Range = [0, 0];

export function spanning(...values: number[]): Range {
  return values.some(Number.isNaN) ? ANY : [Math.min(...values), Math.max(...values)];
}

export function rangeIn(values: Float64Array): Range {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > most) most = values[at];
  }
  return least <= most ? [least, most] : NONE;
}

export function plus(a: Range, b: Range): Range {
  return spanning(a[0] + b[0], a[1] + b[1]);
}

export function times(a: Range, b: Range): Range {
  return spanning(...a.flatMap((left) => b.map((right) => (left === 0 || right === 0 ? 0 : left * right))));
}

/** All that has the same signs: any multiple, or any sum. */
export function signsOf([least, most]: Range): Range {
  return [least < 0 ? -Infinity : 0, most > 0 ? Infinity : 0];
}
