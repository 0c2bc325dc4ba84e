import { html, type Markup } from "../html/markup.ts";
import { LETTER } from "./frame.ts";

/** A legend of one line, with a patch of colour for each label. */
export function colourKey(entries: readonly (readonly [label: string, colour: string])[]): {
  height: number;
  marks: Markup[];
} {
  let next = 12;
  const marks = entries.map(([label, colour]) => {
    const x = next;
    next += 34 + LETTER * label.length;
    return html`<rect x="${x}" y="6" width="11" height="11" rx="2" fill="${colour}"/><text x="${x + 16}" y="16">${label}</text>`;
  });
  return { height: 22, marks };
}
