import { plural } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { SweepRange, SweepSummary } from "./api.ts";

/** The rows of a whole sweep are held in memory when it is written or merged. */
const MOST_POINTS = 1_000_000;

/** A step such as 1/3 is not a decimal, so a range ends at `to` if it comes within this share of a step. */
const NEARLY = 1e-9;

/** The positions from `first` up to, but not including, `end`. */
export interface Stretch {
  readonly first: number;
  readonly end: number;
}

/**
 * The points of a sweep. An index is a point's place in the results, and a position its place in the order of solving.
 * They differ only for one list of values that is in no order, which is solved in rising order.
 */
export class Grid {
  readonly count: number;
  /** How many positions lie between two values of each parameter. */
  readonly strides: readonly number[];
  private readonly order: readonly number[] | undefined;

  constructor(readonly parameters: SweepSummary["parameters"]) {
    const countFrom = (axis: number): number =>
      parameters.slice(axis).reduce((count, { values }) => count * values.length, 1);
    this.count = countFrom(0);
    if (this.count > MOST_POINTS) throw tooMany("The grid", this.count);
    this.strides = parameters.map((_, axis) => countFrom(axis + 1));
    const { values } = parameters[0];
    const isInOrder = (sign: number): boolean => values.every((value, at) => !(sign * (value - values[at - 1]) < 0));
    if (parameters.length === 1 && !isInOrder(1) && !isInOrder(-1))
      this.order = [...values.keys()].sort((a, b) => values[a] - values[b] || 0);
  }

  indexAt(position: number): number {
    return this.order?.[position] ?? position;
  }

  valuesAt(position: number): number[] {
    const index = this.indexAt(position);
    return this.parameters.map(({ values }, axis) => values[Math.floor(index / this.strides[axis]) % values.length]);
  }

  /** Shards are runs of neighbours, whose lengths differ by one at most. */
  stretchOf({ part, of } = { part: 1, of: 1 }): Stretch {
    return { first: Math.ceil(((part - 1) * this.count) / of), end: Math.ceil((part * this.count) / of) };
  }
}

export function valuesOf(name: string, given: readonly number[] | SweepRange): number[] {
  if (typeof given !== "object" || given === null)
    throw argumentError(`${name} must vary over a list of numbers or a range { from, to, step }.`);
  if (!(Symbol.iterator in given)) return rangeValues(name, given);
  const values = [...given];
  if (values.length === 0) throw argumentError(`${name} is given no values to vary over.`);
  const wrong = values.findIndex((value) => typeof value !== "number" || Number.isNaN(value));
  if (wrong >= 0) throw argumentError(`${name} must vary over numbers, and ${String(values[wrong])} is not one.`);
  return values.map((value) => value + 0);
}

function rangeValues(name: string, { from, to, step }: SweepRange): number[] {
  const range = `The range ${from}:${to}:${step} of ${name}`;
  if (![from, to, step].every(Number.isFinite)) throw argumentError(`${range} must have finite ends and step.`);
  if (step === 0) throw argumentError(`${range} has a step of 0.`, "A range is FROM:TO:STEP.");
  if ((to - from) * Math.sign(step) < 0)
    throw argumentError(`${range} steps away from its end.`, `A range is FROM:TO:STEP, so its step would be ${-step}.`);
  const exponent = Math.min(...[from, to, step].map((value) => decimalOf(value).exponent));
  const [first, last, stride] = [from, to, step].map((value) => {
    const own = decimalOf(value);
    return own.digits * 10n ** BigInt(own.exponent - exponent);
  });
  const count = Math.floor(Number(((last - first) * 10n ** 12n) / stride) / 1e12 + NEARLY) + 1;
  if (count > MOST_POINTS) throw tooMany(range, count);
  const values = Array.from({ length: count }, (_, at) => Number(`${first + BigInt(at) * stride}e${exponent}`));
  if (count > 1 && Math.abs(values[count - 1] - to) <= NEARLY * Math.abs(step)) values[count - 1] = to + 0;
  return values;
}

/** The shortest decimal that reads as the value, as digits × 10^exponent. */
function decimalOf(value: number): { digits: bigint; exponent: number } {
  const [mantissa, power] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

function tooMany(subject: string, count: number): Error {
  return argumentError(
    `${subject} has ${plural(count, "point")}, and a sweep may have ${plural(MOST_POINTS, "point")}.`,
    "Take longer steps, or make several sweeps.",
  );
}
