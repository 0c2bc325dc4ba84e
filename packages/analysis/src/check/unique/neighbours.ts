import type { System } from "@clsc/dsl";
import { edgesNear } from "@clsc/dsl/inspect";
import type { Linearisation, ScaledJacobian } from "@clsc/solver/linearisation";
import { randomNumbers } from "../../local/random.ts";
import { stiffened } from "./faint.ts";
import { type Allowance, Tangents } from "./tangents.ts";
import { Walk } from "./walk.ts";

const MOST_ROUNDS = 12;
/** Slopes that are faint beside those already made stiff take a further turn. */
const MOST_STIFFENINGS = 5;

export interface Neighbours {
  /** Equilibria that are joined to the first. Between them, they move every variable that can move. */
  readonly others: Float64Array[];
  /** A point at which the conditions are met too, but only because their change is lost in rounding. */
  blurred?: Float64Array;
  /** False if the search was cut short. */
  isComplete: boolean;
}

/**
 * Where no variable rests on a bound, the directions form a subspace, and one random direction in it moves all that
 * can move. Otherwise they form a cone, and this walks inwards until neither a random target nor its opposite takes
 * any more variables off their bounds.
 */
export function neighboursOf(system: System, first: Linearisation, allowance: Allowance): Neighbours {
  const found: Neighbours = { others: [], isComplete: true };
  const edgesAt = (x: Float64Array): string => `${edgesNear(system, x).map(({ latch }) => latch)}`;
  const edges = edgesAt(first.standing.x);
  let from: Linearisation | undefined = first;
  for (let round = 0; round < MOST_ROUNDS && from !== undefined; round++) {
    const resting: number = from.standing.resting;
    const steps = stepsFrom(system, from, { allowance, seed: round });
    // The conditions may hold on past a jump, where the profit is another.
    const reached = steps.flatMap(({ point }) => (point && edgesAt(point) === edges ? [point] : []));
    found.others.push(...reached);
    found.blurred ??= steps.find(({ blurred }) => blurred)?.blurred;
    from = undefined;
    for (const point of resting > 0 ? reached : []) {
      const next = first.atSolution(point);
      if (next.standing.resting >= resting) continue;
      from = next;
      break;
    }
  }
  return { ...found, isComplete: allowance.factorisations >= 0 };
}

interface Step {
  readonly point?: Float64Array;
  readonly blurred?: Float64Array;
}

function stepsFrom(
  system: System,
  from: Linearisation,
  { allowance, seed }: { allowance: Allowance; seed: number },
): Step[] {
  const { x, resting } = from.standing;
  const plain = new Tangents(from, from.scaled(), allowance);
  const random = randomNumbers(seed);
  const target = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) target[i] = 2 * random() - 1;

  return (resting > 0 ? [target, target.map((entry) => -entry)] : [target]).map((each): Step => {
    let [tangents, direction] = [plain, plain.project(each)];
    let blurred: Float64Array | undefined;
    for (let turn = 0; direction !== undefined; turn++) {
      const walk = new Walk(system, from, tangents);
      const [longer, shorter] = walk.waysAlong(direction, resting === 0);
      const ahead = (): ScaledJacobian => from.withSlopesAt(walk.endOf(longer)).scaled();
      const stiffer = stiffened(tangents.slopes, ahead, direction, tangents.solved);
      if (stiffer === undefined) return { point: walk.along(longer) ?? (shorter && walk.along(shorter)), blurred };
      blurred ??= walk.straight(longer);
      if (turn === MOST_STIFFENINGS) break;
      tangents = new Tangents(from, stiffer, allowance);
      direction = tangents.project(each);
    }
    return { blurred };
  });
}
