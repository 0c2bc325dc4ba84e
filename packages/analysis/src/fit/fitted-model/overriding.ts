import { type Domain, type Override, type Parameter, type System, textOf } from "@clsc/dsl";
import {
  bindersText,
  declarationOf,
  fileText,
  labelText,
  lettersOf,
  numberText,
  quoted,
  subscripts,
  tupleText,
  type Written,
} from "./source.ts";

/** More changes than this are written as a table, and fewer as tests. */
const MOST_TESTS = 8;

export interface Context {
  /** It has the overrides. */
  readonly system: System;
  /** A name that the model does not use. */
  fresh(name: string): string;
  /** How the new file is to name a data file that `from` names. */
  pathOf(name: string, from: string): string;
}

/** The lines that give a parameter these overrides. Its other elements keep their formula or their file. */
export function overriding(parameter: Parameter, overrides: readonly Override[], context: Context): string[] {
  const { declaration, block } = declarationOf(parameter);
  const { name, binders, description, value, fallback } = declaration;
  const { instance } = context.system;
  const { domain, start } = instance.data(parameter);
  const values = instance.store.values.subarray(start, start + domain.count);
  const changed = [...new Set(overrides.flatMap(({ selection }) => [...instance.elementsIn(selection)]))];
  const letters = [...lettersOf(block), ...lettersOf(declaration)];
  const otherwise = fallback === undefined ? "" : ` default ${textOf(fallback.span)}`;
  const [outside, inside]: string[][] = [[], []];

  /** A formula for what the elements were. */
  const before = (): string => {
    if (value?.kind !== "file" && value?.kind !== "list") return textOf((value ?? fallback ?? name).span);
    const copy = context.fresh(`${name.text}_before`);
    // An element that the file lacks was never read, or the model would have been refused.
    const source =
      value.kind === "list"
        ? `= ${textOf(value.span)}`
        : fileText(declaration, context.pathOf(value.path.text, name.span.file.path)) + (otherwise || " default 0");
    inside.push(`param ${copy}${bindersText(binders)} ${source}`);
    return copy + subscripts(lettersOf(declaration));
  };

  const tests = (): string =>
    overrides.reduce<string | undefined>((rest, { selection, value }) => {
      const picks = selection.labels.flatMap((label, at) =>
        label === undefined ? [] : `${letters[at]} == ${labelText(label)}`,
      );
      return picks.length === 0
        ? numberText(value)
        : `if ${picks.join(" and ")} then ${numberText(value)} else ${rest ?? before()}`;
    }, undefined) ?? "";

  const table = (): string => {
    const [set, copy] = [context.fresh(`${name.text}_changed`), context.fresh(`${name.text}_after`)];
    const tuples = changed.map((element) => tupleText(domain.labels(element).map(labelText)));
    const test = `${tupleText(letters)} in ${set}`;
    outside.push(`set ${set}(${parameter.indices.map((index) => index.set.name).join(", ")}) = {${tuples.join(", ")}}`);
    outside.push(`param ${copy}[${test}] = [${changed.map((element) => numberText(values[element])).join(", ")}]`);
    return `if ${test} then ${copy}${subscripts(letters)} else ${before()}`;
  };

  const isUniform = overrides.at(-1)?.selection.labels.every((label) => label === undefined);
  const isList = !isUniform && value?.kind !== "file" && (changed.length === domain.count || isPlainList(value));
  const formula = isList ? listText(parameter, domain, values) : overrides.length <= MOST_TESTS ? tests() : table();
  const head = `${name.text}${bindersText(binders)}${description === undefined ? "" : ` ${quoted(description)}`}`;
  inside.push(`override param ${head} = ${formula}${otherwise}`);
  if (block === undefined) return [...outside, ...inside];
  const agent = block.name.text + bindersText({ list: block.binders.list });
  return [...outside, `extend ${agent} {`, ...inside.map((line) => `  ${line}`), "}"];
}

function isPlainList(value: Written["value"]): boolean {
  if (value?.kind !== "list") return false;
  return value.items.every((item) =>
    item.kind === "list" ? isPlainList(item) : Number.isFinite(Number(textOf(item.span))),
  );
}

/** One level of brackets for each binder. The elements are in the binders' order. */
function listText({ binders }: Parameter, domain: Domain, values: Float64Array): string {
  const nested = (elements: readonly number[], level: number, first: number): string => {
    if (level === binders.length) return numberText(values[elements[0]]);
    const end = first + Math.max(1, binders[level].components.length);
    const groups = new Map<string, number[]>();
    for (const element of elements) {
      const key = JSON.stringify(domain.labels(element).slice(first, end));
      if (!groups.get(key)?.push(element)) groups.set(key, [element]);
    }
    return `[${[...groups.values()].map((group) => nested(group, level + 1, end)).join(", ")}]`;
  };
  return nested([...values.keys()], 0, 0);
}
