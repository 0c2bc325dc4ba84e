import { isLibraryPath } from "@clsc/analysis";
import { type Span, textOf } from "@clsc/dsl";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Analysis } from "../services/analysis.ts";
import { definitionAt, definitionOf, extendedAt, wordAt } from "../services/definition.ts";
import { occurrencesOf } from "../services/references.ts";
import { rename } from "../services/rename.ts";
import { toRange } from "./convert.ts";
import type { Workspace } from "./workspace.ts";

function refuse(reason: string): never {
  throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, reason);
}

function nameAt(analysis: Analysis, offset: number): { word: Span; definition: Span } | undefined {
  const word = wordAt(analysis, offset);
  const definition = word && definitionOf(analysis, word);
  return word && definition && { word: { file: analysis.file, start: word.start, end: word.end }, definition };
}

/** The requests that lead from one file to another. */
export class Navigation {
  constructor(private readonly workspace: Workspace) {}

  readonly locate = (span: Span): lsp.Location => ({ uri: this.workspace.uriOf(span.file), range: toRange(span) });

  async definition(document: TextDocument, offset: number): Promise<lsp.Location | null> {
    const analysis = await this.workspace.analysisOf(document);
    const extended = extendedAt(analysis, offset);
    const file = extended === undefined ? undefined : await this.workspace.reader()(extended, analysis.file);
    const span = file && "text" in file ? { file, start: 0, end: 0 } : definitionAt(analysis, offset);
    return span === undefined ? null : this.locate(span);
  }

  async references(document: TextDocument, offset: number, withDeclarations: boolean): Promise<lsp.Location[]> {
    const models = await this.workspace.relatives(document);
    const name = nameAt(models[0], offset);
    const all = name === undefined ? [] : occurrencesOf(name.definition, models);
    return all.filter(({ isDeclaration }) => withDeclarations || !isDeclaration).map(({ span }) => this.locate(span));
  }

  async prepareRename(document: TextDocument, offset: number): Promise<lsp.Range> {
    return toRange(this.renamable([await this.workspace.analysisOf(document)], offset).word);
  }

  async rename(document: TextDocument, offset: number, newName: string): Promise<lsp.WorkspaceEdit> {
    const models = await this.workspace.relatives(document);
    const name = this.renamable(models, offset).definition;
    const outcome = await rename({ name, newName, models, read: this.workspace.reader() });
    if ("refusal" in outcome) return refuse(outcome.refusal);
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const { uri, range } of outcome.spans.map(this.locate)) {
      changes[uri] ??= [];
      changes[uri].push({ range, newText: newName });
    }
    return { changes };
  }

  private renamable(models: readonly Analysis[], offset: number): { word: Span; definition: Span } {
    const name = nameAt(models[0], offset) ?? refuse("Only a name that a model declares can be renamed.");
    const isShared = occurrencesOf(name.definition, models).some(({ span }) => isLibraryPath(span.file.path));
    return isShared ? refuse(`'${textOf(name.word)}' belongs to a library model, which cannot be changed.`) : name;
  }
}
