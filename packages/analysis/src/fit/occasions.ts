import { hasStages, type Override, plural, Refusal } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import { CompiledModel } from "../solve/compiled-model.ts";
import { atPlace, type Sheet } from "../study/sheet.ts";
import { elementOf, type Observed, type Setting, type SortedColumns } from "./columns.ts";
import { overlap, type Unknown } from "./unknowns.ts";

export interface Observation {
  readonly column: Observed;
  readonly value: number;
  /** What its difference is multiplied by. */
  readonly weight: number;
}

/** A row of the table in which something was observed. */
export interface Occasion {
  readonly name: string;
  readonly row: number;
  /** Rows whose settings give the model another shape each keep a compilation of their own. */
  readonly model: CompiledModel;
  readonly isStaged: boolean;
  /** All but the estimates. */
  readonly overrides: readonly Override[];
  readonly observations: readonly Observation[];
}

export interface Setup {
  readonly model: CompiledModel;
  /** The model's own, and those of `set`. */
  readonly fixed: readonly Override[];
  readonly unknowns: readonly Unknown[];
  readonly relative: boolean;
}

export function overridesAt(unknowns: readonly Unknown[], values: ArrayLike<number>): Override[] {
  return unknowns.map(({ selection }, at) => ({ selection, value: values[at] }));
}

/** Refuses all that is wrong with the table, before anything is solved. */
export function occasionsOf(sheet: Sheet, { settings, observed }: SortedColumns, setup: Setup): Occasion[] {
  const { model, fixed, unknowns, relative } = setup;
  const starts = overridesAt(
    unknowns,
    unknowns.map(({ start }) => start),
  );
  for (const setting of settings) refuseEstimated(setting, unknowns);
  for (const start of starts) refuseCounts(model, fixed, start);
  const { instance } = model.systemFor(fixed);
  const shaping = ({ selection }: Pick<Override, "selection">): boolean => instance.isStructural(selection.parameter);
  if (!settings.some(shaping))
    for (const { place, selection } of settings) atPlace(place, () => instance.elementsIn(selection));

  const models = new Map<string, CompiledModel>([["", model]]);
  const occasions = sheet.names.flatMap((name, row): Occasion[] => {
    const place = `${sheet.source}, scenario '${name}'`;
    const filled = ({ values }: Setting | Observed): boolean => !Number.isNaN(values[row]);
    const observations = observed.filter(filled).map((column) => observationOf(column, row, place, relative));
    if (observations.length === 0) return [];
    const own = settings.filter(filled).map(({ selection, values }) => ({ selection, value: values[row] }));
    const overrides = [...fixed, ...own];
    const shape = own
      .filter(shaping)
      .map(({ selection, value }) => `${selection.name}=${value}`)
      .join();
    const compiled =
      models.get(shape) ?? atPlace(place, () => new CompiledModel(model.root, model.sources, model.program, overrides));
    models.set(shape, compiled);
    const system = atPlace(place, () => compiled.systemFor([...overrides, ...starts]));
    for (const { column } of observations) atPlace(column.place, () => elementOf(system, column));
    return [{ name, row, model: compiled, isStaged: hasStages(system.model), overrides, observations }];
  });

  const count = occasions.reduce((sum, { observations }) => sum + observations.length, 0);
  if (count >= unknowns.length) return occasions;
  throw argumentError(
    `${sheet.source} has ${plural(count, "observation")}, fewer than the ${plural(unknowns.length, "estimate")}.`,
    observed.length === 0
      ? "Its columns all name parameters. Head those that were observed with the names of results."
      : "Estimate fewer parameters, or add rows or columns of observations.",
  );
}

function observationOf(column: Observed, row: number, place: string, relative: boolean): Observation {
  const value = column.values[row];
  if (!Number.isFinite(value)) throw argumentError(`${place}: the observation of ${column.name} is infinite.`);
  if (relative && value === 0)
    throw argumentError(
      `${place}: ${column.name} is 0, so a difference cannot be divided by it.`,
      "Leave out --relative, or empty that cell.",
    );
  return { column, value, weight: relative ? 1 / value : 1 };
}

function refuseEstimated({ place, name, selection }: Setting, unknowns: readonly Unknown[]): void {
  const estimated = unknowns.find((each) => overlap(each.selection, selection))?.selection;
  if (estimated === undefined) return;
  throw argumentError(`${place}: this column sets ${name}, so ${estimated.name} cannot be estimated.`);
}

/** A parameter such as the size of a set can take only whole numbers. */
function refuseCounts(model: CompiledModel, fixed: readonly Override[], { selection, value }: Override): void {
  if (!Number.isInteger(value) || !model.systemFor(fixed).instance.isStructural(selection.parameter)) return;
  const takes = (nudge: number): boolean => {
    try {
      model.systemFor([...fixed, { selection, value: value + nudge }]);
      return true;
    } catch (thrown) {
      if (thrown instanceof Refusal) return false;
      throw thrown;
    }
  };
  if (takes(1e-6) || takes(-1e-6)) return;
  throw argumentError(
    `${selection.name} shapes the model's sets or subscripts, so it cannot be estimated.`,
    "Fit the other parameters at each of its values, given with --set, and compare the sums of squares.",
  );
}
