import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { didYouMean, grouped, listed, plural } from "../diagnostics/phrases.ts";
import { type Span, textOf } from "../diagnostics/source.ts";
import { type LabelSet, someLabels } from "../expand/label-set.ts";
import { elementName, type Label } from "../model/label.ts";
import type { Index, ModelSet, Named, Parameter } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";

const at = (where: string): string => (where === "" ? "" : ` at ${where}`);

export function labelHint(label: Label, set: ModelSet, labels: LabelSet): string {
  const holds = labels.size === 0 ? "is empty" : `holds ${listed(someLabels(labels, 6), 6, labels.size)}`;
  return (typeof label === "string" ? didYouMean(label, someLabels(labels)) : undefined) ?? `${set.name} ${holds}.`;
}

/** Mistakes that show only once the sets and parameters have their values. */
export const dataFault = {
  tooLarge: ({ name, span }: Named, count: number, what: string, limit: number): Diagnostic =>
    error(
      "limit",
      span,
      `'${name}' needs ${plural(count, what, what)}, past the limit of ${grouped(limit)}.`,
      "Use smaller sets, or list the combinations that occur in a set of tuples and keep to them, as in 'b where (a, b) in Arcs'.",
    ),
  tooDeep: ({ name, span }: Named): Diagnostic =>
    error(
      "limit",
      span,
      `'${name}' is too large or too deeply nested to compile.`,
      "Use an index and a sum in place of a chain of definitions.",
    ),
  rangeEnd: (span: Span, set: ModelSet, value: number): Diagnostic =>
    error("range", span, `The ends of ${set.name} must be whole numbers of at most 15 digits, but one is ${value}.`),
  unknownLabel: (span: Span, label: Label, set: ModelSet, labels: LabelSet): Diagnostic =>
    error("unknown-label", span, `'${label}' is not in ${set.name}.`, labelHint(label, set, labels)),
  indexAsNumber: (span: Span, { name, set }: Index, label: Label): Diagnostic =>
    error(
      "not-a-number",
      span,
      `The index '${name}' is not a number: ${set.name} holds the label '${label}'.`,
      `ord(${name}) is its place in the set.`,
    ),
  brokenSubscript: (span: Span, value: number, where: string): Diagnostic =>
    error(
      "subscript",
      span,
      `This subscript is ${value}${at(where)}, not a whole number.`,
      "Round it with floor(...).",
    ),
  undefinedData: (span: Span, where: string): Diagnostic =>
    error("nan", span, `'${textOf(span)}' is not a number (NaN)${at(where)}.`, NAN_CAUSES),
  infiniteData: (span: Span, where: string): Diagnostic =>
    error(
      "nan",
      span,
      `'${textOf(span)}' is infinite${at(where)}, which leaves a condition with no value.`,
      "Use a large number, or leave these elements out with 'where' or 'if'.",
    ),
  undefinedElement: ({ name, span }: Named, labels: readonly Label[], what = ""): Diagnostic =>
    error("nan", span, `${what}${elementName(name, labels)} is not a number (NaN).`, NAN_CAUSES),
  circle(elements: readonly { readonly quantity: Named; readonly labels: readonly Label[] }[]): Diagnostic {
    const names = elements.map(({ quantity, labels }) => elementName(quantity.name, labels));
    const shown = names.length > 12 ? [...names.slice(0, 6), "…", ...names.slice(-3)] : names;
    return error(
      "cycle",
      elements[0].quantity.span,
      `${names[0]} is defined in terms of itself, in a cycle: ${[...shown, names[0]].join(" → ")}.`,
      "Give one element a value of its own with 'if'. Values that determine one another are a 'var' with a condition.",
    );
  },
  missingValue: (span: Span, parameter: Parameter, labels: readonly Label[]): Diagnostic => {
    const element = elementName(parameter.name, labels);
    const file = parameter.value?.kind === "file" ? parameter.value.path.text : undefined;
    return {
      ...error(
        "missing-value",
        span,
        `${element} has no value${file ? `: it is missing from ${file}` : ""}.`,
        `${file ? "Add it to the file, give" : "Give"} '${parameter.name}' a 'default', or leave this element out with 'where' or 'if'.`,
      ),
      related: [{ message: `'${parameter.name}' is declared here.`, span: parameter.span }],
    };
  },
  listLength: (span: Span, parameter: Parameter, found: number, set: ModelSet, wanted: number): Diagnostic =>
    error(
      "list-length",
      span,
      `This list for '${parameter.name}' has ${plural(found, "value")}, but ${set.name} has ${plural(wanted, "member")}.`,
      `Give one for each member of ${set.name}, in its order.`,
    ),
  listDepth: (span: Span, parameter: Parameter, set: ModelSet | undefined): Diagnostic =>
    set === undefined
      ? error(
          "list-length",
          span,
          `A single value is needed here: '${parameter.name}' has no index left for this list.`,
        )
      : error(
          "list-length",
          span,
          `A list is needed here, with one value for each member of ${set.name}.`,
          "Nest one list for each index.",
        ),
  inFile: ({ path }: FileSource, message: string, fix?: string): Diagnostic =>
    error(
      "data-file",
      path.span,
      `${path.text}${/^(row|sheet|column|line) /.test(message) ? "," : ":"} ${message}`,
      fix,
    ),
};

const NAN_CAUSES = "Look for 0/0, inf - inf, or a root or logarithm of a negative number.";
