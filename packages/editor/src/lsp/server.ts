import { VERSION } from "@clsc/analysis";
import { formatModel, parse, type SourceFile } from "@clsc/dsl";
import { LIBRARY } from "@clsc/models";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { complete } from "../services/completion.ts";
import { hover } from "../services/hover.ts";
import { outline } from "../services/outline.ts";
import { LEGEND, toCompletionItems, toFlatSymbols, toMarkup, toRange, toSemanticTokens, toSymbol } from "./convert.ts";
import { Navigation } from "./navigation.ts";
import { diagnosticsPublisher } from "./publisher.ts";
import { type Host, pathOf, Workspace } from "./workspace.ts";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", "[", '"'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

const fileOf = (document: TextDocument): SourceFile => ({ path: pathOf(document.uri), text: document.getText() });

export function serve(connection: lsp.Connection, host: Host): void {
  const documents = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace(documents, host);
  const navigation = new Navigation(workspace);
  const changed = diagnosticsPublisher(connection, documents, workspace, navigation.locate);
  let client: lsp.ClientCapabilities = {};

  connection.onInitialize(({ capabilities = {}, workspaceFolders, rootUri }) => {
    client = capabilities;
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.folders = folders.filter((uri) => uri.startsWith("file:")).map(pathOf);
    return { capabilities: CAPABILITIES, serverInfo: { name: "clsc", version: VERSION } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(lsp.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*.clsc" }] })
      .catch(() => connection.console.warn("The editor does not watch files, so changes made outside it show later."));
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) changed(uri);
  });
  documents.onDidChangeContent(({ document }) => changed(document.uri));
  documents.onDidSave(({ document }) => changed(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    changed(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  /** A request about a document that is not open has no answer. */
  function about<Params extends { textDocument: { uri: string }; position?: lsp.Position }, Result>(
    answer: (document: TextDocument, offset: number, params: Params) => Result,
  ): (params: Params) => Result | null {
    return (params) => {
      const document = documents.get(params.textDocument.uri);
      return document ? answer(document, params.position ? document.offsetAt(params.position) : 0, params) : null;
    };
  }

  connection.onCompletion(
    about(async (document, offset) => {
      const [analysis, near] = await Promise.all([workspace.analysisOf(document), workspace.neighbours(document)]);
      const completion = complete(analysis, offset, [...near, ...LIBRARY.map(({ name }) => name)]);
      return toCompletionItems(completion, analysis.file);
    }),
  );
  connection.onHover(
    about(async (document, offset) => {
      const analysis = await workspace.analysisOf(document);
      const found = hover(analysis, offset);
      if (found === undefined) return null;
      const markdown = client.textDocument?.hover?.contentFormat?.includes("markdown") ?? true;
      return { contents: toMarkup(found.parts, markdown), range: toRange({ ...found, file: analysis.file }) };
    }),
  );
  connection.onDefinition(about((document, offset) => navigation.definition(document, offset)));
  connection.onReferences(
    about((document, offset, { context }: lsp.ReferenceParams) =>
      navigation.references(document, offset, context?.includeDeclaration ?? true),
    ),
  );
  connection.onPrepareRename(about((document, offset) => navigation.prepareRename(document, offset)));
  connection.onRenameRequest(
    about((document, offset, { newName }: lsp.RenameParams) => navigation.rename(document, offset, newName)),
  );
  connection.onDocumentSymbol(
    about((document) => {
      const items = outline(parse(fileOf(document)));
      const showsTrees = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return showsTrees ? items.map(toSymbol) : toFlatSymbols(items, document.uri);
    }),
  );
  connection.onDocumentFormatting(
    about((document) => {
      const file = fileOf(document);
      const { text } = formatModel(file);
      return text === file.text ? [] : [{ range: toRange({ file, start: 0, end: file.text.length }), newText: text }];
    }),
  );
  connection.languages.semanticTokens.on(
    (params) => about((document) => toSemanticTokens(fileOf(document)))(params) ?? { data: [] },
  );

  documents.listen(connection);
  connection.listen();
}
