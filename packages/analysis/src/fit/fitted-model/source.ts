import { type Declaration, type Label, type Parameter, parse, textOf } from "@clsc/dsl";

// The language's own spelling of things.

export type Written = Declaration & { readonly kind: "param" };

/** A parameter's declaration, and the `agent` or `extend` in which it stands, if any. */
export function declarationOf({ name, span }: Parameter): { declaration: Written; block?: Declaration } {
  for (const outer of parse(span.file).declarations) {
    for (const declaration of "members" in outer ? outer.members : [outer]) {
      if (declaration.kind === "param" && declaration.name.span.start === span.start)
        return { declaration, block: declaration === outer ? undefined : outer };
    }
  }
  throw new Error(`the declaration of ${name} was not found`);
}

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

export const labelText = (label: Label): string => (typeof label === "number" ? String(label) : quoted(label));

export const numberText = (value: number): string => String(value).replace("Infinity", "inf");

export const tupleText = (items: readonly string[]): string =>
  items.length === 1 ? items[0] : `(${items.join(", ")})`;

export const subscripts = (items: readonly string[]): string => (items.length === 0 ? "" : `[${items.join(", ")}]`);

export function lettersOf(declaration: Declaration | undefined): string[] {
  return declaration?.binders.list.flatMap(({ names }) => names.map(({ text }) => text)) ?? [];
}

/** `[i, (a, b) in Links where a != b]`. */
export function bindersText({ list, where }: Declaration["binders"]): string {
  const binders = list.map(
    ({ names, set }) => tupleText(names.map(({ text }) => text)) + (set ? ` in ${set.text}` : ""),
  );
  return where === undefined ? subscripts(binders) : `[${binders.join(", ")} where ${textOf(where.span)}]`;
}

/** `from "costs.xlsx" sheet "2024" (plant, cost)`, with the file under another path. */
export function fileText({ value }: Written, path: string): string {
  if (value?.kind !== "file") return "";
  const { span } = value.path;
  const end = Math.max(span.end, value.sheet?.span.end ?? 0, ...(value.columns ?? []).map((word) => word.span.end));
  const rest = span.file.text.slice(span.end, end);
  return `from ${quoted(path)}${rest}${value.columns?.at(-1)?.span.end === end ? ")" : ""}`;
}
