import { grouped, plural } from "@clsc/dsl";
import type { SweepSummary } from "../api.ts";
import { Design, MOST_POINTS, SURVEYS, tooMany } from "../design.ts";
import type { DrawSettings } from "./api.ts";
import { type Distribution, distributionOf } from "./distributions.ts";
import { type Coordinate, haltonSequences } from "./halton.ts";

/** The draws take turns among this many independent sequences, whose disagreement measures the sampling error. */
export const REPLICATES = 8;

/**
 * The points come in blocks of one length. Block 0 has the draws. For the shares, after Saltelli, block 1 has a second
 * set of draws, and block 2 + k is block 0 with its parameter k taken from block 1.
 */
export class Draws extends Design {
  readonly count: number;
  private readonly distributions: readonly Distribution[];
  private sequences: readonly Coordinate[][] | undefined;

  constructor(
    readonly parameters: SweepSummary["parameters"],
    private readonly settings: DrawSettings,
  ) {
    super();
    const { distributions, count, shares } = settings;
    const blocks = shares ? parameters.length + 2 : 1;
    this.count = blocks * count;
    if (this.count > MOST_POINTS) {
      const subject = `A sweep of ${plural(count, "draw")}${shares ? " with shares" : ""}`;
      throw tooMany(subject, this.count, `Take ${grouped(Math.floor(MOST_POINTS / blocks))} draws at most.`);
    }
    this.distributions = parameters.map(({ name }) => distributionOf(name, distributions[name]));
  }

  get medians(): number[] {
    return this.distributions.map(({ quantile }) => quantile(0.5));
  }

  valuesAt(position: number): number[] {
    const { count, shares, seed } = this.settings;
    const { length } = this.distributions;
    this.sequences ??= haltonSequences(REPLICATES, shares ? 2 * length : length, seed);
    const [block, draw] = [Math.floor(position / count), position % count];
    const sequence = this.sequences[draw % REPLICATES];
    return this.distributions.map(({ quantile }, at) => {
      const coordinate = sequence[block === 1 || block === at + 2 ? length + at : at];
      return quantile(coordinate.at(Math.floor(draw / REPLICATES))) + 0;
    });
  }

  standsFor(earlier: number, position: number): boolean {
    return position - earlier < this.count / SURVEYS;
  }
}
