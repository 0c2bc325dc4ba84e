import { plural } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { SweepSummary } from "./api.ts";

/** The rows of a whole sweep are held in memory when it is written or merged. */
export const MOST_POINTS = 1_000_000;

/** The positions from `first` up to, but not including, `end`. */
export interface Stretch {
  readonly first: number;
  readonly end: number;
}

/**
 * The points of a sweep: a grid, scenarios or draws. An index is a point's place in the results, and a position its
 * place in the order of solving.
 */
export abstract class Design {
  abstract readonly count: number;
  abstract readonly parameters: SweepSummary["parameters"];

  /** One for each parameter. Undefined leaves it as the model has it. */
  abstract valuesAt(position: number): readonly (number | undefined)[];

  /** Whether the checks made at an earlier point may stand for this one, if the same constraints bind at both. */
  abstract standsFor(earlier: number, position: number): boolean;

  indexAt(position: number): number {
    return position;
  }

  nameAt(_position: number): string | undefined {
    return undefined;
  }

  /** Shards are runs of neighbours, whose lengths differ by one at most. */
  stretchOf({ part, of } = { part: 1, of: 1 }): Stretch {
    return { first: Math.ceil(((part - 1) * this.count) / of), end: Math.ceil((part * this.count) / of) };
  }
}

/** The checks for uniqueness and for maxima cost more than a warm solve, so a long sweep makes about this many. */
export const SURVEYS = 200;

export function tooMany(subject: string, count: number, fix = "Take longer steps, or make several sweeps."): Error {
  return argumentError(
    `${subject} has ${plural(count, "point")}, and a sweep may have ${plural(MOST_POINTS, "point")}.`,
    fix,
  );
}
