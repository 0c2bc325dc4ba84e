import { COMPARISONS } from "../model/comparisons.ts";
import type { Expr, ExprOf } from "../model/expression.ts";
import type { Derived, Frame } from "./frame.ts";
import type { Instance } from "./instance.ts";
import { gather, rowsWhere, sequence } from "./rows.ts";
import { elementsOf, positionsOf, valuesOf } from "./values.ts";

export function isLabelLike({ kind }: Expr): boolean {
  return kind === "index" || kind === "label";
}

/** The rows at which a condition on data holds, in order. */
export function passing(instance: Instance, test: Expr, frame: Frame): Int32Array {
  const { count } = frame;
  if (count === 0) return new Int32Array(0);
  switch (test.kind) {
    case "not":
      return others(passing(instance, test.args[0], frame), count);
    case "and":
      return test.args.reduce(
        (rows, part) => gather(rows, passing(instance, part, narrowed(frame, rows))),
        sequence(count),
      );
    case "or": {
      const failing = (rows: Int32Array, part: Expr): Int32Array =>
        gather(rows, others(passing(instance, part, narrowed(frame, rows)), rows.length));
      return others(test.args.reduce(failing, sequence(count)), count);
    }
    case "member": {
      const elements = elementsOf(instance, test.table, test.args, frame);
      return rowsWhere(count, (row) => elements[row] >= 0);
    }
    case "compare": {
      const [left, right] = test.args.map((side) => comparand(instance, test, side, frame));
      const holds = COMPARISONS[test.operator];
      return rowsWhere(count, (row) => holds(left[row], right[row]));
    }
    default:
      throw new Error(`'${test.kind}' is not a condition`);
  }
}

/** The rows that pass a test, and those that fail it. */
export function split(instance: Instance, test: Expr, frame: Frame): [Derived, Derived] {
  const yes = passing(instance, test, frame);
  const no = others(yes, frame.count);
  return [
    { frame: narrowed(frame, yes), rows: yes },
    { frame: narrowed(frame, no), rows: no },
  ];
}

function narrowed(frame: Frame, rows: Int32Array): Frame {
  return rows.length === frame.count ? frame : frame.select(rows);
}

function others(rows: Int32Array, count: number): Int32Array {
  let next = 0;
  return rowsWhere(count, (row) => rows[next] !== row || ++next < 0);
}

/** The values of one side of a test. Labels are compared by their positions in one set, and all else as numbers. */
export function comparand(
  instance: Instance,
  test: ExprOf<"compare">,
  side: Expr,
  frame: Frame,
): Int32Array | Float64Array {
  const { args, operator } = test;
  const isEquality = operator === "==" || operator === "!=";
  if (args.every(isLabelLike)) {
    const set = args.find((arg) => arg.kind === "index")?.index.set ?? (isEquality ? undefined : test.set);
    if (set !== undefined && (isEquality || !instance.labels(set).isNumeric))
      return positionsOf(instance, side, set, frame);
    const [left] = args;
    if (isEquality && left.kind === "label" && side.kind === "label")
      return new Int32Array(frame.count).fill(left.label === side.label ? 0 : 1);
  }
  return valuesOf(instance, side, frame);
}
