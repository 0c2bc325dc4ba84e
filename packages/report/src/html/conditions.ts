import { type Doc, flat, type Typeset } from "@clsc/dsl";
import katex from "katex";
import { html, Markup } from "./markup.ts";

/** Set, each character takes some hundred bytes. */
const LONGEST_FORMULA = 20_000;

/** Inline mathematics, which the browser can break at its signs, in the size of a display. */
function maths(doc: Doc, style = "\\displaystyle "): Markup {
  const latex = flat(doc);
  if (latex.length > LONGEST_FORMULA)
    return html`<span class="note">Too long to show here: see <code>clsc explain</code>.</span>`;
  return latex === ""
    ? html``
    : new Markup(
        katex.renderToString(style + latex.replace(/(\\[gl]e|=) 0$/, "$1\\nobreak 0"), {
          strict: "ignore",
          throwOnError: false,
        }),
      );
}

function sentence(text: string): Markup {
  return html`${text.split("$").map((part, at) => (at % 2 === 0 ? part : maths(part, "")))} `;
}

export function conditionsPart({ pairs, inequality, prices, definitions, ranges, notes }: Typeset): Markup | undefined {
  if (pairs.length === 0) return undefined;
  const rows = pairs.map(
    ({ variable, condition, domain, origin }) => html`<div class="pair">\
<div>${maths(variable)}<p class="note">${origin}</p></div><div>${condition && maths(["\\perp\\quad ", condition])}</div><div>${maths(domain, "")}</div></div>`,
  );
  const formulas = (title: string, docs: readonly Doc[]): Markup | false =>
    docs.length > 0 &&
    html`<h3>${title}</h3><div class="formulas">${docs.map((doc) => html`<div>${maths(doc)}</div>`)}</div>`;
  const letters = ranges.map(
    (range, at) => html`<span class="whole">${maths(range, "")}${at < ranges.length - 1 ? "," : "."}</span> `,
  );
  return html`<p class="lead">Each condition is 0 unless its variable is at a bound. ${notes.map(sentence)}${letters.length > 0 && html`Here ${letters}`}</p>
<div class="sheet"><div class="wide">${rows}${formulas("Prices of flows", prices)}${formulas("Where", definitions)}\
${formulas("As a variational inequality", inequality)}${inequality.length > 0 && html`<p class="note">Stars mark the equilibrium. The inequality holds at every point within the bounds.</p>`}</div></div>`;
}
