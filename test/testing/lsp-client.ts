import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";
import { PROGRAM } from "./cli.ts";

/** An editor's side of the protocol, speaking to the built program over its standard input and output. */
export class Editor {
  private readonly child = spawn(process.execPath, [PROGRAM, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  private readonly connection = lsp.createProtocolConnection(this.child.stdout, this.child.stdin);
  private readonly texts = new Map<string, string>();
  private readonly waiting = new Map<string, (diagnostics: lsp.Diagnostic[]) => void>();
  private readonly versions = new Map<string, number>();

  constructor(private readonly folder: string) {
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, version, diagnostics }) => {
      if (version === this.versions.get(uri)) this.waiting.get(uri)?.(diagnostics);
    });
    this.connection.listen();
  }

  uri(name: string): string {
    return name.startsWith("untitled:") ? name : pathToFileURL(join(this.folder, name)).href;
  }

  request(method: string, params?: object): Promise<unknown> {
    return params === undefined ? this.connection.sendRequest(method) : this.connection.sendRequest(method, params);
  }

  async start(capabilities = {}): Promise<void> {
    await this.connection.sendRequest("initialize", { processId: null, rootUri: this.uri("."), capabilities });
    await this.connection.sendNotification("initialized", {});
  }

  /** Returns the server's exit status. */
  async stop(afterShutdown = async () => {}): Promise<number | null> {
    const ended = new Promise<number | null>((resolve) => this.child.on("exit", resolve));
    await this.connection.sendRequest("shutdown");
    await afterShutdown();
    await this.connection.sendNotification("exit");
    return ended.finally(() => this.connection.dispose());
  }

  /** The next that are published for the document as it now stands. */
  diagnostics(name: string): Promise<lsp.Diagnostic[]> {
    return new Promise((resolve) => this.waiting.set(this.uri(name), resolve));
  }

  open(name: string, text = readFileSync(join(this.folder, name), "utf8")): Promise<lsp.Diagnostic[]> {
    this.texts.set(name, text);
    this.versions.set(this.uri(name), 1);
    this.notify("textDocument/didOpen", {
      textDocument: { uri: this.uri(name), languageId: "clsc", version: 1, text },
    });
    return this.diagnostics(name);
  }

  close(name: string): void {
    this.versions.delete(this.uri(name));
    this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  /** Sends only the change, as editors do. */
  replace(name: string, old: string, text: string): Promise<lsp.Diagnostic[]> {
    const uri = this.uri(name);
    const version = (this.versions.get(uri) ?? 0) + 1;
    const range = this.range(name, old);
    this.versions.set(uri, version);
    this.texts.set(name, this.texts.get(name)?.replace(old, text) ?? "");
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ range, text }] });
    return this.diagnostics(name);
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  /** Of the first place where the words stand, in a buffer or on disk. */
  range(name: string, words: string): lsp.Range {
    const text = this.texts.get(name) ?? readFileSync(join(this.folder, name), "utf8");
    const [start, end] = [0, words.length].map((extra) => {
      const lines = text.slice(0, text.indexOf(words) + extra).split(/\r\n?|\n/);
      return { line: lines.length - 1, character: lines[lines.length - 1].length };
    });
    return { start, end };
  }

  /** With the cursor at the end of the words. */
  ask<Result>(method: string, name: string, words = "", more = {}): Promise<Result> {
    const params = { textDocument: { uri: this.uri(name) }, position: this.range(name, words).end, ...more };
    return this.connection.sendRequest(`textDocument/${method}`, params);
  }
}
