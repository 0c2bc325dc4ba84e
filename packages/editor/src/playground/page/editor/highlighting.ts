import { type Extension, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { highlight } from "../../../services/index.ts";

/** The whole text is parsed at each key, so a longer one stays plain. */
const LONGEST_HIGHLIGHTED = 200_000;

function marksOf(doc: Text): DecorationSet {
  if (doc.length > LONGEST_HIGHLIGHTED) return Decoration.none;
  const marks = highlight(doc.toString()).map(({ start, end, kind, isDeclaration }) =>
    Decoration.mark({ class: `token-${kind}${isDeclaration ? " token-declared" : ""}` }).range(start, end),
  );
  return Decoration.set(marks);
}

export const highlighting: Extension = StateField.define<DecorationSet>({
  create: ({ doc }) => marksOf(doc),
  update: (marks, { docChanged, newDoc }) => (docChanged ? marksOf(newDoc) : marks),
  provide: (field) => EditorView.decorations.from(field),
});
