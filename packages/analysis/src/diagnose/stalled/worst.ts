import { elementName, listed, type Span, type System } from "@clsc/dsl";
import { Players } from "@clsc/dsl/inspect";
import { conditionSizes } from "@clsc/solver/linearisation";
import { figure, variableName } from "../../wording.ts";
import type { Failure } from "../failure.ts";
import { sourcesOf } from "../infeasible/requirements.ts";

const MOST_SHOWN = 3;
/** Beside the worst, a condition that is missed by less than this share is not worth naming. */
const NEGLIGIBLE = 1e-4;

export interface Complaint {
  readonly span: Span;
  readonly message: string;
}

/** The rows that are furthest from holding at the best point, as a share of their own terms. The worst is first. */
export function worstRows(failure: Failure): number[] {
  const { system, jacobian, x, typical } = failure;
  const [f, terms] = [failure.conditionsAt(x), new Float64Array(x.length)];
  system.magnitudes(x, terms);
  const sizes = conditionSizes(jacobian, x, terms);
  const shares = f.map((value, i) => {
    const room = value > 0 ? x[i] - system.lower[i] : system.upper[i] - x[i];
    return Math.min(Math.abs(value) / sizes[i], room / typical[i]) || 0;
  });
  const worst: number[] = [];
  for (let row = 0; row < shares.length; row++) {
    if (shares[row] <= (worst.length < MOST_SHOWN ? 0 : shares[worst[MOST_SHOWN - 1]])) continue;
    worst.push(row);
    worst.sort((a, b) => shares[b] - shares[a]).splice(MOST_SHOWN);
  }
  return worst.filter((row) => shares[row] >= NEGLIGIBLE * shares[worst[0]]);
}

/** What is wrong with each row, in the modeller's terms. */
export function complaints(failure: Failure, rows: readonly number[]): Complaint[] {
  const { system, x } = failure;
  const f = failure.conditionsAt(x);
  const [players, sourceOf] = [new Players(system), sourcesOf(system)];
  return rows.map((row): Complaint => {
    const { owner, element } = sourceOf(row);
    const name = elementName(owner.name, system.instance.domain(owner).labels(element));
    const [miss, value] = [figure(Math.abs(f[row]), 3), figure(x[row])];
    const deciders = players.decidersOf(row).map((player) => players.name(player));
    const message =
      deciders.length > 0
        ? `${listed(deciders)} would gain ${miss} a unit by ${f[row] < 0 ? "raising" : "lowering"} ${name} from ${value}.`
        : hasSlack(system, row, f[row])
          ? `${name} has a slack of ${miss}, though ${variableName(system, row)} is ${value} and not at its bound.`
          : `${name} is missed by ${miss}, with ${variableName(system, row)} at ${value}.`;
    return { span: owner.span, message };
  });
}

function hasSlack({ lower, upper }: System, row: number, value: number): boolean {
  return value > 0 && lower[row] > -Infinity && upper[row] === Infinity;
}

/** For a point at which no condition is missed, since one has faded into rounding as exp(−x) does. */
export function farthest({ system, x, typical }: Failure): Complaint | undefined {
  const distances = x.map((value, i) =>
    value > system.lower[i] && value < system.upper[i] ? Math.abs(value) / typical[i] : 0,
  );
  const row = distances.indexOf(distances.reduce((most, distance) => Math.max(most, distance), Number.MIN_VALUE));
  if (row < 0) return undefined;
  const message = `${variableName(system, row)} has run to ${figure(x[row], 3)}, where its condition may only have faded into rounding.`;
  return { span: sourcesOf(system)(row).owner.span, message };
}
