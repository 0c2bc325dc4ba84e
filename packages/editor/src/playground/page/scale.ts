import type { SweepRange } from "@clsc/analysis";

/** The least of 1, 2, 5, 10 and so on that is at least `size`. */
function roundUp(size: number): number {
  const power = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((each) => each >= size) ?? size;
}

/**
 * A slider's ends and step. A model declares no range for a parameter, so it goes from 0 to about twice the value;
 * but what looks like a share goes to 1, and what may be a set's size takes whole numbers.
 */
export function scaleFor(value: number, isStructural: boolean): SweepRange {
  const size = Number.isFinite(value) ? Math.abs(value) : 0;
  if (isStructural && Number.isInteger(value) && value >= 0)
    return { from: Math.min(1, value), to: roundUp(Math.max(2 * value, 5)), step: 1 };
  const end = size === 0 || (size >= 0.1 && size < 1) ? 1 : roundUp(Math.min(2 * size, Number.MAX_VALUE));
  const step = Number(`1e${Math.floor(Math.log10(end)) - 2}`);
  return value < 0 ? { from: -end, to: 0, step } : { from: 0, to: end, step };
}

/** About twenty steps along a slider. */
export function sweepAlong({ from, to, step }: SweepRange): SweepRange {
  return { from, to, step: Math.max(step, roundUp((to - from) / 25)) };
}

/** Without the last digits of a formula's rounding. */
export function shortened(value: number, digits = 12): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(digits))) : value > 0 ? "inf" : "-inf";
}
