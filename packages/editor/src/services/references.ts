import type { Span } from "@clsc/dsl";
import type { Analysis } from "./analysis.ts";

export const keyOf = ({ file, start }: Span): string => `${start} ${file.path}`;

export interface Occurrence {
  readonly span: Span;
  readonly isDeclaration: boolean;
}

/**
 * Every place that names the same thing as `name`, in any of the models. A base file's names lead to its own
 * declarations when it stands alone, and to an override when it is extended, so the links are followed both ways.
 */
export function occurrencesOf(name: Span, models: readonly Analysis[]): Occurrence[] {
  const links = new Map<string, Span[]>();
  const declarations = new Set<string>();
  const link = (from: Span, to: Span): void => {
    const known = links.get(keyOf(from));
    if (known === undefined) links.set(keyOf(from), [to]);
    else known.push(to);
  };
  for (const { span, definition } of models.flatMap(({ checked }) => checked.uses)) {
    link(span, definition);
    link(definition, span);
    declarations.add(keyOf(definition));
  }
  const found = new Map([[keyOf(name), name]]);
  for (const key of found.keys()) for (const span of links.get(key) ?? []) found.set(keyOf(span), span);
  return [...found]
    .map(([key, span]) => ({ span, isDeclaration: declarations.has(key) }))
    .sort(({ span: a }, { span: b }) => a.file.path.localeCompare(b.file.path) || a.start - b.start);
}
