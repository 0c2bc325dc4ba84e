const EXACT = 1e-9;
const MOST_DECIMALS = 6;

/** The parts of a would-be total. */
export class Sum {
  total = 0;
  count = 0;
  nonZero = 0;
  private decimals = 0;
  /** Of the parts, in millionths. */
  private divisor = 0;

  add(part: number): this {
    if (!Number.isFinite(part)) return this;
    this.total += part;
    this.count++;
    if (part === 0) return this;
    this.nonZero++;
    this.decimals = decimalsOf(part, this.decimals);
    let other = Math.round(Math.abs(part) * 10 ** MOST_DECIMALS);
    while (other > 0 && this.divisor !== 1) [this.divisor, other] = [other, this.divisor % other];
    return this;
  }

  /**
   * The odds against a value's matching by chance: about how many values it might as well have had. 30 beside 10 and
   * 20 has 3, and 4,711 beside 1,234 and 3,477 has 4,711. 0 if it does not match, even allowing for rounded parts.
   */
  odds(value: number): number {
    const [size, miss] = [Math.abs(value), Math.abs(value - this.total)];
    if (!(size > 0 && size < Infinity)) return 0;
    if (miss <= EXACT * size) return (size * 10 ** MOST_DECIMALS) / Math.max(1, this.divisor);
    const rounding = Math.ceil(Math.sqrt(this.nonZero)) * 10 ** -this.decimals;
    return miss <= rounding * (1 + EXACT) && miss <= size / 200 ? size / (100 * rounding) : 0;
  }

  /** To as many decimals as the value has, if that leaves it three digits. */
  hasMean(value: number): boolean {
    const rounding = Math.min(0.5 * 10 ** -decimalsOf(value), Math.abs(value) / 200);
    return Math.abs(value - this.total / this.count) <= rounding * (1 + EXACT);
  }
}

function decimalsOf(value: number, least = 0): number {
  const isWhole = (scaled: number): boolean => Math.abs(scaled - Math.round(scaled)) <= EXACT * Math.abs(scaled);
  let decimals = least;
  while (decimals < MOST_DECIMALS && !isWhole(value * 10 ** decimals)) decimals++;
  return decimals;
}
