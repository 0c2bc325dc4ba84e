import { type Graph, ListBuilder, type Lists, listAt, transpose } from "./lists.ts";

const ELIMINATED = -1;

/** The graph on the `kept` nodes, numbered by their places in that list, once all the others are eliminated. */
export function remainingGraph(graph: Graph, kept: Int32Array): Graph {
  const { start, items } = graph;
  const newIndex = new Int32Array(start.length - 1).fill(ELIMINATED);
  for (let node = 0; node < kept.length; node++) newIndex[kept[node]] = node;
  const cliques = distinctBorders(graph, newIndex, kept.length);
  const cliquesOf = transpose(cliques, kept.length);
  const result = new ListBuilder(kept.length, kept.length);
  const seenBy = new Int32Array(kept.length).fill(-1);
  for (let node = 0; node < kept.length; node++) {
    const edges = result.reserve(kept.length);
    let length = result.length;
    seenBy[node] = node;
    for (let p = start[kept[node]], end = start[kept[node] + 1]; p < end; p++) {
      const other = newIndex[items[p]];
      if (other === ELIMINATED) continue;
      seenBy[other] = node;
      edges[length++] = other;
    }
    for (const clique of listAt(cliquesOf, node)) {
      for (let p = cliques.start[clique], end = cliques.start[clique + 1]; p < end; p++) {
        const other = cliques.items[p];
        if (seenBy[other] === node) continue;
        seenBy[other] = node;
        edges[length++] = other;
      }
    }
    result.close(length);
  }
  return result.finish();
}

/** Each connected set of eliminated nodes joins its kept neighbours in a clique. Many share one, which is listed once. */
function distinctBorders({ start, items }: Graph, newIndex: Int32Array, keptCount: number): Lists {
  const size = newIndex.length;
  const borders = new ListBuilder(size, keptCount);
  const reachedFrom = new Int32Array(size).fill(-1);
  const borderOf = new Int32Array(keptCount).fill(-1);
  const byHash = new Map<number, number>();
  const pending: number[] = [];
  for (let seed = 0; seed < size; seed++) {
    if (newIndex[seed] !== ELIMINATED || reachedFrom[seed] >= 0) continue;
    const border = borders.reserve(keptCount);
    let length = borders.length;
    let hash = 0;
    reachedFrom[seed] = seed;
    for (let node: number | undefined = seed; node !== undefined; node = pending.pop()) {
      for (let p = start[node], end = start[node + 1]; p < end; p++) {
        const other = items[p];
        if (reachedFrom[other] === seed) continue;
        reachedFrom[other] = seed;
        if (newIndex[other] === ELIMINATED) pending.push(other);
        else {
          border[length++] = newIndex[other];
          borderOf[newIndex[other]] = seed;
          hash = (hash + Math.imul(other + 1, other + 40503)) & 0x3fffffff;
        }
      }
    }
    const twin = byHash.get(hash);
    const isRepeat =
      twin !== undefined &&
      borders.start[twin + 1] - borders.start[twin] === length - borders.length &&
      isAllFrom(listAt(borders, twin), borderOf, seed);
    if (!isRepeat) byHash.set(hash, borders.close(length));
  }
  return borders.finish();
}

function isAllFrom(nodes: Int32Array, borderOf: Int32Array, seed: number): boolean {
  for (let p = 0; p < nodes.length; p++) if (borderOf[nodes[p]] !== seed) return false;
  return true;
}
