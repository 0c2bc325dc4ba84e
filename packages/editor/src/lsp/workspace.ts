import { type Files, isLibraryPath, Sources } from "@clsc/analysis";
import type { ModelReader, SourceFile } from "@clsc/dsl";
import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI, Utils } from "vscode-uri";
import { Analysis } from "../services/analysis.ts";

/** What the server needs of the machine. */
export interface Host {
  /** A fresh view of the disk. */
  files(): Files;
  /** The paths of the model files in a folder, and in those below it if `deep`. */
  modelsIn(folder: string, deep: boolean): Promise<string[]>;
  /** The path of a read-only copy of a library model, for an editor to show. */
  copyOf(file: SourceFile): string;
}

export function pathOf(uri: string): string {
  return uri.startsWith("file:") ? URI.parse(uri).fsPath : uri;
}

interface Checked {
  readonly analysis: Promise<Analysis>;
  /** Every path that was asked for, whether or not there was a file. */
  readonly asked: ReadonlySet<string>;
}

/** The open documents laid over the disk, each checked as a model of its own. */
export class Workspace {
  folders: string[] = [];
  private readonly checked = new Map<string, Checked>();

  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly host: Host,
  ) {}

  analysisOf(document: TextDocument): Promise<Analysis> {
    const known = this.checked.get(document.uri);
    if (known !== undefined) return known.analysis;
    const path = pathOf(document.uri);
    const asked = new Set([path]);
    const analysis = Analysis.of({ path, text: document.getText() }, this.sources(asked).model);
    this.checked.set(document.uri, { analysis, asked });
    return analysis;
  }

  /** Forgets what was made from this file, and returns the documents that have to be checked again. */
  changed(uri: string): string[] {
    const stale = [...this.checked].filter(([, { asked }]) => asked.has(pathOf(uri))).map(([each]) => each);
    for (const each of stale) this.checked.delete(each);
    return [uri, ...stale];
  }

  reader(): ModelReader {
    return this.sources().model;
  }

  /** The document's model, and all that may share a file with it: the open ones, the neighbours, and the workspace's. */
  async relatives(document: TextDocument): Promise<[Analysis, ...Analysis[]]> {
    this.checked.delete(document.uri);
    const own = await this.analysisOf(document);
    const sources = this.sources();
    const bases = own.checked.trees.map(({ file }) => file.path).filter((path) => !isLibraryPath(path));
    const near = [
      ...new Set(bases.filter((path) => path !== document.uri).map((path) => Utils.dirname(URI.file(path)).fsPath)),
    ];
    const listed = await Promise.all([
      ...near.map((folder) => this.host.modelsIn(folder, false)),
      ...this.folders.map((folder) => this.host.modelsIn(folder, true)),
    ]);
    const paths = new Set([...bases, ...this.documents.keys().map(pathOf), ...listed.flat()]);
    paths.delete(own.file.path);
    const others: Analysis[] = [];
    for (const path of paths) {
      const file = await sources.open(path, path);
      if (!("text" in file) || !(bases.includes(path) || file.text.includes("extends"))) continue;
      others.push(await Analysis.of(file, sources.model));
    }
    // Only in a base that stands alone are the declarations checked that others override.
    for (const { file } of others.flatMap(({ checked }) => checked.trees)) {
      const isNew = file.path !== own.file.path && !others.some((other) => other.file.path === file.path);
      if (isNew && !isLibraryPath(file.path)) others.push(await Analysis.of(file, sources.model));
    }
    return [own, ...others];
  }

  /** The names by which a document may extend the other models of its folder. */
  async neighbours({ uri }: TextDocument): Promise<string[]> {
    if (!uri.startsWith("file:")) return [];
    const paths = await this.host.modelsIn(Utils.dirname(URI.parse(uri)).fsPath, false);
    return paths.filter((path) => path !== pathOf(uri)).map((path) => Utils.basename(URI.file(path)));
  }

  /** An open document keeps the editor's own spelling of its address. */
  uriOf(file: SourceFile): string {
    const open = this.documentAt(file.path);
    return open?.uri ?? URI.file(isLibraryPath(file.path) ? this.host.copyOf(file) : file.path).toString();
  }

  private documentAt(path: string): TextDocument | undefined {
    return this.documents.all().find(({ uri }) => pathOf(uri) === path);
  }

  private sources(asked = new Set<string>()): Sources {
    const disk = this.host.files();
    return new Sources({
      // A document that has never been saved has no folder of its own.
      resolve: (name, from) =>
        disk.resolve(name, this.documents.get(from) ? `${this.folders[0] ?? "."}/untitled` : from),
      read: async (path) => {
        asked.add(path);
        return this.documentAt(path)?.getText() ?? disk.read(path);
      },
    });
  }
}
