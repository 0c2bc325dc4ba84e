import { NAN_SLOT, type Stage, ZERO_SLOT } from "../evaluate/stage.ts";
import { Domain } from "../expand/domain.ts";
import { Frame } from "../expand/frame.ts";
import { concatenated, sequence } from "../expand/rows.ts";
import type { Expr } from "../model/expression.ts";
import type { Definition, Parameter } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";
import { constantOf } from "../tape/constants.ts";
import { fileValues } from "./file-values.ts";
import type { DataInstance } from "./instance.ts";
import { listValues } from "./list-values.ts";
import { selected } from "./overrides.ts";
import { domainOfFamily } from "./sets.ts";
import { validate } from "./validate.ts";

/** Where a quantity's values are kept. */
export interface Stored {
  readonly domain: Domain;
  /** Element e is in slot start + e. */
  readonly start: number;
  /** The slot that is read where there is no element. */
  readonly absent: number;
}

export interface StoredData extends Stored {
  readonly stage: Stage;
  /** Whether some elements are there only because they are overridden. */
  readonly isWidened: boolean;
}

/**
 * Builds the stage that computes a parameter, or a let that uses only data. `announce` is told where the values will
 * be before any formula is lowered, since a formula may read other elements.
 */
export function storeData(
  instance: DataInstance,
  quantity: Parameter | Definition,
  announce: (data: StoredData) => void,
): StoredData {
  const value = quantity.kind === "definition" ? quantity.body : (quantity.value ?? quantity.fallback);
  const absent = absentSlot(instance, quantity);
  if (quantity.kind === "parameter" && value?.kind === "file")
    return storeListed(instance, quantity, value, absent, announce);

  const domain = domainOfFamily(instance, quantity);
  const frame = domain.frame(quantity.indices);
  const storedIn = (stage: Stage): StoredData => ({ domain, start: stage.start, absent, stage, isWidened: false });
  const stage = instance.lowering.stage("data", domain.count, (stage) => {
    announce(storedIn(stage));
    const compute = (formula: Expr, at: Frame, targets: Int32Array): void => {
      validate(instance, formula, at);
      instance.lowering.add(stage, instance.safeForms.of(formula), { frame: at, targets });
    };
    if (quantity.kind === "parameter" && value?.kind === "list") {
      stage.base = new Float64Array(domain.count);
      for (const { item, rows } of listValues(instance, quantity, value, frame)) {
        const constant = constantOf(item);
        if (constant === undefined) compute(item, frame.select(rows), sequence(rows.length, stage.start + rows[0]));
        else stage.base.fill(constant, rows[0], rows[0] + rows.length);
      }
    } else if (domain.count === 1 && value?.kind === "number") stage.base = Float64Array.of(value.value);
    else compute(value as Expr, frame, sequence(domain.count, stage.start));
  });
  return storedIn(stage);
}

function absentSlot(instance: DataInstance, quantity: Parameter | Definition): number {
  if (quantity.kind === "definition") return ZERO_SLOT;
  if (quantity.fallback === undefined) return NAN_SLOT;
  validate(instance, quantity.fallback, Frame.UNIT);
  return instance.lowering.slotsOf(quantity.fallback, Frame.UNIT)[0];
}

/** Only the elements that a file or an override lists are kept, since the declared ones may be far too many. */
function storeListed(
  instance: DataInstance,
  parameter: Parameter,
  source: FileSource,
  absent: number,
  announce: (data: StoredData) => void,
): StoredData {
  const { indices } = parameter;
  const read = fileValues(instance, parameter, source);
  const overridden = instance.overrides.filter(({ selection }) => selection.parameter === parameter);
  const frames = [read.frame, ...overridden.map(({ selection }) => selected(instance, selection))];
  const columns = indices.map((index) => concatenated(frames.map((frame) => frame.column(index))));
  const rows = frames.reduce((total, { count }) => total + count, 0);
  const domain = Domain.of(instance.setsOf(indices), columns, rows);
  const isWidened = domain.count > read.frame.count;
  const storedIn = (stage: Stage): StoredData => ({ domain, start: stage.start, absent, stage, isWidened });
  const stage = instance.lowering.stage("data", domain.count, (stage) => {
    announce(storedIn(stage));
    stage.base = read.values;
  });
  return storedIn(stage);
}
