import { argumentError } from "../model-error.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import { checkOptions } from "../solve/options.ts";
import { overridesOf } from "../solve/overrides.ts";
import { readSheet, scenariosOf } from "../study/sheet.ts";
import type { FitOptions } from "./api.ts";
import { columnsOf } from "./columns.ts";
import { occasionsOf } from "./occasions.ts";
import { outcomeOf } from "./outcome.ts";
import { FitResult } from "./result.ts";
import { RowSolver } from "./rows.ts";
import { unknownsOf } from "./unknowns.ts";

/** Least squares through the equilibrium. It must be the model's turn. */
export async function fit(model: CompiledModel, options: FitOptions): Promise<FitResult> {
  if (options?.to === undefined)
    throw argumentError("A fit needs observations.", 'Give them as in { to: "years.csv" }.');
  checkOptions(options);
  const { method, backend = "float64", tolerance, tau, start, signal, timeLimit } = options;
  const relative = Boolean(options.relative);
  const fixed = [...model.overrides, ...overridesOf(model.program.model, options.set ?? {})];
  const unknowns = unknownsOf(model.systemFor(fixed), options.estimate);
  const sheet = await readSheet(model, "to", options.to, options.sheet);
  const rows = new RowSolver(unknowns, { method, backend, tolerance, tau, start, signal, timeLimit });
  const columns = columnsOf(model, sheet);
  const occasions = occasionsOf(sheet, columns, { model, fixed, unknowns, relative });

  const { status, sumOfSquares, warnings, ...outcome } = await outcomeOf(occasions, rows, options);
  const all = [...model.warnings, ...sheet.warnings, ...warnings];
  const summary = {
    status,
    sumOfSquares,
    observations: occasions.reduce((count, { observations }) => count + observations.length, 0),
    relative,
    ...outcome,
    scenarios: scenariosOf(sheet.names, columns.settings),
    warnings: all,
  };
  return new FitResult(summary, model, fixed);
}
