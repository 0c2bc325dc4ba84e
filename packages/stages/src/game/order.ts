import type { System } from "@clsc/dsl";
import { Players, timingOf } from "@clsc/dsl/stages";

/** One end of a flow. */
export interface End {
  readonly player: number;
  readonly level: number;
}

/** Who moves when, under the system's present data. Levels number the stages in use from 0; the last is solved plainly. */
export class Order {
  readonly players: Players;
  /** The stage that the model gives each level. Infinity is none. */
  readonly stages: readonly number[];
  readonly last: number;
  /** For each place. Multipliers begin in the last level, and `settleMultiplier` moves them. */
  readonly levels: Uint8Array;
  /** For each flow that has a price variable, the place of that price. */
  readonly prices = new Map<number, number>();
  /** The levels at which each player moves, or takes a price. */
  readonly turns = new Map<number, Set<number>>();
  private readonly timing: ReturnType<typeof timingOf>;

  constructor(private readonly system: System) {
    const { unknowns, derivation, lower, upper } = system;
    this.players = new Players(system);
    this.timing = timingOf(system);
    const stages = this.timing.stages.map((stage, place) => (lower[place] < upper[place] ? stage : Number.NaN));
    for (const [flow, price] of derivation.prices) {
      const [{ offset, domain }, first] = [unknowns.of(flow), unknowns.of(price).offset];
      for (let element = 0; element < domain.count; element++) {
        // Within a coalition the price moves nothing, so it waits for the end.
        if (this.players.buyers[offset + element] < 0) stages[first + element] = Number.NaN;
        else this.prices.set(offset + element, first + element);
      }
    }
    this.stages = [...new Set(stages)].filter((stage) => !Number.isNaN(stage)).sort((a, b) => a - b);
    this.last = Math.max(0, this.stages.length - 1);
    this.levels = Uint8Array.from(stages, (stage) => this.levelOf(stage));
    if (this.last === 0) return;
    for (let place = 0; place < unknowns.count; place++) {
      for (const { player, level } of this.endsOf(place))
        this.turns.set(player, (this.turns.get(player) ?? new Set<number>()).add(level));
    }
  }

  /** Who decides a place or takes its price, and when: its owner, or its seller and then its buyer. */
  endsOf(place: number): End[] {
    const [holder, buyer] = [this.players.holders[place], this.players.buyers[place]];
    if (holder < 0) return [];
    if (buyer < 0)
      return this.system.lower[place] < this.system.upper[place] ? [{ player: holder, level: this.levels[place] }] : [];
    return [
      { player: holder, level: this.levelOf(this.timing.sellers[place]) },
      { player: buyer, level: this.levelOf(this.timing.buyers[place]) },
    ];
  }

  /** The level of a player's constraint, or of a shared one for −1, if that is plain without reading it. */
  plainLevelOf(player: number): number | undefined {
    const turns = [...(this.turns.get(player) ?? [])];
    return player < 0 || turns.length > 1 ? undefined : (turns[0] ?? this.last);
  }

  /**
   * A constraint belongs to the latest move of its owner that it holds, and a shared one to anyone's latest. One that
   * holds none can only be met by looking ahead.
   */
  levelOfConstraint(player: number, places: readonly number[]): number {
    const levels = places.flatMap((place) =>
      this.endsOf(place).flatMap((end) =>
        player < 0 ? [this.levels[place]] : end.player === player ? [end.level] : [],
      ),
    );
    if (levels.length > 0) return levels.reduce((a, b) => Math.max(a, b));
    const early = [...(this.turns.get(player) ?? [])].filter((level) => level < this.last);
    return early.length > 0 ? Math.max(...early) : this.last;
  }

  private levelOf(stage: number): number {
    const level = this.stages.findIndex((each) => each >= stage);
    return level < 0 ? this.last : level;
  }
}
