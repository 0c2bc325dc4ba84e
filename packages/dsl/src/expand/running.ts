import { productOf } from "../model/algebra.ts";
import { type Expr, type ExprOf, indexed } from "../model/expression.ts";
import { mentions } from "../model/guards.ts";
import { binding, freeIndices, renewed } from "../model/traverse.ts";
import type { Derived, Frame } from "./frame.ts";
import type { Instance } from "./instance.ts";
import { join } from "./join.ts";
import { gather, gatherValues, groupsOf, rowsWhere } from "./rows.ts";
import { growthOf, type RunningForm } from "./running-form.ts";
import { supportOf } from "./support.ts";
import { comparand } from "./tests.ts";
import { cutOf, sortedByKey } from "./thresholds.ts";
import { projected } from "./values.ts";

/** A running total with each of its terms once. A row's total is its own terms, plus `growth` times the total before. */
export interface Running {
  /** The frame's rows, each after the one that it goes on from. */
  readonly order: Int32Array;
  /** Each term, with the first row that holds it. */
  readonly terms: Derived;
  /** The rows that go on from another, in order. `growth` is over this frame. */
  readonly links: Derived;
  readonly before: Int32Array;
  readonly growth: Expr;
}

/** Terms that fail the tests in `support` are left out. */
export function runningOf(
  instance: Instance,
  sum: ExprOf<"sum">,
  form: RunningForm,
  frame: Frame,
  support = supportOf(instance, sum.args[0]),
): Running {
  const { threshold, guards, clocks } = form;
  const { indices } = sum;
  const [body] = sum.args;
  const apart = [...new Set([body, threshold.key, ...guards].flatMap(freeIndices))];
  const series = projected(
    instance,
    frame,
    apart.filter((index) => !indices.includes(index) && !clocks.includes(index)),
  );
  const all = join(instance, series.distinct, indices, [
    ...guards,
    ...support.filter((test) => !mentions(test, clocks)),
  ]);
  const sorted = sortedByKey(instance, threshold, all.frame);
  const { start, rows: places } = groupsOf(gather(all.rows, sorted.rows), series.distinct.count);
  const keys = gatherValues(sorted.keys, places);

  // How many of its series' terms each row holds, counted from the end at which they pass.
  const limits = comparand(instance, threshold.test, threshold.limit, frame);
  const lengths = series.numbers.map((own, row) => {
    const cut = cutOf(threshold, limits[row], keys, start[own], start[own + 1]);
    return threshold.isUpper ? cut - start[own] : start[own + 1] - cut;
  });
  const byLength = groupsOf(lengths, keys.length + 1).rows;
  const order = gather(byLength, groupsOf(gather(series.numbers, byLength), series.distinct.count).rows);

  const holders = new Int32Array(keys.length).fill(-1);
  const previous = new Int32Array(frame.count).fill(-1);
  for (let at = 0; at < order.length; at++) {
    const row = order[at];
    const own = series.numbers[row];
    const held = at > 0 && series.numbers[order[at - 1]] === own ? lengths[order[at - 1]] : 0;
    if (held > 0) previous[row] = order[at - 1];
    for (let term = held; term < lengths[row]; term++)
      holders[threshold.isUpper ? start[own] + term : start[own + 1] - 1 - term] = row;
  }

  const reached = rowsWhere(keys.length, (term) => holders[term] >= 0);
  const [rows, picked] = [gather(holders, reached), gather(sorted.rows, gather(places, reached))];
  const inner = new Map(indices.map((index) => [index, gather(all.frame.column(index), picked)]));
  const linked = order.filter((row) => previous[row] >= 0);
  const before = gather(previous, linked);
  const earlier = renewed(clocks).indices;
  const then = new Map(earlier.map((index, at) => [index, gather(frame.column(clocks[at]), before)]));
  return {
    order,
    terms: { frame: frame.select(rows, inner), rows },
    links: { frame: frame.select(linked, then), rows: linked },
    before,
    growth: productOf(growthOf(body, indices, clocks, binding(clocks, earlier.map(indexed))) ?? []),
  };
}
