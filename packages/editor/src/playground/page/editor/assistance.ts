import { Sources } from "@clsc/analysis";
import { formatModel, type Message, type Place } from "@clsc/dsl";
import { LIBRARY } from "@clsc/models";
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import type { Diagnostic } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { type EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import { Analysis, complete, definitionAt, hover } from "../../../services/index.ts";
import { filesOf, type Source, sameSource } from "../../work.ts";
import { work } from "../state/desk.ts";
import { notify } from "../state/notices.ts";

// The language server's services, in CodeMirror's terms.

let known: { readonly source: Source; readonly analysis: Promise<Analysis> } | undefined;

/** Of the editor's own text, whose line ends may differ from the work's. */
function analysisOf({ doc }: EditorState): Promise<Analysis> {
  const source = { ...work.peek(), text: doc.toString() };
  if (known === undefined || !sameSource(known.source, source)) {
    const { path, text } = source;
    known = { source, analysis: Analysis.of({ path, text }, new Sources(filesOf(source)).model) };
  }
  return known.analysis;
}

export function rangeOf(doc: Text, { line, column, length }: Place): { from: number; to: number } {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return { from: Math.min(from + column - 1, to), to: Math.min(from + column - 1 + length, to) };
}

/** The checker's marks, with those of the worker's messages that only the data or a solve can show. */
export async function marksOf(state: EditorState, messages: readonly Message[]): Promise<Diagnostic[]> {
  const { diagnostics, file } = await analysisOf(state);
  const placed = [
    ...diagnostics.map((each) => ({ ...each, from: each.span.start, to: each.span.end })),
    ...messages.flatMap((each) =>
      each.place?.file === file.path ? { ...each, ...rangeOf(state.doc, each.place) } : [],
    ),
  ];
  const marks = placed.map(({ from, to, severity, message, fix }) => ({
    ...{ from, to, severity },
    message: fix === undefined ? message : `${message}\n${fix}`,
  }));
  return [...new Map(marks.map((mark) => [`${mark.from} ${mark.message}`, mark])).values()];
}

async function completions(context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/[\p{L}\p{N}_."]$/u)) return null;
  const models = LIBRARY.map(({ name }) => name);
  const { start, end, suggestions } = complete(await analysisOf(context.state), context.pos, models);
  const options = suggestions.map(({ label, detail, help }, rank) => ({
    ...{ label, detail, info: help },
    sortText: String(rank).padStart(6, "0"),
    apply: (view: EditorView): void =>
      view.dispatch({
        changes: { from: start, to: Math.max(view.state.selection.main.head, end + grownBy(view)), insert: label },
        selection: { anchor: start + label.length },
        userEvent: "input.complete",
      }),
  }));
  const grownBy = ({ state }: EditorView): number => state.doc.length - context.state.doc.length;
  return { from: start, options };
}

async function help({ state }: EditorView, offset: number): Promise<Tooltip | null> {
  const found = hover(await analysisOf(state), offset);
  if (found === undefined) return null;
  const dom = Object.assign(document.createElement("div"), { className: "help" });
  for (const { kind, text } of found.parts)
    dom.append(Object.assign(document.createElement(kind === "code" ? "pre" : "p"), { textContent: text }));
  return { pos: found.start, end: found.end, create: () => ({ dom }) };
}

function goToDefinition(view: EditorView): boolean {
  void analysisOf(view.state).then((analysis) => {
    const span = definitionAt(analysis, view.state.selection.main.head);
    if (span?.file === analysis.file) view.dispatch({ selection: { anchor: span.start }, scrollIntoView: true });
  });
  return true;
}

export function format(view: EditorView): boolean {
  const before = view.state.doc.toString();
  const { text, diagnostics } = formatModel({ path: work.peek().path, text: before });
  if (diagnostics.length > 0) notify({ text: "The model cannot be laid out while it has a mistake of syntax." });
  else if (text === before) notify({ text: "The model is laid out already." });
  else {
    const anchor = Math.min(view.state.selection.main.head, text.length);
    view.dispatch({ changes: { from: 0, to: before.length, insert: text }, selection: { anchor } });
  }
  return true;
}

export const assistance: Extension = [
  EditorState.languageData.of(() => [{ commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{"] } }]),
  autocompletion({ override: [completions], icons: false }),
  hoverTooltip(help),
  keymap.of([
    { key: "Shift-Alt-f", run: format },
    { key: "F12", run: goToDefinition },
  ]),
];
