import type { Outlook } from "@clsc/dsl/inspect";

/**
 * Splits a player's variables into parts that meet only as terms of its profit. The best choice in one part is then
 * the same whatever is chosen in the others, so a kink in each of a thousand periods makes a thousand small problems.
 */
export function independentParts({ graph, places, nodes, edges, firstEdge, loss }: Outlook): number[][] {
  const leaders = new Map<number, number>();
  const leaderOf = (node: number): number => {
    let leader = node;
    for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader)) leader = next;
    for (let at = node; at !== leader; ) {
      const next = leaders.get(at) as number;
      leaders.set(at, leader);
      at = next;
    }
    return leader;
  };

  // Parents come first. A node ties its children together unless it only adds them to the loss.
  const [terms, tied] = [new Set([loss]), new Set<number>()];
  for (let k = nodes.length - 1; k >= 0; k--) {
    const node = nodes[k];
    const isLinear = (graph.operationOf(node)?.power ?? 0) * (firstEdge[k + 1] - firstEdge[k]) <= 1;
    const onlyAdds = isLinear && terms.has(node) && !tied.has(node);
    for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) {
      const child = graph.childOf[edges[at]];
      (onlyAdds ? terms : tied).add(child);
      if (!onlyAdds && leaderOf(node) !== leaderOf(child)) leaders.set(leaderOf(child), leaderOf(node));
    }
  }

  const parts = new Map<number, number[]>();
  for (const place of places)
    if (parts.get(leaderOf(place))?.push(place) === undefined) parts.set(leaderOf(place), [place]);
  return [...parts.values()];
}
