import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import type { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { sequence } from "../expand/rows.ts";
import type { Expr } from "../model/expression.ts";
import type { Parameter, ValueList } from "../model/model.ts";
import { dataFault } from "./faults.ts";
import { binderKeys } from "./sets.ts";

/** Pairs each item of a nested list with the elements that take it. The frame's rows are in the binders' order. */
export function listValues(
  instance: Instance,
  parameter: Parameter,
  list: ValueList,
  frame: Frame,
): { item: Expr; rows: Int32Array }[] {
  const { binders, agent } = parameter;
  const levels = binderKeys(instance, parameter, frame);
  const assigned: { item: Expr; rows: Int32Array }[] = [];
  const faults: Diagnostic[] = [];

  /** The rows from `first` to `last` in runs of one key. */
  const runs = (level: number, first: number, last: number): [number, number][] => {
    const found: [number, number][] = [];
    for (let row = first; row < last; row++) {
      if (row === first || levels[level].keys[row] !== levels[level].keys[row - 1]) found.push([row, row]);
      found[found.length - 1][1] = row + 1;
    }
    return found;
  };

  const assign = (item: ValueList | Expr, level: number, first: number, last: number): void => {
    if ((item.kind === "list") !== level < binders.length) {
      faults.push(dataFault.listDepth(item.span ?? parameter.span, parameter, binders[level]));
    } else if (item.kind !== "list") assigned.push({ item, rows: sequence(last - first, first) });
    else {
      // Where a `where` leaves members out, the list may have a value for all of them or only for the rest.
      const { keys, size } = levels[level];
      const present = runs(level, first, last);
      const { length } = item.items;
      if (length !== size && length !== present.length)
        faults.push(dataFault.listLength(item.span, parameter, length, binders[level], size));
      else
        for (const [rank, run] of present.entries())
          assign(item.items[length === size ? keys[run[0]] : rank], level + 1, ...run);
    }
  };

  // A list with no level for the agent's own indices gives every agent the same values.
  const shared =
    agent !== undefined && depthOf(list) === binders.length - agent.binders.length ? agent.binders.length : 0;
  const repeat = (level: number, first: number, last: number): void => {
    if (level === shared) assign(list, level, first, last);
    else for (const run of runs(level, first, last)) repeat(level + 1, ...run);
  };
  repeat(0, 0, frame.count);
  if (faults.length > 0) throw new Refusal(faults.slice(0, 5));
  return assigned;
}

function depthOf({ items: [first] }: ValueList): number {
  return first?.kind === "list" ? 1 + depthOf(first) : 1;
}
