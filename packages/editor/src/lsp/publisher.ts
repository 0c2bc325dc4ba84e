import type { Span } from "@clsc/dsl";
import type { Connection, Location, TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { toDiagnostic } from "./convert.ts";
import type { Workspace } from "./workspace.ts";

/** A burst of keystrokes is checked once. */
const PAUSE_MS = 80;

/** Keeps the editor's diagnostics up to date, for a changed file and for all open ones that extend it. */
export function diagnosticsPublisher(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  workspace: Workspace,
  locate: (span: Span) => Location,
): (changedUri: string) => void {
  const waiting = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function publish(uri: string): Promise<void> {
    const document = documents.get(uri);
    if (document === undefined) return;
    const { version } = document;
    const analysis = await workspace.analysisOf(document);
    if (waiting.has(uri) || documents.get(uri)?.version !== version) return;
    const diagnostics = [...analysis.diagnostics, ...analysis.dataDiagnostics].map((each) =>
      toDiagnostic(each, locate),
    );
    await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  function publishWaiting(): void {
    const uris = [...waiting];
    waiting.clear();
    for (const uri of uris)
      publish(uri).catch((thrown) => connection.console.error(`Checking ${uri} failed: ${thrown}`));
  }

  return (changedUri) => {
    for (const uri of workspace.changed(changedUri)) waiting.add(uri);
    clearTimeout(timer);
    timer = setTimeout(publishWaiting, PAUSE_MS);
  };
}
