import Big from "big.js";
import { argumentError } from "../model-error.ts";
import type { SweepRange, SweepSummary } from "./api.ts";
import { Design, MOST_POINTS, SURVEYS, tooMany } from "./design.ts";

/** A step such as 1/3 is not a decimal, so a range ends at `to` if it comes within this share of a step. */
const NEARLY = 1e-9;

/** Every combination of some values. One list of values that is in no order is solved in rising order. */
export class Grid extends Design {
  readonly count: number;
  /** How many positions lie between two values of each parameter. */
  readonly strides: readonly number[];
  private readonly order: readonly number[] | undefined;

  constructor(readonly parameters: SweepSummary["parameters"]) {
    super();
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

  override indexAt(position: number): number {
    return this.order?.[position] ?? position;
  }

  valuesAt(position: number): number[] {
    const index = this.indexAt(position);
    return this.parameters.map(({ values }, axis) => values[Math.floor(index / this.strides[axis]) % values.length]);
  }

  /** Ties come at round values, such as a cost of 0, so those stand for no other point. */
  standsFor(earlier: number, position: number): boolean {
    const { length } = this.parameters[this.parameters.length - 1].values;
    const isRound = (at: number): boolean => {
      const value = this.valuesAt(at).at(-1) as number;
      return value === Number(value.toPrecision(2));
    };
    const isInLine = Math.floor(earlier / length) === Math.floor(position / length);
    return isInLine && position - earlier < length / SURVEYS && !isRound(earlier) && !isRound(position);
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
  const [first, stride] = [Big(from), Big(step)];
  const count = Math.floor(Big(to).minus(first).div(stride).toNumber() + NEARLY) + 1;
  if (count > MOST_POINTS) throw tooMany(range, count);
  const values = Array.from({ length: count }, (_, at) => stride.times(at).plus(first).toNumber() + 0);
  if (count > 1 && Math.abs(values[count - 1] - to) <= NEARLY * Math.abs(step)) values[count - 1] = to + 0;
  return values;
}
