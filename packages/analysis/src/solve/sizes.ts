export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value + 0 : null;
}

/** Values that are not finite do not count. */
export function largestOf(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) if (Number.isFinite(value)) largest = Math.max(largest, Math.abs(value));
  return largest;
}

/** The `most` elements of greatest size, greatest first. */
export function greatest(values: Float64Array, elements: Iterable<number>, most: number): number[] {
  const size = (at: number): number => Math.abs(values[at]) || 0;
  let kept: number[] = [];
  let least = -1;
  const trim = (): number[] => kept.sort((a, b) => size(b) - size(a)).slice(0, most);
  for (const at of elements) {
    if (size(at) <= least || kept.push(at) < 2 * most) continue;
    kept = trim();
    least = size(kept[most - 1]);
  }
  return trim();
}
