import { isArithmetic } from "../derive/partial.ts";
import { type Expr, input } from "../model/expression.ts";
import type { Label } from "../model/label.ts";
import { type Index, type ModelSet, setsOf, type Table } from "../model/model.ts";
import { Tape } from "../tape/tape.ts";
import { indexFor } from "./domain.ts";
import { Frame } from "./frame.ts";
import type { Instance } from "./instance.ts";

// Data that shape the model (subscripts, tests, the ends of ranges) are worked out here, once. A value that is
// missing reads as NaN, since `validate` has already made sure that nothing depends on it.

export function numberOf(label: Label): number {
  return typeof label === "number" ? label : Number.NaN;
}

export function valuesOf(instance: Instance, expr: Expr, frame: Frame): Float64Array {
  const values = new Float64Array(frame.count);
  if (frame.count === 0) return values;
  switch (expr.kind) {
    case "number":
      return values.fill(expr.value);
    case "label":
      return values.fill(numberOf(expr.label));
    case "card":
      return values.fill(instance.domain(expr.set).count);
    case "given":
      return valuesOf(instance, expr.args[0], frame);
    case "index": {
      const [labels, column] = [instance.labels(expr.index.set), frame.column(expr.index)];
      return values.map((_, row) => numberOf(labels.label(column[row])));
    }
    case "ord":
      return Float64Array.from(positionsOf(instance, expr.args[0], expr.set, frame), (at) =>
        at < 0 ? Number.NaN : at + 1,
      );
    case "ref":
      return instance.shapingValues(expr, frame);
    case "if":
    case "sum":
    case "prod":
      return instance.foldedValues(expr, frame);
    default:
      return calculated(instance, expr, frame, values);
  }
}

function calculated(instance: Instance, expr: Expr, frame: Frame, values: Float64Array): Float64Array {
  const leaves: Float64Array[] = [];
  const overInputs = (node: Expr): Expr => {
    if (isArithmetic(node)) return { ...node, args: node.args.map(overInputs) };
    return node.kind === "number" ? node : input(leaves.push(valuesOf(instance, node, frame)) - 1);
  };
  if (!isArithmetic(expr)) throw new Error(`'${expr.kind}' has no value`);
  const formula = overInputs(expr);
  new Tape([formula], leaves.length).run(
    frame.count,
    (at, registers, offset, first, count) => registers.set(leaves[at].subarray(first, first + count), offset),
    (_, results, offset, first, count) => values.set(results.subarray(offset, offset + count), first),
  );
  return values;
}

/** Where a subscript falls in a set, or −1. */
export function positionsOf(instance: Instance, subscript: Expr, set: ModelSet, frame: Frame): Int32Array {
  if (subscript.kind === "index" && subscript.index.set === set) return frame.column(subscript.index);
  const labels = instance.labels(set);
  const positions = new Int32Array(frame.count);
  if (subscript.kind === "label") return positions.fill(labels.position(subscript.label));
  if (subscript.kind === "index") {
    const own = instance.labels(subscript.index.set);
    return frame.column(subscript.index).map((position) => labels.position(own.label(position)));
  }
  const values = valuesOf(instance, subscript, frame);
  for (let row = 0; row < frame.count; row++) positions[row] = labels.position(values[row]);
  return positions;
}

/** The table's element at these subscripts, or −1. */
export function elementsOf(instance: Instance, table: Table, subscripts: readonly Expr[], frame: Frame): Int32Array {
  const columns = setsOf(table).map((set, at) => positionsOf(instance, subscripts[at], set, frame));
  return instance.domain(table).find(columns, frame.count);
}

/** The distinct combinations of some indices, and which of them each row has. */
export function projected(
  instance: Instance,
  frame: Frame,
  indices: readonly Index[],
): { distinct: Frame; numbers: Int32Array } {
  const tuples = indexFor(instance.setsOf(indices), frame.count);
  const numbers = tuples.add(
    indices.map((index) => frame.column(index)),
    frame.count,
  );
  const columns = indices.map((_, at) => tuples.column(at));
  return { distinct: Frame.of(tuples.count, indices, columns), numbers };
}
