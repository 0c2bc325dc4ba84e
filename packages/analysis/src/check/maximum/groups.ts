import type { Bend, Outlook } from "@clsc/dsl/inspect";

/** Some of a player's variables, and the terms of the Hessian that they have. */
export interface Group {
  readonly places: number[];
  readonly bends: Bend[];
}

/** Splits a player's variables into groups that share no term of the Hessian and none of these constraints. */
export function groupsOf(outlook: Outlook, bends: readonly Bend[], binding: readonly number[]): Group[] {
  const leaders = new Map(outlook.places.map((place) => [place, place]));
  const leaderOf = (place: number): number => {
    let at = place;
    for (let next = leaders.get(at) as number; next !== at; next = leaders.get(at) as number) {
      leaders.set(at, leaders.get(next) as number);
      at = next;
    }
    return at;
  };
  const unite = (...nodes: number[]): number => {
    const places = nodes.flatMap((node) => [...outlook.gradientOf(node).keys()]);
    for (const place of places) leaders.set(leaderOf(place), leaderOf(places[0]));
    return places[0];
  };
  for (const node of binding) unite(node);
  const members = bends.map(({ a, b }) => unite(a, b));

  const groups = new Map<number, Group>();
  const groupOf = (place: number): Group => {
    const group = groups.get(leaderOf(place)) ?? { places: [], bends: [] };
    groups.set(leaderOf(place), group);
    return group;
  };
  for (const place of outlook.places) groupOf(place).places.push(place);
  for (const [at, bend] of bends.entries()) groupOf(members[at]).bends.push(bend);
  return [...groups.values()];
}
