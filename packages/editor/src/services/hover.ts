import {
  type Declared,
  type Entry,
  FILE_CLAUSES,
  FILE_KEYWORDS,
  hasErrors,
  type Lexeme,
  printCondition,
  type Span,
  textOf,
} from "@clsc/dsl";
import type { Analysis } from "./analysis.ts";
import { cursorAt, entriesNamed, nameOf } from "./cursor.ts";
import { definitionOf, wordAt } from "./definition.ts";
import { ATTRIBUTES, BUILT_INS, type Help } from "./vocabulary.ts";

/** A paragraph of plain text, or lines of the language. Neither is markup. */
export interface HoverPart {
  readonly kind: "code" | "text";
  readonly text: string;
}

export interface Hover {
  readonly start: number;
  readonly end: number;
  readonly parts: readonly HoverPart[];
}

const LONGEST_DECLARATION = 400;
const LONGEST_CONDITION = 4000;

const code = (text: string, most = LONGEST_DECLARATION): HoverPart => ({
  kind: "code",
  text: text.length > most ? `${text.slice(0, most)} …` : text,
});
const paragraph = (text: string | undefined): HoverPart[] => (text ? [{ kind: "text", text }] : []);

export function hover(analysis: Analysis, offset: number): Hover | undefined {
  const word = wordAt(analysis, offset);
  if (word?.kind !== "name" && word?.kind !== "keyword") return undefined;
  const parts = partsFor(analysis, word);
  return parts.length > 0 ? { start: word.start, end: word.end, parts } : undefined;
}

function partsFor(analysis: Analysis, word: Lexeme): HoverPart[] {
  const help = builtIn(analysis, word);
  if (help !== undefined) return [code(help.usage), ...paragraph(help.help)];
  const definition = definitionOf(analysis, word);
  if (definition === undefined) return [];
  const entry = analysis.entryDeclaredAt(definition);
  if (entry === undefined) return definition.file === analysis.file ? binderAt(analysis, definition) : [];
  const declared = analysis.checked.declared.get(entry);
  return [
    code(written(entry)),
    ...paragraph(entry.declaration.description),
    ...paragraph(declared && domainOf(declared)),
    ...(declared?.kind === "variable" ? conditionOf(analysis, declared) : []),
  ];
}

function builtIn(analysis: Analysis, word: Lexeme): Help | undefined {
  const clause = FILE_KEYWORDS.find((keyword) => keyword === word.symbol);
  if (clause !== undefined) return { usage: `${clause} "…"`, help: FILE_CLAUSES[clause].help };
  const cursor = cursorAt(analysis, word.end);
  if (cursor.before.at(-1)?.symbol === ".") {
    const owners = entriesNamed(analysis, cursor, cursor.before.length - 2);
    return owners.map(({ declaration }) => ATTRIBUTES[declaration.kind]).find((each) => each?.name === word.text);
  }
  const isCalled = analysis.lexemes[analysis.lexemes.indexOf(word) + 1]?.symbol === "(";
  return isCalled ? BUILT_INS.get(nameOf(word)) : undefined;
}

/** The declaration, without an agent's members and without the padding that lines it up. */
function written({ declaration }: Entry): string {
  const { span, binders, name } = declaration;
  if (declaration.kind === "index") return `index ${name.text} in ${declaration.set.text}`;
  if (declaration.kind !== "agent")
    return textOf(span)
      .slice(0, 2 * LONGEST_DECLARATION)
      .replace(/("[^"\r\n]*")|(?<=\S) +/g, (_, text) => text ?? " ");
  const letters = binders.list.flatMap(({ names }) => names.map(({ text }) => text));
  return `agent ${name.text}${letters.length > 0 ? `[${letters.join(", ")}]` : ""}`;
}

function domainOf(declared: Declared): string | undefined {
  if (declared.kind === "set") return undefined;
  const owner = declared.agent ? [`A member of ${declared.agent.name}.`] : [];
  const ranges = declared.indices.map(({ name, set }) => `${name} in ${set.name}`);
  return [...owner, ...(ranges.length > 0 ? [`For ${ranges.join(", ")}.`] : [])].join(" ");
}

function conditionOf(analysis: Analysis, variable: Declared & { kind: "variable" }): HoverPart[] {
  const { model, diagnostics } = analysis.checked;
  if (!model.variables.includes(variable)) return [];
  const caveat = hasErrors(diagnostics) ? ", without the declarations that have mistakes" : "";
  const { derivation } = analysis;
  const condition = printCondition(derivation.model.variables[model.variables.indexOf(variable)], derivation);
  return [...paragraph(`Its equilibrium condition${caveat}:`), code(condition, LONGEST_CONDITION)];
}

/** `p in Plants` or `(a, b) in Links`, for a letter that no `index` declares. */
function binderAt({ lexemes, file }: Analysis, name: Span): HoverPart[] {
  const at = lexemes.findIndex(({ start }) => start === name.start);
  let [first, last] = [at, at];
  if (lexemes[at + 1]?.symbol !== "in") {
    while (lexemes[first - 1]?.symbol === ",") first -= 2;
    while (lexemes[last + 1]?.symbol === ",") last += 2;
    [first, last] = [first - 1, last + 1];
  }
  if (lexemes[first - 2]?.symbol === "function")
    return [code(textOf(name)), ...paragraph(`A parameter of ${lexemes[first - 1].text}.`)];
  const set = lexemes[last + 1]?.symbol === "in" ? lexemes.at(last + 2) : undefined;
  return set && first >= 0 ? [code(file.text.slice(lexemes[first].start, set.end))] : [];
}
