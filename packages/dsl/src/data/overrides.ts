import { error, Refusal } from "../diagnostics/diagnostic.ts";
import { didYouMean, listed, plural } from "../diagnostics/phrases.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { join } from "../expand/join.ts";
import { parseElement, spelledElement } from "../model/element-text.ts";
import { type Expr, equal, indexed } from "../model/expression.ts";
import { elementName, type Label } from "../model/label.ts";
import type { Model, Parameter } from "../model/model.ts";
import { labelHint } from "./faults.ts";

/** One or many elements of a parameter: `alpha[p2]` or `beta[*,p2]`. */
export interface Selection {
  readonly parameter: Parameter;
  /** Undefined stands for every label. */
  readonly labels: readonly (Label | undefined)[];
  /** The same for two ways of writing one selection. */
  readonly name: string;
}

/** A value that takes the place of the model's own. Of two for one element, the later counts. */
export interface Override {
  readonly selection: Selection;
  readonly value: number;
}

const COMMA_IN_LABEL = ' A label with a comma stands in quotes, and a quote in it is doubled: ["12"" pipe, steel"].';

function refuse(message: string, fix?: string): never {
  throw new Refusal([error("override", undefined, message, fix)]);
}

/** Whether the labels are in their sets is judged later, since the sets may follow other overrides. */
export function selectionOf(model: Model, text: string): Selection {
  const { name, labels } =
    parseElement(text) ??
    refuse(`'${text}' does not name a parameter.`, "Write it as markets, alpha[p2] or beta[*,p2].");
  const parameter = model.parameters.find((each) => each.name === name);
  if (parameter === undefined) {
    const names = model.parameters.map((each) => each.name);
    const other = [...model.sets, ...model.variables, ...model.definitions].find((each) => each.name === name);
    const member = names.find((each) => each.endsWith(`.${name}`));
    const all = names.length === 0 ? "This model has no parameters." : `The parameters are ${listed(names, 12)}.`;
    refuse(
      other === undefined
        ? `The model has no parameter '${name}'.`
        : `'${name}' is not a parameter, so it cannot be set.`,
      member === undefined ? (didYouMean(name, names) ?? all) : `Did you mean '${member}'?`,
    );
  }
  const { indices } = parameter;
  if (labels.length !== indices.length) {
    const stars = elementName(
      name,
      indices.map(() => "*"),
    );
    refuse(
      `'${name}' takes ${plural(indices.length, "subscript")}, but '${text}' has ${labels.length}.`,
      indices.length === 0
        ? undefined
        : `It runs over ${listed(indices.map(({ set }) => set.name))}. ${stars} stands for all its elements.${labels.length > indices.length ? COMMA_IN_LABEL : ""}`,
    );
  }
  return { parameter, labels, name: spelledElement(name, labels) };
}

/** The declared elements that a selection picks, with the parameter's indices in scope. */
export function selected(instance: Instance, { parameter, labels, name }: Selection): Frame {
  const { indices, guards } = parameter;
  const picks = indices.flatMap((index, at): Expr[] => {
    const label = labels[at];
    if (label === undefined) return [];
    const known = instance.labels(index.set);
    if (known.position(label) < 0)
      refuse(`In ${name}, '${label}' is not in ${index.set.name}.`, labelHint(label, index.set, known));
    return [equal(indexed(index), { kind: "label", label, args: [] })];
  });
  const { frame } = join(instance, Frame.UNIT, indices, [...picks, ...guards]);
  if (frame.count === 0) refuse(`'${parameter.name}' has no element ${name}: its declaration leaves it out.`);
  return frame;
}
