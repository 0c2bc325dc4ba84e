import { type Range, signsOf, spanning } from "../model/range.ts";

/** The ranges that a proof has assumed. It holds again wherever the values still lie within them. */
export class Premises<Key> {
  private readonly ranges = new Map<Key, Range>();
  private readonly earlier: ReadonlyMap<Key, Range> | undefined;

  /** A range that has outgrown its earlier premise is widened to its signs, since it is likely to change again. */
  constructor(earlier?: Premises<Key>) {
    this.earlier = earlier?.ranges;
  }

  assume(key: Key, measure: (key: Key) => Range): Range {
    let range = this.ranges.get(key);
    if (range === undefined) {
      const [now, before] = [measure(key), this.earlier?.get(key)];
      range = before === undefined ? now : contains(before, now) ? before : signsOf(spanning(...before, ...now));
      this.ranges.set(key, range);
    }
    return range;
  }

  holdFor(measure: (key: Key) => Range): boolean {
    for (const [key, range] of this.ranges) if (!contains(range, measure(key))) return false;
    return true;
  }
}

function contains(outer: Range, inner: Range): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}
