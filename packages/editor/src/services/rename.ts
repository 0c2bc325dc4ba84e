import { hasErrors, type ModelReader, parseWithLexemes, placeOf, type SourceFile, type Span, textOf } from "@clsc/dsl";
import { Analysis } from "./analysis.ts";
import { nameOf } from "./cursor.ts";
import { keyOf, occurrencesOf } from "./references.ts";

/** The places to write the new name in, or why that is not safe. */
export type Renaming = { readonly spans: readonly Span[] } | { readonly refusal: string };

export interface RenameRequest {
  readonly name: Span;
  readonly newName: string;
  /** Every model that may use the name. */
  readonly models: readonly Analysis[];
  readonly read: ModelReader;
}

/** Rather than know the rules of scope a second time, this checks the renamed models and compares what names mean. */
export async function rename({ name, newName, models, read }: RenameRequest): Promise<Renaming> {
  const { lexemes } = parseWithLexemes({ path: "", text: `param ${newName}` });
  if (lexemes[1]?.kind !== "name" || lexemes[1].text !== newName) {
    return { refusal: `'${newName}' is not a name. A name starts with a letter, and holds letters, digits and '_'.` };
  }
  const spans = occurrencesOf(name, models).map(({ span }) => span);
  const renamed = new Set(spans.map(keyOf));
  const unclear = models.flatMap(({ checked }) => checked.maybeColumns).find((span) => renamed.has(keyOf(span)));
  if (unclear !== undefined) {
    const remedy = "Put a column's name in quotes, and a parameter on the right of its comparison.";
    return { refusal: `In ${where(unclear)}, '${textOf(unclear)}' may be a column of the file. ${remedy}` };
  }
  const edit = new Edit(spans, newName);
  const readEdited: ModelReader = async (path, from) => {
    const file = await read(path, from);
    return "message" in file ? file : edit.appliedTo(file);
  };
  for (const model of models.filter((each) => spans.some(({ file }) => each.reads(file.path)))) {
    const refusal =
      unreadUse(model, textOf(name)) ?? edit.harm(model, await Analysis.of(edit.appliedTo(model.file), readEdited));
    if (refusal !== undefined) return { refusal };
  }
  return { spans };
}

function where(span: Span): string {
  const { file, line } = placeOf(span);
  return `${file.split(/[\\/]/).at(-1)}, line ${line}`;
}

/** A use that the checker passed over, for a mistake near it, would be left behind. */
function unreadUse({ checked, file, lexemes }: Analysis, name: string): string | undefined {
  if (!hasErrors(checked.diagnostics)) return undefined;
  const read = new Set(checked.uses.map(({ span }) => keyOf(span)));
  const isUnread = (lexeme: (typeof lexemes)[number], at: number): boolean =>
    nameOf(lexeme) === name.normalize("NFC") && !read.has(keyOf({ file, ...lexeme })) && !isCertain(at);
  // An attribute, or a keyword that opens a declaration, is no use of the name.
  const isCertain = (at: number): boolean =>
    lexemes[at].kind === "keyword"
      ? lexemes[at + 1]?.kind === "name"
      : lexemes[at - 1]?.symbol === "." && name === "price";
  const unread = lexemes.find(isUnread);
  return (
    unread && `Fix the model's mistakes first: it is not clear what '${name}' means in ${where({ file, ...unread })}.`
  );
}

class Edit {
  private readonly byFile = new Map<string, Span[]>();

  /** The spans are in the order of the text. */
  constructor(
    spans: readonly Span[],
    private readonly newName: string,
  ) {
    for (const span of spans) this.byFile.set(span.file.path, this.byFile.get(span.file.path) ?? []);
    for (const span of spans) this.byFile.get(span.file.path)?.push(span);
  }

  appliedTo({ path, text }: SourceFile): SourceFile {
    const spans = this.byFile.get(path) ?? [];
    const kept = [...spans, undefined].map((span, at) => text.slice(spans[at - 1]?.end ?? 0, span?.start));
    return { path, text: kept.join(this.newName) };
  }

  private moved(span: Span): Span {
    let start = span.start;
    for (const each of this.byFile.get(span.file.path) ?? []) {
      if (each.start >= span.start) break;
      start += this.newName.length - (each.end - each.start);
    }
    return { ...span, start };
  }

  harm(before: Analysis, after: Analysis): string | undefined {
    const known = new Set(before.checked.diagnostics.map(({ span, code }) => span && code + keyOf(this.moved(span))));
    const fresh = after.checked.diagnostics.find(({ span, code }) => span && !known.has(code + keyOf(span)));
    if (fresh?.span)
      return `The name '${this.newName}' would cause a mistake in ${where(fresh.span)}: ${fresh.message}`;
    const meanings = new Map(before.checked.uses.map((use) => [keyOf(this.moved(use.span)), use]));
    const changed = after.checked.uses.find(({ span, definition }) => {
      const old = meanings.get(keyOf(span));
      return old === undefined || keyOf(this.moved(old.definition)) !== keyOf(definition);
    });
    for (const { span } of after.checked.uses) meanings.delete(keyOf(span));
    const culprit = changed ?? [...meanings.values()].at(0);
    return culprit && `The name '${this.newName}' would change what is meant in ${where(culprit.span)}.`;
  }
}
