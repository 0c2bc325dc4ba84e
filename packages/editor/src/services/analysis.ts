import {
  type CheckedModel,
  checkModel,
  checkSmallParts,
  type Derivation,
  type Diagnostic,
  derive,
  type Entry,
  type Lexeme,
  type ModelReader,
  parseWithLexemes,
  placeOf,
  type SourceFile,
  type Span,
  type SyntaxTree,
} from "@clsc/dsl";

/** A diagnostic with a place in the analysed file. */
export type Placed = Diagnostic & { readonly span: Span };

/** What an editor knows of one version of one file. It reads no data file and expands no large set. */
export class Analysis {
  private knownLexemes?: readonly Lexeme[];
  private knownDerivation?: Derivation;

  private constructor(
    readonly file: SourceFile,
    readonly checked: CheckedModel,
  ) {}

  static async of(file: SourceFile, read: ModelReader): Promise<Analysis> {
    return new Analysis(file, await checkModel(file, read));
  }

  get tree(): SyntaxTree {
    return this.checked.trees[this.checked.trees.length - 1];
  }

  get lexemes(): readonly Lexeme[] {
    this.knownLexemes ??= parseWithLexemes(this.file).lexemes;
    return this.knownLexemes;
  }

  /** Of the declarations that have no mistake. */
  get derivation(): Derivation {
    this.knownDerivation ??= derive(this.checked.model);
    return this.knownDerivation;
  }

  /** Whether the model is made from this file, among others. */
  reads(path: string): boolean {
    return this.checked.trees.some(({ file }) => file.path === path);
  }

  entryDeclaredAt(name: Span): Entry | undefined {
    return this.checked.names
      .entries()
      .flatMap((entry) => [entry, ...entry.members.entries()])
      .find(({ declaration }) => declaration.name.span === name);
  }

  /** Those that need no data. A file that is not begun yet is no mistake in an editor. */
  get diagnostics(): Placed[] {
    return this.placed(this.checked.diagnostics.filter(({ code }) => code !== "empty"));
  }

  /** Those that the data show, as far as the data are few and written in the model. */
  get dataDiagnostics(): Placed[] {
    return this.placed(checkSmallParts(this.checked));
  }

  /** A mistake in another file stands at what caused it here, or else at `extends`. */
  private placed(diagnostics: readonly Diagnostic[]): Placed[] {
    const start = { file: this.file, start: 0, end: 0 };
    return diagnostics.map((diagnostic) => {
      const { span = start, message, related = [] } = diagnostic;
      if (span.file === this.file) return { ...diagnostic, span };
      const cause = related.find((each) => each.span.file === this.file)?.span;
      const { file, line } = placeOf(span);
      const name = file.split(/[\\/]/).at(-1) ?? file;
      const links = this.tree.declarations.filter(({ kind }) => kind === "extends").map((link) => link.name);
      const link = links.find(({ text }) => text.endsWith(name) || name.startsWith(text)) ?? links.at(0);
      return {
        ...diagnostic,
        span: cause ?? link?.span ?? start,
        message: `In ${name}, line ${line}: ${message}`,
        related: [{ message, span }, ...related.filter((each) => each.span !== cause)],
      };
    });
  }
}
