import type { Message, Place } from "@clsc/dsl";
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { effect } from "@preact/signals";
import { sameSource } from "../../work.ts";
import { edit, opening, work } from "../state/desk.ts";
import { refused, solved } from "../state/equilibrium.ts";
import { assistance, marksOf, rangeOf } from "./assistance.ts";
import { highlighting } from "./highlighting.ts";

/** In milliseconds. */
const PAUSE_BEFORE_MARKING = 250;

export const editor = new EditorView();

/** The work's text, as the editor last gave or took it. */
let shown: { readonly text: string; readonly opening: number } | undefined;

// Tab is left to the browser, so that the keyboard can leave the editor.
const extensions = [
  lintGutter(),
  lineNumbers(),
  history(),
  drawSelection(),
  highlightActiveLine(),
  bracketMatching(),
  closeBrackets(),
  search({ top: true }),
  tooltips({ parent: document.body }),
  highlighting,
  assistance,
  EditorView.lineWrapping,
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
  EditorView.contentAttributes.of({ "aria-label": "The model's text" }),
  // A dropped file is for the page to take, and is not pasted into the text.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
  EditorView.updateListener.of(({ docChanged, state }) => {
    if (!docChanged) return;
    shown = { text: state.doc.toString(), opening: opening.peek() };
    edit({ text: shown.text });
  }),
];

export function reveal(place: Place): void {
  const { from, to } = rangeOf(editor.state.doc, place);
  editor.dispatch({ selection: { anchor: from, head: to }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
  editor.dom.scrollIntoView({ block: "nearest" });
  editor.focus();
}

export function connectEditor(): void {
  effect(() => {
    const now = { text: work.value.text, opening: opening.value };
    if (now.text === shown?.text && now.opening === shown.opening) return;
    shown = now;
    editor.setState(EditorState.create({ doc: now.text, extensions }));
    editor.scrollDOM.scrollTo(0, 0);
  });
  effect(() => {
    const messages = currentMessages();
    const timer = setTimeout(async () => {
      const { state } = editor;
      const marks = await marksOf(state, messages);
      if (editor.state.doc === state.doc) editor.dispatch(setDiagnostics(editor.state, marks));
    }, PAUSE_BEFORE_MARKING);
    return () => clearTimeout(timer);
  });
}

function currentMessages(): readonly Message[] {
  const last = refused.value ?? (solved.value && { work: solved.value.work, messages: solved.value.findings.messages });
  return sameSource(last?.work, work.value) ? (last?.messages ?? []) : [];
}
