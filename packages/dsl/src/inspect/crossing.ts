import type { Graph } from "./graph.ts";

/** Distances are in each variable's scale. The search for an edge widens from the first, by the ratio, up to the last. */
const REACH = { first: 0.1, ratio: 8, last: 1e7 };
const MOST_STEPS = 60;
/** A formula of many variables is crossed along a few of them. */
const MOST_TRIED = 4;
/** Branches that differ by less than this share of their terms meet. */
const MEETS = 1e-9;
/** The other variables are moved by this share, since `if x > 5 then y else 0` has no jump just where y is 0. */
const JITTER = 0.0137;

/** A value of one variable at which a gap is 0. */
export interface Crossing {
  readonly place: number;
  readonly value: number;
}

/** The nodes under one node, which can be worked out with a variable moved, and the graph left as it is. */
export class Cone {
  readonly places: readonly number[];
  /** In nodes. */
  work = 0;
  private readonly nodes: readonly number[];
  private readonly values = new Map<number, number>();

  constructor(
    private readonly graph: Graph,
    top: number,
  ) {
    const reached = new Set([top]);
    for (const node of reached) for (const child of graph.childrenOf(node)) reached.add(child);
    const sorted = [...reached].sort((a, b) => a - b);
    this.places = sorted.filter((node) => node < graph.variables);
    this.nodes = sorted.filter((node) => graph.childrenOf(node).length > 0);
  }

  valueOf(node: number): number {
    return this.values.get(node) ?? this.graph.values[node];
  }

  put(place: number, value: number): void {
    this.values.set(place, value);
  }

  /** Where the gap of a node with an edge is 0, as one of the places moves alone. The cone is left there. */
  cross(node: number, places: readonly number[], scales: Float64Array): Crossing | undefined {
    const { offset, slopes } = this.graph.edgeOf(node);
    const children = this.graph.childrenOf(node);
    for (const place of places.slice(0, MOST_TRIED)) {
      const from = this.valueOf(place);
      const value = rootOf(from, scales[place], (tried) => {
        this.put(place, tried);
        this.evaluate();
        return slopes.reduce((gap, slope, at) => gap + slope * this.valueOf(children[at]), offset);
      });
      if (value !== undefined) return { place, value };
      this.put(place, from);
    }
    return undefined;
  }

  evaluate(): void {
    for (const node of this.nodes) {
      const [children, operation] = [this.graph.childrenOf(node), this.graph.operationOf(node)];
      let value = 0;
      if (operation !== undefined)
        value = operation.value(this.valueOf(children[0]), this.valueOf(children[children.length - 1]));
      else for (const child of children) value += this.valueOf(child);
      this.values.set(node, value);
    }
    this.work += this.nodes.length;
  }
}

/** The comparison of an `if` on variables, or undefined for any other node. */
export function testAt(graph: Graph, node: number): number | undefined {
  const formula = graph.operationOf(node)?.formula;
  const isChoice = formula?.kind === "call" && formula.name === "either";
  return isChoice ? graph.childrenOf(graph.childrenOf(node)[0])[0] : undefined;
}

/** Whether the branches of the `if` at this node fail to meet, as far as one crossing of its edge shows. */
export function jumpsAt(graph: Graph, node: number, scales: Float64Array): { jumps: boolean; work: number } {
  const test = testAt(graph, node) as number;
  const cone = new Cone(graph, node);
  const { lower, upper } = graph.system;
  const moving = cone.places.filter((place) => lower[place] < upper[place]);
  for (const [at, place] of moving.entries()) {
    const [value, move] = [graph.values[place], (JITTER * scales[place]) / (1 + at / 7)];
    cone.put(place, value + move <= upper[place] ? value + move : value - move);
  }
  const tested = new Cone(graph, test).places.filter((place) => lower[place] < upper[place]);
  const crossing = cone.cross(test, tested, scales);
  if (crossing === undefined) return { jumps: false, work: cone.work };
  const valuesAt = (value: number): number[] => {
    cone.put(crossing.place, value);
    cone.evaluate();
    return [...graph.childrenOf(node)].map((product) => {
      const children = graph.childrenOf(product);
      return graph.operationOf(product)?.value(1, cone.valueOf(children[children.length - 1])) ?? 0;
    });
  };
  const [yes, no] = valuesAt(crossing.value);
  // Branches that are both 0 on the edge have a size only beside it.
  const beside = [1, -1].flatMap((sense) => valuesAt(crossing.value + sense * JITTER * scales[crossing.place]));
  const size = [yes, no, ...beside].reduce(
    (most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  return { jumps: !(Math.abs(yes - no) <= MEETS * size), work: cone.work };
}

/** It brackets a change of sign, and closes in by false position and by halving in turn. `gapAt` last saw the root. */
function rootOf(start: number, scale: number, gapAt: (value: number) => number): number | undefined {
  let near = { at: start, gap: gapAt(start) };
  if (near.gap === 0) return start;
  let far: typeof near | undefined;
  for (
    let reach = REACH.first;
    far === undefined && reach <= REACH.last && Number.isFinite(near.gap);
    reach *= REACH.ratio
  ) {
    const ends = [start + reach * scale, start - reach * scale].map((at) => ({ at, gap: gapAt(at) }));
    far = ends.find(({ gap }) => gap * near.gap <= 0);
  }
  for (let step = 0; far !== undefined; step++) {
    const share = step % 2 === 0 && far.gap !== 0 ? near.gap / (near.gap - far.gap) : 0.5;
    const at: number = near.at + share * (far.at - near.at);
    const next = { at, gap: gapAt(at) };
    const isRounding = Math.abs(next.gap) <= 1e-14 * Math.abs(near.gap) && far.gap !== 0;
    if (isRounding || step === MOST_STEPS || at === near.at || at === far.at) return at;
    if (next.gap * near.gap > 0) near = next;
    else far = next;
  }
  return undefined;
}
