import type { System } from "@clsc/dsl";
import type { Linearisation } from "@clsc/solver/linearisation";
import { randomNumbers } from "../../local/random.ts";
import { type Allowance, Tangents } from "./tangents.ts";
import { Walk } from "./walk.ts";

const MOST_ROUNDS = 12;

export interface Neighbours {
  /** Equilibria that are joined to the first. Between them, they move every variable that can move. */
  readonly others: readonly Float64Array[];
  /** False if the search was cut short. */
  readonly isComplete: boolean;
}

/**
 * Where no variable rests on a bound, the directions form a subspace, and one random direction in it moves all that
 * can move. Otherwise they form a cone, and this walks inwards until neither a random target nor its opposite takes
 * any more variables off their bounds.
 */
export function neighboursOf(system: System, first: Linearisation, allowance: Allowance): Neighbours {
  const others: Float64Array[] = [];
  let from: Linearisation | undefined = first;
  for (let round = 0; round < MOST_ROUNDS && from !== undefined; round++) {
    const resting: number = from.standing.resting;
    const reached = stepsFrom(system, from, { allowance, seed: round });
    others.push(...reached);
    from = undefined;
    for (const point of resting > 0 ? reached : []) {
      const next = first.atSolution(point);
      if (next.standing.resting >= resting) continue;
      from = next;
      break;
    }
  }
  return { others, isComplete: allowance.factorisations >= 0 };
}

function stepsFrom(
  system: System,
  from: Linearisation,
  { allowance, seed }: { allowance: Allowance; seed: number },
): Float64Array[] {
  const tangents = new Tangents(from, allowance);
  const walk = new Walk(system, from, tangents);
  const random = randomNumbers(seed);
  const target = from.standing.x.map(() => 2 * random() - 1);
  const opposite = (vector: Float64Array): Float64Array => vector.map((entry) => -entry);
  if (from.standing.resting > 0) {
    return [target, opposite(target)].flatMap((each) => {
      const direction = tangents.project(each);
      return (direction && walk.along(direction)) ?? [];
    });
  }
  const forward = tangents.project(target);
  if (forward === undefined) return [];
  const back = opposite(forward);
  const [longer, shorter] = walk.room(forward) >= walk.room(back) ? [forward, back] : [back, forward];
  const point = walk.along(longer) ?? walk.along(shorter);
  return point === undefined ? [] : [point];
}
