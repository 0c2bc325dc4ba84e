import { gradientOf } from "./formulas/gradient.ts";
import { Op } from "./formulas/graph.ts";
import { Tape } from "./formulas/tape.ts";
import type { Game } from "./game/game.ts";
import type { Piece, Wall } from "./piece/piece.ts";

/** A derivative by each of some slots or places, and the same with no term cancelling another. */
export type Weights = ReadonlyMap<number, readonly [net: number, gross: number]>;

/** How a formula of the answer changes through the answer. */
export interface Response {
  /** By the slots of the data. */
  readonly data: Weights;
  /** By the places of x that stay on a bound, or are fixed. */
  readonly held: Weights;
  /** False where the formula differs between answers that are equally good. */
  readonly isUnique: boolean;
}

/** A wall this near, as a share of its terms, is a threshold. */
const AT_WALL = 1e-8;
const ROUNDING = 1e-13;
const MOST_EDGES = 20;

/** Exact derivatives of a game's answer by its data, from the conditions of all its levels on the answer's piece. */
export class GameSlopes {
  constructor(
    private readonly game: Game,
    private readonly rows: readonly number[],
    private readonly piece: Piece,
  ) {}

  /** For a formula with this gradient by x, whose terms have these sizes. */
  of(gradient: Float64Array, terms: Float64Array): Response {
    const { graph } = this.game;
    const slopes = [...gradient.keys()].filter((place) => gradient[place] !== 0);
    return this.respond(
      graph.sum(slopes.map((place) => graph.multiply(graph.constant(gradient[place]), graph.variable(place)))),
      terms,
    );
  }

  /** For each wall that the answer touches, how its room changes. What moves one has a derivative to one side only. */
  edges(): { place: number | undefined; response: Response }[] {
    const { piece, game, rows } = this;
    const touches = (wall: Wall): boolean => Math.abs(wall.room) <= AT_WALL * piece.sizeOf(wall);
    return piece
      .walls()
      .filter(touches)
      .slice(0, MOST_EDGES)
      .map(({ place }) => ({
        place: place < game.system.unknowns.count ? place : undefined,
        response: this.respond(piece.point.free[place] ? game.graph.variable(place) : rows[place]),
      }));
  }

  private respond(formula: number, terms?: Float64Array): Response {
    const { graph, system } = this.game;
    const { piece, rows } = this;
    const [gradient, sizes] = [new Float64Array(rows.length), new Float64Array(rows.length)];
    for (const [node, [net, gross]] of this.partialsOf(formula))
      if (graph.ops[node] === Op.Variable)
        [gradient[graph.lefts[node]], sizes[graph.lefts[node]]] = [
          net,
          Math.max(gross, terms?.[graph.lefts[node]] ?? 0),
        ];
    const { values: weights, isConsistent } = piece.linear.reduced.adjoint(gradient, sizes);
    const { rows: scales } = piece.linear.scales;
    const size = weights.reduce((most, weight, place) => Math.max(most, Math.abs(weight) * scales[place]), 0);
    const used = piece.conditions.unknowns.filter(
      (place) => Math.abs(weights[place]) * scales[place] > ROUNDING * size,
    );
    // A weight that was folded into other numbers would hide what cancels.
    const total = graph.sum([
      formula,
      ...used.map((place) => graph.multiply(graph.datum(weights[place]), rows[place])),
    ]);

    const partials = this.partialsOf(total);
    const pick = (nodes: Iterable<readonly [key: number, node: number]>): Weights =>
      new Map([...nodes].flatMap(([key, node]) => (partials.has(node) ? [[key, partials.get(node) ?? [0, 0]]] : [])));
    const fixed = [...system.lower.keys()].filter((place) => !piece.point.free[place]);
    const [data, held] = [pick(graph.ofSlot), pick(fixed.map((place) => [place, graph.variable(place)]))];
    return { data, held, isUnique: isConsistent };
  }

  private partialsOf(formula: number): Weights {
    const partials = gradientOf(this.game.graph, formula, { byData: true });
    const tape = new Tape(this.game.graph, [...partials.values()]);
    const [net, gross] = [tape.run(this.piece.point.z), tape.measure()];
    return new Map([...partials.keys()].map((node, at) => [node, [net[at], gross[at]]]));
  }
}
