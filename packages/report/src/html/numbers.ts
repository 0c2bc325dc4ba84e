/** Below this share of its largest neighbour, a value is the solver's rounding. */
export const NOISE = 1e-9;

/** The one rule for a page: every result has this many significant digits. In a table, its largest number has. */
const DIGITS = 6;
/** A number of no more digits than this was typed, and not computed. */
const MOST_TYPED = 12;

const formats = new Map<number, Intl.NumberFormat>();

function fixed(value: number, decimals: number): string {
  const format =
    formats.get(decimals) ??
    new Intl.NumberFormat("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  formats.set(decimals, format);
  return format.format(value);
}

function withMinus(text: string): string {
  return text.replaceAll("-", "−");
}

/** A number by itself, to at most `digits` significant digits, though never rounded left of the point. */
export function significant(value: number, digits = DIGITS): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : value > 0 ? "∞" : "−∞";
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-4 || size >= 1e15) return withMinus(value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e"));
  const text = fixed(value, Math.max(0, digits - 1 - Math.floor(Math.log10(size))));
  return withMinus(text.includes(".") ? text.replace(/\.?0+$/, "") : text);
}

/** A parameter keeps every digit that it was given. */
export function asGiven(value: number): string {
  return significant(value, Number(value.toPrecision(MOST_TYPED)) === value ? MOST_TYPED : DIGITS);
}

/** Rising numbers, with more digits than the rule's only where two would look alike. */
export function toldApart(values: readonly number[]): string[] {
  return values.map((value, at) => {
    const isAlike = (digits: number): boolean =>
      [values[at - 1], values[at + 1]].some(
        (other) => other !== undefined && significant(other, digits) === significant(value, digits),
      );
    let digits = DIGITS;
    while (digits < MOST_TYPED && isAlike(digits)) digits++;
    return significant(value, digits);
  });
}

/** The least and the greatest of the finite values. Both are 0 if there are none. */
export function extremesOf(values: Iterable<number>): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least && value > -Infinity) least = value;
    if (value > most && value < Infinity) most = value;
  }
  return least <= most ? [least, most] : [0, 0];
}

/** Whether two results differ by no more than the solver's rounding, which a chart must not stretch into a pattern. */
export function areAlike(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-7 * Math.max(Math.abs(a), Math.abs(b)) || Math.max(Math.abs(a), Math.abs(b)) < NOISE;
}

/** For numbers that stand together: one count of decimals, so that they line up, and no rounding noise. */
export function alignedTo(largest: number): (value: number) => string {
  const decimals = Math.max(0, DIGITS - 1 - Math.floor(Math.log10(Number(largest.toPrecision(DIGITS)) || 1)));
  return (value) => {
    const size = Math.abs(value);
    if (size <= NOISE * largest) return "0";
    // One that the shared decimals would leave with under three digits stands by itself.
    const fits = size >= 10 ** (2 - decimals) && largest >= 1e-4 && size < 1e15;
    return fits ? withMinus(fixed(value, decimals)) : significant(value);
  };
}

export function count(value: number): string {
  return fixed(value, 0);
}

export function counted(amount: number, noun: string): string {
  return `${count(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** At most `most` places out of `length`, evenly spread, with both ends. */
export function spread(length: number, most: number): number[] {
  const size = Math.min(length, most);
  return Array.from({ length: size }, (_, at) => Math.round((at * (length - 1)) / Math.max(1, size - 1)));
}
