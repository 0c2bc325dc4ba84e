import { error } from "../diagnostics/diagnostic.ts";
import type { DataSource } from "../model/model.ts";
import { FILE_CLAUSES, FILE_KEYWORDS } from "../syntax/file-clauses.ts";
import type { FileSource } from "../syntax/tree.ts";
import type { CheckContext, Scope } from "./context.ts";
import { FilterChecker } from "./row-filter.ts";

/** Checks what follows a file's name. Its rows are chosen once for all elements, so no index is in scope. */
export function checkFileSource(context: CheckContext, source: FileSource, { agent }: Scope): DataSource {
  for (const clause of FILE_KEYWORDS) {
    const [word, { help, values, accepts }] = [source[clause], FILE_CLAUSES[clause]];
    if (word === undefined || (accepts?.(word.text) ?? values.includes(word.text))) continue;
    const choices = values.map((value) => `${clause} "${value}"`).join(", ");
    context.fail(
      error(
        "file-clause",
        word.span,
        `"${word.text}" cannot follow '${clause}'.`,
        `${help} Write ${accepts ? "for instance " : ""}${choices}.`,
      ),
    );
  }
  if (source.where === undefined) return source;
  const scope: Scope = { indices: new Map(), agent: agent?.declared.indices.length === 0 ? agent : undefined };
  const checker = new FilterChecker(context, source, scope);
  const test = checker.condition(source.where);
  return { ...source, filter: { test, names: checker.names, formulas: checker.formulas, sets: checker.sets } };
}
