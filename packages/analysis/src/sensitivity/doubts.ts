import type { Quantity } from "@clsc/dsl";
import type { Adjoint } from "@clsc/dsl/inspect";
import { type Kink, kinksAt } from "@clsc/dsl/inspect";
import { Stand } from "@clsc/solver/linearisation";
import { boundOf } from "../local/bound.ts";
import { randomNumbers } from "../local/random.ts";
import type { NoDerivative } from "./api.ts";
import type { Base } from "./base.ts";
import type { Response, Responses } from "./responses.ts";

/** A sum below this share of its terms is 0. */
const CANCELLED = 1e-6;
/** After this many rounds, every edge and kink that is left is taken to matter. */
const MOST_ROUNDS = 8;

/** A parameter that moves this response has no derivative. */
export interface Doubt {
  readonly reason: NoDerivative;
  readonly adjoint: Adjoint;
  /** For a threshold, the elements that are at it. */
  readonly places: readonly number[];
}

export function moves({ net, gross }: Adjoint, slot: number): boolean {
  return gross[slot] !== 0 && !(Math.abs(net[slot]) <= CANCELLED * gross[slot] && gross[slot] < Infinity);
}

/**
 * The linearisation holds for a parameter unless it breaks a tie, or moves an element that is at the edge of its bound
 * or a formula that is at a kink. Only those count that the result depends on, or that the others in turn depend on.
 * Each kind is tested for all parameters at once, by the response of a random sum, with the same factors.
 */
export function doubtsOf(base: Base, linear: Responses, quantity: Quantity, main: Response): Doubt[] {
  const { system, standing } = base;
  const { firstSlot } = system.unknowns;
  const random = randomNumbers(0);
  // A threshold is known to eight digits, so that is near enough to be at it. Many elements come that near by chance.
  const near = Math.min(1e-7, 1e-4 / standing.x.length);
  const doubts: Doubt[] = [];
  let edges = edgesOf(base, near);
  let kinks = kinksAt(system, quantity, near);

  const ties = linear.cancelling(Float64Array.from(reachedBy(base, main), (flag) => flag * (1 + random())));
  doubts.push({ reason: "tie", adjoint: ties.adjoint, places: [] });
  for (let round = 0, latest = [main, ties]; latest.length > 0; round++) {
    const feels = (test: (response: Response) => boolean): boolean => round === MOST_ROUNDS || latest.some(test);
    const [places, otherEdges] = partition(edges, (i) =>
      feels(({ adjoint, weights, size }) =>
        standing.stands[i] === Stand.Free ? Math.abs(weights[i]) > CANCELLED * size : moves(adjoint, firstSlot + i),
      ),
    );
    const [felt, otherKinks] = partition(kinks, ({ target }) => feels(({ adjoint }) => moves(adjoint, target)));
    [edges, kinks, latest] = [otherEdges, otherKinks, []];
    const suspect = (reason: NoDerivative, slopes: Kink["slopes"], at: readonly number[]): void => {
      if (slopes.length === 0) return;
      const response = linear.respond((adjoint) => {
        for (const { slot, slope } of slopes) adjoint.add(slot, slope);
      });
      latest.push(response);
      doubts.push({ reason, adjoint: response.adjoint, places: at });
    };
    const mixed = (slopes: Kink["slopes"]): Kink["slopes"] => {
      const weight = 1 + random();
      return slopes.map(({ slot, slope }) => ({ slot, slope: weight * slope }));
    };
    suspect(
      "threshold",
      places.flatMap((i) => mixed(linear.marginOf(i))),
      places,
    );
    suspect(
      "kink",
      felt.flatMap(({ slopes }) => mixed(slopes)),
      [],
    );
  }
  return doubts;
}

function partition<Item>(items: readonly Item[], test: (item: Item) => boolean): [Item[], Item[]] {
  const parts: [Item[], Item[]] = [[], []];
  for (const item of items) parts[test(item) ? 0 : 1].push(item);
  return parts;
}

/** The elements that have neither room to their bound nor pressure against it, in any of the equilibria. */
function edgesOf({ system, standing, loose }: Base, near: number): number[] {
  const { x, f, stands, rows, columns } = standing;
  const { lower, upper } = system;
  return [...x.keys()].filter((i) => {
    if (lower[i] === upper[i]) return false;
    if (stands[i] === Stand.Free) return !loose[i] && Math.min(x[i] - lower[i], upper[i] - x[i]) <= near * columns[i];
    if (stands[i] !== Stand.Held) return true;
    return !loose[i] && Math.abs(f[i]) <= near * rows[i] && boundOf(system, standing, i) !== undefined;
  });
}

/** Flags the variables whose conditions the result depends on. A tie elsewhere cannot reach it. */
function reachedBy({ system, standing, linearisation: { jacobian }, loose }: Base, { adjoint }: Response): Uint8Array {
  const { rowStart, columns } = jacobian.pattern;
  const count = standing.x.length;
  const reached = new Set([...standing.x.keys()].filter((i) => adjoint.gross[system.unknowns.firstSlot + i] !== 0));
  const flags = new Uint8Array(count);
  for (const row of reached) {
    // Breaking a tie moves its flows a long way, which may set free what is held now.
    if (row < count && standing.stands[row] === Stand.Held && !loose[row]) continue;
    if (row < count) flags[row] = 1;
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++) if (jacobian.entries[p] !== 0) reached.add(columns[p]);
  }
  return flags;
}
