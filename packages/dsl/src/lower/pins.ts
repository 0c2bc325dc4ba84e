import { indexFor } from "../expand/domain.ts";
import type { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { type Groups, groupsOf } from "../expand/rows.ts";
import type { TupleIndex } from "../expand/tuple-index.ts";
import { conjuncts, type Expr } from "../model/expression.ts";
import type { Label } from "../model/label.ts";
import type { Index } from "../model/model.ts";

/**
 * Looks up the rows of a frame that pass a test such as `i == 17`. The slope of a cost in x[1], x[2] and so on has one
 * such test for each of its terms, and trying each on every row would take the square of their number.
 */
export class PinnedRows {
  private readonly lookups: { indices: readonly Index[]; tuples: TupleIndex; groups: Groups }[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly frame: Frame,
  ) {}

  /** Undefined unless the test only says which labels some indices have. */
  passing(test: Expr): Int32Array | undefined {
    const indices: Index[] = [];
    const labels: Label[] = [];
    for (const part of conjuncts(test)) {
      if (part.kind !== "compare" || part.operator !== "==") return undefined;
      const [index, label] = part.args[0].kind === "index" ? part.args : part.args.toReversed();
      if (index.kind !== "index" || label.kind !== "label") return undefined;
      indices.push(index.index);
      labels.push(label.label);
    }
    const { tuples, groups } = this.lookupOf(indices);
    const columns = indices.map(({ set }, at) => Int32Array.of(this.instance.labels(set).position(labels[at])));
    const [group] = tuples.find(columns, 1);
    return group < 0 ? new Int32Array(0) : groups.rows.slice(groups.start[group], groups.start[group + 1]);
  }

  private lookupOf(indices: readonly Index[]): { tuples: TupleIndex; groups: Groups } {
    const known = this.lookups.find(
      (each) => each.indices.length === indices.length && each.indices.every((index, at) => index === indices[at]),
    );
    if (known !== undefined) return known;
    const { frame } = this;
    const tuples = indexFor(this.instance.setsOf(indices), frame.count);
    const numbers = tuples.add(
      indices.map((index) => frame.column(index)),
      frame.count,
    );
    const lookup = { indices, tuples, groups: groupsOf(numbers, tuples.count) };
    this.lookups.push(lookup);
    return lookup;
  }
}
