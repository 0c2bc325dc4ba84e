import type { System } from "@clsc/dsl";
import { Layout } from "@clsc/dsl/stages";
import type { Problem } from "@clsc/solver";
import { Graph, ZERO } from "../formulas/graph.ts";
import { Import } from "../formulas/import.ts";
import { problemOf } from "../formulas/problem.ts";
import { type Appended, appendConditions } from "./conditions.ts";
import { type Defined, Mover, type MoverTerms } from "./mover.ts";
import type { Order } from "./order.ts";
import { Places } from "./places.ts";

/** A level before the last. */
export interface Level {
  readonly number: number;
  readonly movers: readonly Mover[];
  /** Whether its movers take as given something that must clear among them: the price of a trade, or a `given`. */
  readonly mustClear: boolean;
  /** Absent for a lone first mover, through whom nobody differentiates. */
  readonly appended?: Appended;
}

/** A model's levels, as formulas. It holds the data that the system had when it was made. */
export class Game {
  readonly places: Places;
  readonly levels: Level[] = [];
  readonly graph = new Graph();
  private readonly formulas: Import;
  private readonly payoffs: ReadonlyMap<number, number>;
  /** For each multiplier that may belong before the last level. */
  private readonly slacks = new Map<number, { readonly owner: number; readonly node: number }>();

  constructor(
    readonly system: System,
    readonly order: Order,
    /** Whether the answer is to be differentiated by the data. */
    private readonly keepsData = false,
  ) {
    const { players, turns, last, levels } = order;
    const layout = new Layout(system, players);
    const leaders = [...turns].filter(([, own]) => Math.min(...own) < last).map(([player]) => player);
    this.payoffs = new Map(leaders.map((player) => [player, layout.payoff(player)]));
    for (const constraint of system.model.constraints) {
      const owners = players.ownersOf(constraint);
      if (owners.every((owner) => order.plainLevelOf(owner) === last)) continue;
      const { offset } = system.unknowns.of(constraint.multiplier);
      for (const [element, node] of layout.slacks(constraint).entries())
        if (!system.bounds.isFixed(offset + element))
          this.slacks.set(offset + element, { owner: owners[element], node });
    }
    const { graph } = this;
    this.formulas = new Import(graph, system, layout, keepsData);

    for (const [place, { owner, node }] of this.slacks)
      levels[place] =
        order.plainLevelOf(owner) ?? order.levelOfConstraint(owner, graph.placesIn(this.formulas.plain(node)));
    this.places = new Places(system, levels);
    for (let number = last - 1; number >= 0; number--) {
      const players = leaders.filter((player) => turns.get(player)?.has(number));
      this.levels[number] = this.levelOf(number, players);
    }
  }

  problemOf({ rows }: Appended): Problem {
    return problemOf(this.graph, rows);
  }

  private levelOf(number: number, players: readonly number[]): Level {
    const { order, places, graph } = this;
    const givens: Defined[] = [];
    const movers = players.map((player) => new Mover(graph, this.termsOf(player, number, givens)));
    const isTraded = [...order.prices.keys()].some((flow) => order.endsOf(flow).every(({ level }) => level === number));
    const mustClear = isTraded || givens.length > 0 || this.hasMarketAt(number);
    if (number === 0 && movers.length === 1 && !mustClear && !this.keepsData) return { number, movers, mustClear };
    const later = this.levels[number + 1]?.appended?.rows ?? this.simultaneousRows();
    return {
      number,
      movers,
      mustClear,
      appended: appendConditions({ graph, order, places, number, movers, givens, later }),
    };
  }

  private termsOf(player: number, number: number, givens: Defined[]): MoverTerms {
    const { order, places, system, formulas } = this;
    const sides: Defined[] = [];
    const definer = (list: Defined[], lower: number, upper: number): ((formula: number) => number) => {
      const known = new Map<number, number>();
      return (formula) => {
        const place = known.get(formula) ?? places.add(number, lower, upper);
        if (!known.has(formula)) list.push({ place, formula });
        known.set(formula, place);
        return this.graph.variable(place);
      };
    };
    const seen = formulas.seenBy({ player, given: definer(givens, -Infinity, Infinity), side: definer(sides, 0, 1) });
    const limits = [...this.slacks]
      .filter(([place, { owner }]) => order.levels[place] === number && (owner === player || owner < 0))
      .map(([place, { node }]) => ({ place, slack: seen(node), isEquation: system.lower[place] < 0 }));
    const decisions = order.players.placesOf(
      player,
      (place) =>
        order.levels[place] === number &&
        order.endsOf(place).some((end) => end.player === player && end.level === number),
    );
    return { player, decisions, limits, sides, payoff: seen(this.payoffs.get(player) as number) };
  }

  /** The system's own conditions. They are right for the last level, and for a market variable in any. */
  private simultaneousRows(): number[] {
    const layout = new Layout(this.system, this.order.players);
    const nodes = layout.conditions();
    const formulas = new Import(this.graph, this.system, layout, this.keepsData);
    return Array.from(nodes, (node) => (node < 0 ? ZERO : formulas.plain(node)));
  }

  private hasMarketAt(number: number): boolean {
    return this.system.unknowns.runs.some(
      ({ variable, offset, domain }) =>
        variable.role === "market" && this.order.levels.subarray(offset, offset + domain.count).includes(number),
    );
  }
}
