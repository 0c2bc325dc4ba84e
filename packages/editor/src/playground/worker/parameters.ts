import { type LoadedModel, type Overrides, overridesOf } from "@clsc/analysis";
import {
  elementName,
  type Label,
  type Model,
  type Parameter,
  parseElement,
  Refusal,
  type System,
  selectionOf,
} from "@clsc/dsl";
import type { Control, ParameterView } from "../protocol.ts";
import { selectionText } from "../selection.ts";

/** A parameter with no more elements than this has a control for each. */
const MOST_LISTED = 12;
const MOST_SUGGESTED_LABELS = 100;

type Instance = System["instance"];

/** Every parameter with its values under `set`. A large one has one control for the whole, beside those `picked`. */
export function parameterViews(loaded: LoadedModel, set: Overrides, picked: readonly string[]): ParameterView[] {
  const { model } = loaded.program;
  const { instance } = loaded.systemFor([...loaded.overrides, ...overridesOf(model, set)]);
  return model.parameters.map((parameter) => {
    const { name, description, indices } = parameter;
    const listed = fewElements(instance, parameter)?.map((labels) => selectionText(name, labels));
    const usual = listed ? controlsOf(instance, model, listed).controls : [wholeControl(instance, parameter)];
    const own = picked.filter((text) => parseElement(text)?.name === name);
    const { controls, fault } = controlsOf(instance, model, own);
    const more = controls.filter((control) => !usual.some((each) => each.name === control.name));
    const subscripts = instance.setsOf(indices).map((labels, at) => ({
      set: indices[at].set.name,
      labels: Array.from({ length: Math.min(labels.size, MOST_SUGGESTED_LABELS) }, (_, k) => String(labels.label(k))),
    }));
    const isStructural = instance.isStructural(parameter);
    return { name, description, isStructural, subscripts, fault, controls: [...usual, ...more] };
  });
}

/** The stored elements leave out those that have only the default, so there the whole product is tried. */
function fewElements(instance: Instance, parameter: Parameter): Label[][] | undefined {
  const domain = instance.domain(parameter);
  if (parameter.fallback === undefined) {
    return domain.count > MOST_LISTED ? undefined : Array.from({ length: domain.count }, (_, at) => domain.labels(at));
  }
  if (domain.sets.reduce((product, { size }) => product * Math.max(1, size), 1) > MOST_LISTED) return undefined;
  return domain.sets.reduce<Label[][]>(
    (tuples, set) => tuples.flatMap((tuple) => Array.from({ length: set.size }, (_, at) => [...tuple, set.label(at)])),
    [[]],
  );
}

function controlsOf(
  instance: Instance,
  model: Model,
  names: readonly string[],
): { controls: Control[]; fault?: string } {
  const controls = new Map<string, Control>();
  let fault: string | undefined;
  for (const name of names) {
    try {
      const selection = selectionOf(model, name);
      const elements = instance.within(selection.parameter, () => instance.elementsIn(selection));
      const { start, absent } = instance.data(selection.parameter);
      const values = Float64Array.from(elements, (at) => instance.store.values[at < 0 ? absent : start + at]);
      controls.set(selection.name, { name: selection.name, ...extentOf(values) });
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      fault = thrown.diagnostics.map(({ message, fix = "" }) => `${message} ${fix}`.trim()).join(" ");
    }
  }
  return { controls: [...controls.values()], fault };
}

/** From the stored values, since the declared elements may be far too many to list. */
function wholeControl(instance: Instance, parameter: Parameter): Control {
  const { domain, start, absent } = instance.data(parameter);
  const { values } = instance.store;
  const { low, high } = extentOf(values.subarray(start, start + domain.count));
  const hasGaps = parameter.fallback !== undefined && parameter.guards.length === 0 && !domain.isWhole;
  const stars = parameter.indices.map(() => "*");
  const known = [...(domain.count > 0 ? [low, high] : []), ...(hasGaps || domain.count === 0 ? [values[absent]] : [])];
  return { name: elementName(parameter.name, stars), ...extentOf(Float64Array.from(known)) };
}

function extentOf(values: Float64Array): Pick<Control, "low" | "high"> {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return { low, high };
}
