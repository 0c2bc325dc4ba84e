import type { System } from "@clsc/dsl";

/**
 * The unknowns of a game: the system's x, and then what each level adds, from the latest level to the first. So the
 * conditions of a level and of all that follows it read only a first part of the vector.
 */
export class Places {
  readonly levels: number[];
  readonly lower: number[];
  readonly upper: number[];

  constructor(system: System, levels: Uint8Array) {
    [this.levels, this.lower, this.upper] = [[...levels], [...system.lower], [...system.upper]];
  }

  get count(): number {
    return this.levels.length;
  }

  add(level: number, lower: number, upper: number): number {
    this.lower.push(lower);
    this.upper.push(upper);
    return this.levels.push(level) - 1;
  }

  /** Those that can move, in this level or a later one. */
  from(level: number): number[] {
    return [...this.levels.keys()].filter(
      (place) => this.levels[place] >= level && this.lower[place] < this.upper[place],
    );
  }
}
