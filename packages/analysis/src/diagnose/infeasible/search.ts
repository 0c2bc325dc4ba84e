import type { System } from "@clsc/dsl";
import type { Budget } from "../budget.ts";
import type { Failure } from "../failure.ts";
import { type Conflict, provenConflict } from "./conflict.ts";
import { descend, type Impasse } from "./descent.ts";
import { atOnce, leastViolation, within } from "./least-violation.ts";
import { Excerpt, type Linearisation, linearise } from "./linearisation.ts";
import { curvedRows, requirementsOf, violationOf } from "./requirements.ts";

const SAMPLES = 8;
const MOST_ATTEMPTS = 3;
/** A conflict that needs most of a large model's rows is not made any clearer by trying each in turn. */
const MOST_TESTS = 150;
const TRIMMING = 5e6;
const FEW_ITERATIONS = 40;

export interface Conflicts {
  readonly first: Conflict;
  /** One among the rest, if there is one. */
  readonly next?: Conflict;
}

/** A conflict among the linear requirements, with a proof. One that is known already is only made smaller. */
export async function linearConflicts(
  failure: Failure,
  budget: Budget,
  known?: Conflict,
): Promise<Conflicts | undefined> {
  const { system } = failure;
  const at = linearise(failure, nearestToZero(system));
  const test = async (rows: readonly number[]): Promise<Conflict | undefined> => {
    if (budget.ranOut || rows.every((row) => violationOf(system, row, at.f[row]) === 0)) return undefined;
    const excerpt = new Excerpt(failure, at, rows);
    const compromise = await within(budget, excerpt, leastViolation(system, excerpt, 0));
    return compromise && provenConflict(excerpt, compromise);
  };
  const whole = known ?? (await test(linearRows(failure, at)));
  if (whole === undefined) return undefined;
  budget.cutTo(TRIMMING);
  const first = await reduced(failure, whole, test);
  const taken = new Set(first.rows);
  const rest = await test(whole.rows.filter((row) => !taken.has(row)));
  return { first, next: rest && (await reduced(failure, rest, test)) };
}

/** Such a conflict, with no search for its smallest part. */
export function conflictAtOnce(failure: Failure): Conflict | undefined {
  const { system } = failure;
  const at = linearise(failure, nearestToZero(system));
  const rows = linearRows(failure, at);
  if (rows.every((row) => violationOf(system, row, at.f[row]) === 0)) return undefined;
  const excerpt = new Excerpt(failure, at, rows);
  return provenConflict(excerpt, atOnce(leastViolation(system, excerpt, 0), FEW_ITERATIONS));
}

export function nearestToZero({ lower, upper }: System): Float64Array {
  return lower.map((least, i) => Math.max(least, Math.min(upper[i], 0)));
}

function linearRows({ system, jacobian }: Failure, at: Linearisation): number[] {
  const curved = curvedRows(system, jacobian.auxiliaryOrder);
  return requirementsOf(system).filter((row) => !curved[row] && Number.isFinite(at.f[row]));
}

/** Requirements that a descent failed to meet from every one of several starts. */
export async function nonlinearConflicts(failure: Failure, budget: Budget): Promise<Conflicts | undefined> {
  const { system, jacobian } = failure;
  const [curved, all] = [curvedRows(system, jacobian.auxiliaryOrder), requirementsOf(system)];
  if (!all.some((row) => curved[row]) || !budget.allows(100, jacobian.entries.length)) return undefined;
  const starts: Linearisation[] = [];
  for (let number = 0; number <= SAMPLES; number++) {
    const start = linearise(failure, number < SAMPLES ? failure.sample(number) : failure.x, starts[0]);
    if (all.every((row) => Number.isFinite(start.f[row]))) starts.push(start);
  }
  const test = async (rows: readonly number[], { at }: Pick<Impasse, "at">): Promise<Impasse | undefined> => {
    const ending = await descend(failure, rows, at, budget);
    return typeof ending === "string" ? undefined : ending;
  };
  for (const start of starts.slice(0, MOST_ATTEMPTS)) {
    const whole = await descend(failure, all, start, budget);
    if (whole === "met") return undefined;
    if (whole === "unknown") continue;
    const first = await reduced(failure, whole, test);
    let isMet = false;
    for (const other of starts) isMet ||= (await descend(failure, first.rows, other, budget)) === "met";
    if (!isMet && budget.allows(1, jacobian.entries.length)) return { first };
  }
  return undefined;
}

/** Drops rows for as long as the rest still conflict: whole declarations first, and then ever shorter runs. */
async function reduced<Found extends Conflict>(
  { system }: Failure,
  whole: Found,
  test: (rows: readonly number[], before: Found) => Promise<Found | undefined>,
): Promise<Found> {
  let [conflict, tests] = [whole, 0];
  const drop = async (isDropped: (row: number) => boolean): Promise<void> => {
    const rest = conflict.rows.filter((row) => !isDropped(row));
    if (rest.length === 0 || rest.length === conflict.rows.length || ++tests > MOST_TESTS) return;
    conflict = (await test(rest, conflict)) ?? conflict;
  };
  for (const { offset, domain } of system.unknowns.runs.toReversed())
    await drop((row) => row >= offset && row < offset + domain.count);
  for (let length = conflict.rows.length; length > 1 && tests < MOST_TESTS; ) {
    const { rows } = conflict;
    length = Math.ceil(Math.min(length, rows.length) / 2);
    for (let end = rows.length; end > 0 && tests < MOST_TESTS; end -= length)
      await drop((row) => row >= rows[Math.max(0, end - length)] && row <= rows[end - 1]);
  }
  return conflict;
}
