import type { Entry, Lexeme, Span } from "@clsc/dsl";
import type { Analysis } from "./analysis.ts";
import { cursorAt, entriesNamed, nameOf } from "./cursor.ts";

/** The word that the offset is in, or else the one that it ends. */
export function wordAt({ lexemes }: Analysis, offset: number): Lexeme | undefined {
  const touching = lexemes.filter(({ kind, start, end }) => start <= offset && offset <= end && kind !== "sign");
  return touching.at(-1);
}

/** What the path up to and including this word may name, going by the words alone. */
export function entriesAt(analysis: Analysis, word: Lexeme): Entry[] {
  const cursor = cursorAt(analysis, word.end);
  const named = entriesNamed(analysis, { ...cursor, before: [...cursor.before, word] }, cursor.before.length);
  if (cursor.before.at(-1)?.symbol === ".") return named;
  const { names } = analysis.checked;
  return [...named, ...(["index", "function"] as const).flatMap((space) => names.get(space, nameOf(word)) ?? [])];
}

/** The name in the declaration or binder that the word stands for. */
export function definitionOf(analysis: Analysis, word: Lexeme): Span | undefined {
  const { file, checked } = analysis;
  const use = checked.uses.find(({ span }) => span.file === file && span.start === word.start);
  if (use !== undefined || checked.diagnostics.length === 0) return use?.definition;
  // The checker has not seen the names in a declaration that is half typed.
  return word.kind === "name" || word.kind === "keyword"
    ? entriesAt(analysis, word).at(0)?.declaration.name.span
    : undefined;
}

/** From an `override`, this leads to what it replaces. */
export function definitionAt(analysis: Analysis, offset: number): Span | undefined {
  const word = wordAt(analysis, offset);
  const definition = word && definitionOf(analysis, word);
  if (definition?.file !== analysis.file || definition.start !== word?.start) return definition;
  const entry = analysis.entryDeclaredAt(definition);
  return entry?.declaration.override
    ? (entry.mentions.findLast(({ span }) => span.file !== analysis.file)?.span ?? definition)
    : definition;
}

/** The path or library name, where the offset is in that of an `extends`. */
export function extendedAt({ tree }: Analysis, offset: number): string | undefined {
  const links = tree.declarations.filter(({ kind }) => kind === "extends");
  return links.find(({ name: { span } }) => span.start <= offset && offset <= span.end)?.name.text;
}
