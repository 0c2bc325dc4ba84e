import type { Quantity } from "@clsc/dsl";
import { termSizes } from "@clsc/dsl/inspect";
import { type Linearisation, linearise, type Standing } from "@clsc/solver/linearisation";
import { exactPointOf } from "../../local/polish.ts";
import { randomNumbers } from "../../local/random.ts";
import type { Attempt, Task } from "../../solve/attempt.ts";
import { compared, FIRM, joined, type Looseness } from "./looseness.ts";
import { type Neighbours, neighboursOf } from "./neighbours.ts";

/** The factorisations of one check may load this many entries in all. */
const MOST_WORK = 2e7;

/** What can move without leaving the equilibrium. */
export class Freedom {
  /** False if the point is no equilibrium, or if the check was left out or cut short for size. */
  readonly checked: boolean;
  /** Nearby equilibria, at each of which the conditions were evaluated. */
  readonly others: readonly Float64Array[];
  /** A point that meets the conditions only because they are flat. */
  readonly blurred: Float64Array | undefined;
  /** For each place of x, whether it differs in one of them. */
  readonly moving: Uint8Array;
  private readonly known = new Map<Quantity, Looseness>();

  /** With no standing, it has found nothing. */
  constructor(
    private readonly task: Task,
    readonly standing?: Standing,
    neighbours?: Neighbours,
  ) {
    this.checked = neighbours?.isComplete ?? false;
    this.others = neighbours?.others ?? [];
    this.blurred = neighbours?.blurred;
    this.moving = new Uint8Array(task.system.unknowns.count);
    if (standing !== undefined) for (const other of this.others) markMoves(standing, other, this.moving);
  }

  /** Whether no other equilibrium was found nearby. */
  get isUnique(): boolean {
    return this.others.length === 0;
  }

  /** A flag for each element that differs between the equilibria, or undefined if none does. */
  notUnique(quantity: Quantity): Uint8Array | undefined {
    this.examine([quantity]);
    return this.known.get(quantity)?.elements;
  }

  /** Whether the sum over all the elements differs. */
  totalNotUnique(quantity: Quantity): boolean {
    this.examine([quantity]);
    return this.known.get(quantity)?.total ?? false;
  }

  /** Answers for many quantities with one visit to each point. */
  examine(quantities: readonly Quantity[]): void {
    const { standing, others, known } = this;
    const wanted = quantities.filter((quantity) => quantity.kind !== "parameter" && !known.has(quantity));
    if (standing === undefined || others.length === 0 || wanted.length === 0) return;
    const system = this.task.model.systemFor(this.task.overrides);
    const readAll = (some: readonly Quantity[], point: Float64Array): Float64Array[] =>
      some.map((quantity) => system.read(quantity, point));
    const here = readAll(wanted, standing.x);
    const sizes = termSizes(system, wanted);
    const rounding = 1e-12 + 10 * standing.error;
    for (const quantity of wanted) known.set(quantity, FIRM);
    for (const other of others) {
      const there = readAll(wanted, other);
      let shaken: Float64Array | undefined;
      for (const [at, quantity] of wanted.entries()) {
        const values = { here: here[at], there: there[at], sizes: sizes[at], rounding };
        let found = compared(values);
        if (found === FIRM) continue;
        if (quantity.kind === "variable") {
          const { offset, domain } = system.unknowns.of(quantity);
          const elements = this.moving.subarray(offset, offset + domain.count);
          found = elements.includes(1) ? { elements, total: found.total } : FIRM;
        } else {
          shaken ??= between(standing.x, other);
          found = compared(values, system.read(quantity, shaken));
        }
        known.set(quantity, joined(known.get(quantity) ?? FIRM, found));
      }
    }
  }
}

/** The attempt must be solved, its data the present ones, and its solver idle. */
export function freedomOf(attempt: Attempt): Freedom {
  const { model, system, options } = attempt;
  const x = exactPointOf(attempt);
  if (x === undefined) return new Freedom(attempt);
  return freedomAt(attempt, linearise(model.solverOf(system), system, x), options.checks === "all");
}

/** With `always`, it takes as long as it takes. */
export function freedomAt(task: Task, linearisation: Linearisation, always: boolean): Freedom {
  const { standing, jacobian } = linearisation;
  if (standing.x.length === 0) return new Freedom(task, standing, { others: [], isComplete: true });
  const factorisations = always ? Infinity : Math.max(12, MOST_WORK / (jacobian.entries.length + 1));
  return new Freedom(task, standing, neighboursOf(task.system, linearisation, { factorisations }));
}

function markMoves({ x, columns }: Standing, other: Float64Array, moving: Uint8Array): void {
  let farthest = 0;
  for (let i = 0; i < x.length; i++) {
    if (other[i] !== x[i] && columns[i] > 0) farthest = Math.max(farthest, Math.abs(other[i] - x[i]) / columns[i]);
  }
  for (let i = 0; i < x.length; i++) if (Math.abs(other[i] - x[i]) > 1e-7 * farthest * columns[i]) moving[i] = 1;
}

/** Each variable goes a random part of its way, so that nothing cancels. */
function between(x: Float64Array, other: Float64Array): Float64Array {
  const random = randomNumbers(0);
  return x.map((value, i) => value + random() * (other[i] - value));
}
