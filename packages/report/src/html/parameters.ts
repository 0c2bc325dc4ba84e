import { type CompiledModel, overridesOf, type Provenance } from "@clsc/analysis";
import { type Label, type Parameter, parseElement, Refusal, type System } from "@clsc/dsl";
import { type Content, html, type Markup } from "./markup.ts";
import { asGiven, count } from "./numbers.ts";
import { MOST_ROWS } from "./values.ts";

/** A parameter with more elements than this is given by its range. */
const MOST_LISTED = 12;

type Instance = System["instance"];

function listing(labels: readonly Label[], value: number): Markup {
  return html`<span class="entry"><span class="faint">${labels.join(", ")}</span> ${asGiven(value)}</span> `;
}

function valuesOf(instance: Instance, parameter: Parameter): Content {
  const { domain, start, absent } = instance.data(parameter);
  const values = instance.store.values.subarray(start, start + domain.count);
  const hasGaps = parameter.fallback !== undefined && !domain.isWhole;
  const rest = hasGaps && `${values.length > 0 ? "otherwise " : ""}${asGiven(instance.store.values[absent])}`;
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0]));
  if (values.length === 0) return rest || "no elements";
  if (parameter.indices.length === 0) return asGiven(least);
  if (least === most && values.length > 1 && !hasGaps) return `${asGiven(least)} for all ${count(values.length)}`;
  if (values.length <= MOST_LISTED) return [Array.from(values, (value, at) => listing(domain.labels(at), value)), rest];
  return `${count(values.length)} values from ${asGiven(least)} to ${asGiven(most)}${rest ? `, ${rest}` : ""}`;
}

/** Data are worked out only when needed, so one that the model never reads may have no values. */
function valuesOrFault(instance: Instance, parameter: Parameter): Content {
  try {
    return valuesOf(instance, parameter);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return html`<span class="faint">${thrown.diagnostics[0].message}</span>`;
  }
}

/** Every parameter with its meaning and its values. `remarks` stand in for the values of those that a study varies. */
export function parametersPart(
  parameters: readonly Parameter[],
  { instance }: System,
  remarks: (parameter: Parameter) => string | undefined = () => undefined,
): Markup | undefined {
  if (parameters.length === 0) return undefined;
  const shown = parameters.slice(0, MOST_ROWS);
  const isDescribed = shown.some(({ description }) => description);
  const rows = shown.map((parameter) => {
    const { name, indices, description } = parameter;
    const remark = remarks(parameter);
    const values = (remark === undefined || indices.length > 0) && valuesOrFault(instance, parameter);
    const sets =
      indices.length > 0 && html`<wbr><span class="faint">[${indices.map(({ set }) => set.name).join(", ")}]</span>`;
    return html`<tr><th>${name}${sets}</th>${isDescribed && html`<td>${description}</td>`}\
<td>${values}${remark && html`<strong>${remark}</strong>`}</td></tr>`;
  });
  const cut = shown.length < parameters.length && `The first ${MOST_ROWS} of ${count(parameters.length)}.`;
  return html`<div class="sheet"><div class="scroll"><table class="data"><thead><tr><th>parameter</th>\
${isDescribed && html`<th>meaning</th>`}<th>value</th></tr></thead><tbody>${rows}</tbody></table></div>\
${cut && html`<p class="note">${cut}</p>`}</div>`;
}

/** For a study's page. `changed` names what the study does not hold fixed, each with the words that say how. */
export function studiedParameters(
  model: CompiledModel | undefined,
  { overrides }: Provenance,
  changed: readonly (readonly [name: string, remark: string])[] = [],
): Markup | undefined {
  if (model === undefined) return undefined;
  const set = Object.entries(overrides).map(([name, value]) => [name, Number(`${value}`.replace("inf", "Infinity"))]);
  const system = model.systemFor([...model.overrides, ...overridesOf(model.program.model, Object.fromEntries(set))]);
  const remarks = ({ name }: Parameter): string | undefined =>
    changed.flatMap(([each, remark]) => (parseElement(each)?.name === name ? [remark] : [])).join("; ") || undefined;
  return parametersPart(model.program.model.parameters, system, remarks);
}
