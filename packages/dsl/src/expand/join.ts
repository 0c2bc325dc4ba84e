import { conjuncts, type Expr, type ExprOf, not } from "../model/expression.ts";
import { mentions, solveFor } from "../model/guards.ts";
import { type Index, setsOf } from "../model/model.ts";
import { freeIndices } from "../model/traverse.ts";
import { Domain, indexFor, productOfSizes } from "./domain.ts";
import { type Derived, Frame } from "./frame.ts";
import type { Instance } from "./instance.ts";
import { demand, match, pairs } from "./pairs.ts";
import { rangeOf } from "./ranges.ts";
import { concatenated, gather, rowsWhere, sequence } from "./rows.ts";
import { impliedBy } from "./support.ts";
import { isLabelLike, passing } from "./tests.ts";
import { positionsOf, valuesOf } from "./values.ts";

/**
 * For each row, every combination of `indices` that passes the guards, in no set order. Equalities and sparse
 * tuples are looked up, and a product of sets is the last resort, so the work follows the size of the answer.
 */
export function join(instance: Instance, outer: Frame, indices: readonly Index[], guards: readonly Expr[]): Derived {
  return new Join(
    instance,
    outer,
    indices,
    guards.flatMap((guard) => [...impliedBy(guard), guard]),
  ).run();
}

class Join {
  private frame: Frame;
  private rows: Int32Array;
  private bound = new Map<Index, Int32Array>();

  constructor(
    private readonly instance: Instance,
    private readonly outer: Frame,
    private open: readonly Index[],
    private guards: readonly Expr[],
  ) {
    this.frame = outer;
    this.rows = sequence(outer.count);
  }

  run(): Derived {
    for (this.filter(); this.open.length > 0; this.filter()) {
      if (this.frame.count === 0) this.keep(this.rows, this.open, () => this.rows);
      else if (!(this.bySolving() || this.byTuples() || this.byMatching() || this.byAlternatives() || this.byRange()))
        this.byProduct();
    }
    return { frame: this.frame, rows: this.rows };
  }

  /** Goes on with these rows of the frame, and with a column for each index that is bound by this step. */
  private keep(rows: Int32Array, indices: readonly Index[] = [], column?: (at: number) => Int32Array): void {
    this.bound = new Map([...this.bound].map(([index, positions]) => [index, gather(positions, rows)]));
    if (column !== undefined) for (const [at, index] of indices.entries()) this.bound.set(index, column(at));
    this.open = this.open.filter((index) => !indices.includes(index));
    this.rows = gather(this.rows, rows);
    this.frame = this.outer.select(this.rows, this.bound);
  }

  private drop(guard: Expr): void {
    this.guards = this.guards.filter((other) => other !== guard);
  }

  private filter(): void {
    for (const guard of this.guards) {
      if (mentions(guard, this.open)) continue;
      const rows = passing(this.instance, guard, this.frame);
      if (rows.length < this.frame.count) this.keep(rows);
      this.drop(guard);
    }
  }

  private bySolving(): boolean {
    for (const guard of this.guards) {
      for (const index of this.open) {
        const value = solveFor(index, guard);
        if (value === undefined || mentions(value, this.open)) continue;
        const positions = positionsOf(this.instance, value, index.set, this.frame);
        const rows = rowsWhere(positions.length, (row) => positions[row] >= 0);
        this.drop(guard);
        this.keep(rows, [index], () => gather(positions, rows));
        return true;
      }
    }
    return false;
  }

  /** For a test of membership in a sparse table: which subscripts are known, and which are indices to bind. */
  private lookUp(guard: Expr): Lookup | undefined {
    if (guard.kind !== "member" || !mentions(guard, this.open)) return undefined;
    const sets = setsOf(guard.table);
    const places = guard.args.map((_, at) => at);
    const known = places.filter((at) => !mentions(guard.args[at], this.open));
    const indices: Index[] = [];
    const sought = places.filter((at) => {
      const arg = guard.args[at];
      const binds =
        arg.kind === "index" && !known.includes(at) && arg.index.set === sets[at] && !indices.includes(arg.index);
      if (binds) indices.push(arg.index);
      return binds;
    });
    const domain = this.instance.domain(guard.table);
    if (sought.length === 0 || domain.isWhole) return undefined;
    const fanOut = domain.count / productOfSizes(known.map((at) => domain.sets[at]));
    return { guard, domain, known, sought, indices, fanOut };
  }

