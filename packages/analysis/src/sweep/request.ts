import { listed, type Message, type Model, type Selection, selectionOf } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import { readSheet } from "../study/sheet.ts";
import type { DrawOptions, ScenarioOptions, SweepOptions } from "./api.ts";
import { drawLayout } from "./draws/layout.ts";
import { valuesOf } from "./grid.ts";
import type { Layout } from "./head.ts";
import { scenarioLayout, scenarioSelections } from "./scenarios/layout.ts";

export type AnyOptions = Partial<SweepOptions & ScenarioOptions & DrawOptions>;

/** The points that were asked for. It is plain data, so that it can go to another thread. */
export interface Request {
  readonly layout: Layout;
  /** Where each parameter was named, if that was in a file. */
  readonly places?: readonly string[];
  readonly warnings?: readonly Message[];
}

/** The options that choose the points, each with those that have a meaning only beside it. */
const KINDS = { vary: [], scenarios: ["sheet"], draw: ["draws", "seed", "shares"] } as const;

export async function requestOf(compiled: CompiledModel, options: AnyOptions = {}): Promise<Request> {
  checkKind(options);
  const { model } = compiled.program;
  const { vary = {}, scenarios, draw } = options;
  if (scenarios !== undefined) {
    const sheet = await readSheet(compiled, "scenarios", scenarios, options.sheet);
    const layout = scenarioLayout(sheet, scenarioSelections(model, sheet));
    return { layout, places: sheet.columns.map(({ place }) => place), warnings: sheet.warnings };
  }
  if (draw !== undefined) return { layout: drawLayout(options as DrawOptions, selectionsOf(model, draw, "drawn")) };
  const given = Object.values(vary ?? {});
  const selections = selectionsOf(model, vary, "varied");
  return { layout: { parameters: selections.map(({ name }, at) => ({ name, values: valuesOf(name, given[at]) })) } };
}

function checkKind(options: AnyOptions): void {
  const kinds = (Object.keys(KINDS) as (keyof typeof KINDS)[]).filter((kind) => options[kind] !== undefined);
  if (kinds.length > 1)
    throw argumentError(`${listed(kinds.map((kind) => `--${kind}`))} cannot be combined.`, "Make a sweep for each.");
  for (const [kind, own] of Object.entries(KINDS)) {
    const stray = own.find((name) => options[name] !== undefined);
    if (stray !== undefined && kind !== kinds[0]) throw argumentError(`--${stray} has a meaning only with --${kind}.`);
  }
}

function selectionsOf(model: Model, given: object, verb: "varied" | "drawn"): Selection[] {
  if (typeof given !== "object" || given === null || Object.keys(given).length === 0)
    throw argumentError(
      "A sweep needs a parameter to vary, scenarios, or a parameter to draw.",
      'Give one as in { vary: { "alpha[p2]": [0.3, 0.6] } }.',
    );
  const selections = Object.keys(given).map((name) => selectionOf(model, name));
  const names = selections.map(({ name }) => name);
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice !== undefined)
    throw argumentError(`${twice} is ${verb} twice.`, verb === "varied" ? "Give all its values at once." : undefined);
  return selections;
}
