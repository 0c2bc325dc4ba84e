import type { Graph } from "./graph.ts";

/** Distances are in each variable's scale. The search for an edge widens from the first, by the ratio, up to the last. */
const REACH = { first: 0.1, ratio: 8, last: 1e7 };
const MOST_STEPS = 60;
/** A formula of many variables is crossed along a few of them. */
const MOST_TRIED = 4;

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