  private byTuples(): boolean {
    const [best] = this.guards.flatMap((guard) => this.lookUp(guard) ?? []).sort((a, b) => a.fanOut - b.fanOut);
    if (best === undefined) return false;
    const { guard, known, sought, indices } = best;
    const used = [...known, ...sought];
    const usesAll = used.length === guard.args.length;
    const pick = <Item>(item: (at: number) => Item): Item[] => used.map(item);
    const sets = pick((at) => best.domain.sets[at]);
    let columns = pick((at) => best.domain.column(at));
    if (usesAll) this.drop(guard);
    else {
      const distinct = Domain.of(sets, columns, best.domain.count);
      columns = used.map((_, at) => distinct.column(at));
    }
    const keys = indexFor(sets.slice(0, known.length), columns[0].length);
    const offered = keys.add(columns.slice(0, known.length), columns[0].length);
    const wanted = known.map((at) => positionsOf(this.instance, guard.args[at], setsOf(guard.table)[at], this.frame));
    const matches = match(this.instance, keys.find(wanted, this.frame.count), offered, keys.count);
    this.keep(matches.left, indices, (at) => gather(columns[known.length + at], matches.right));
    return true;
  }

  /** An equality with open indices alone on one side, such as region[j] == region[i]. */
  private sidesOf(guard: Expr): { near: Expr; far: Expr } | undefined {
    if (guard.kind !== "compare" || guard.operator !== "==" || guard.args.every(isLabelLike)) return undefined;
    const [far, near] = mentions(guard.args[0], this.open) ? guard.args : guard.args.toReversed();
    const isApart = !mentions(near, this.open) && freeIndices(far).every((index) => this.open.includes(index));
    return isApart ? { near, far } : undefined;
  }

  private byMatching(): boolean {
    for (const guard of this.guards) {
      const sides = this.frame.count > 1 ? this.sidesOf(guard) : undefined;
      if (sides === undefined) continue;
      const indices = freeIndices(sides.far);
      const own = this.guards.filter((other) => freeIndices(other).every((index) => indices.includes(index)));
      const far = join(this.instance, Frame.UNIT, indices, own).frame;
      const codes = new Map<number, number>();
      const offered = Int32Array.from(valuesOf(this.instance, sides.far, far), (value) => {
        if (!codes.has(value)) codes.set(value, codes.size);
        return Number.isNaN(value) ? -1 : (codes.get(value) as number);
      });
      const wanted = Int32Array.from(
        valuesOf(this.instance, sides.near, this.frame),
        (value) => codes.get(value) ?? -1,
      );
      const { left, right } = match(this.instance, wanted, offered, codes.size);
      this.drop(guard);
      this.keep(left, indices, (at) => gather(far.column(indices[at]), right));
      return true;
    }
    return false;
  }

  /** `A or B` is the rows of A, and then those of B that are not in A. */
  private byAlternatives(): boolean {
    const narrows = (test: Expr): boolean =>
      this.lookUp(test) !== undefined || this.open.some((index) => solveFor(index, test) !== undefined);
    const choice = this.guards.find(
      ({ kind, args }) => kind === "or" && args.every((arg) => conjuncts(arg).some(narrows)),
    );
    if (choice === undefined) return false;
    const rest = this.guards.filter((guard) => guard !== choice);
    const { open } = this;
    const parts = choice.args.map((alternative, at) =>
      join(this.instance, this.frame, open, [...conjuncts(alternative), ...choice.args.slice(0, at).map(not), ...rest]),
    );
    this.guards = [];
    this.keep(concatenated(parts.map(({ rows }) => rows)), open, (at) =>
      concatenated(parts.map(({ frame }) => frame.column(open[at]))),
    );
    return true;
  }

  /** Inequalities on one index, such as t - 3 <= s and s < t, leave each row a run of its sorted labels. */
  private byRange(): boolean {
    const { instance, frame } = this;
    for (const index of frame.count > 1 ? this.open : []) {
      const others = this.open.filter((other) => other !== index);
      const range = rangeOf(
        instance,
        frame,
        index,
        this.guards.filter((guard) => !mentions(guard, others)),
      );
      if (range === undefined) continue;
      for (const guard of range.guards) this.drop(guard);
      const { left, right } = pairs(instance, range.first, range.end, range.rows);
      this.keep(left, [index], () => right);
      return true;
    }
    return false;
  }

  /** Takes the index that a guard is closest to using, or else all that are left. */
  private byProduct(): void {
    const waiting = this.guards.map((guard) => this.open.filter((index) => mentions(guard, [index])));
    const indices = waiting.length === 0 ? this.open : waiting.sort((a, b) => a.length - b.length)[0].slice(0, 1);
    const product = new Domain(this.instance.setsOf(indices));
    demand(this.instance, this.frame.count * product.count);
    const { left, right } = match(this.instance, new Int32Array(this.frame.count), new Int32Array(product.count), 1);
    this.keep(left, indices, (at) => gather(product.column(at), right));
  }
}

interface Lookup {
  readonly guard: ExprOf<"member">;
  readonly domain: Domain;
  readonly known: readonly number[];
  readonly sought: readonly number[];
  readonly indices: readonly Index[];
  /** How many tuples a row may expect to meet. */
  readonly fanOut: number;
}
