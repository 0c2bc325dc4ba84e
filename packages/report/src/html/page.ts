import type { Message } from "@clsc/dsl";
import type { Facts } from "../files/table.ts";
import { messageText } from "../record.ts";
import { MATHS_STYLE } from "./generated/maths-style.ts";
import { type Content, html, Markup } from "./markup.ts";
import { asGiven, significant } from "./numbers.ts";
import { enableSaving } from "./picture.ts";
import { cueScrolling } from "./scrolling.ts";
import { PAGE_STYLE, PART_STYLE } from "./style.ts";

/** The page fetches nothing, and the browser is told to hold it to that. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; font-src data:; img-src data:";
const LONGEST_SOURCE = 200_000;

export interface Page {
  readonly title: string;
  readonly intro?: string;
  readonly status: { readonly text: string; readonly failed: boolean; readonly detail: Content };
  /** As they were typed. */
  readonly overrides: readonly string[];
  readonly notices: readonly { readonly text: Content; readonly failed?: boolean; readonly calm?: boolean }[];
  /** A section with no content is left out. */
  readonly sections: readonly (readonly [heading: string, content: Markup | undefined])[];
  readonly facts: Facts;
  readonly sources: readonly { readonly name: string; readonly text: string }[];
}

export interface Section {
  readonly heading: string;
  readonly html: string;
}

export function sectionsOf(sections: Page["sections"]): Section[] {
  return sections.flatMap(([heading, content]) => (content === undefined ? [] : [{ heading, html: content.text }]));
}

export function noticesOf(messages: readonly Message[]): Page["notices"] {
  return messages.map((each) =>
    each.calm ? { text: each.message, calm: true } : { text: messageText(each), failed: each.severity === "error" },
  );
}

function recordOf({ facts, sources }: Page): Markup {
  const listings = sources
    .filter(({ text }) => text.length <= LONGEST_SOURCE)
    .map(({ name, text }) => html`<details><summary>${name}</summary><pre>\n${text}</pre></details>`);
  const rows = facts
    .filter(([name]) => name !== "warning" && name !== "error")
    .map(
      ([name, value]) =>
        html`<dt>${name}</dt><dd>${typeof value !== "number" ? value : name === "residual" ? significant(value, 2) : asGiven(value)}</dd>`,
    );
  return html`<div class="sheet"><dl class="facts">${rows}</dl>${listings}</div>`;
}

export function pageHtml(page: Page): string {
  const { title, intro, status, overrides, notices } = page;
  const sections = [...page.sections, ["Record", recordOf(page)] as const].filter(
    ([, content]) => content !== undefined,
  );
  const id = (heading: string): string => heading.toLowerCase().replaceAll(" ", "-");
  const body = html`<header><h1>${title}</h1>${intro && html`<p class="intro">${intro}</p>`}
<p><span class="status${status.failed && " failed"}">${status.text}</span> ${status.detail}</p>
${overrides.length > 0 && html`<p>With ${overrides.map((override, at) => html`${at > 0 && ", "}<code>${override}</code>`)}</p>`}
<nav>${sections.map(([heading]) => html`<a href="#${id(heading)}">${heading}</a>`)}</nav></header>
<main>${notices.map(({ text, failed, calm }) => html`<p class="${calm ? "lead" : "notice"}${failed && " failed"}">${text}</p>`)}
${sections.map(([heading, content]) => html`<section id="${id(heading)}"><h2>${heading}</h2>\n${content}</section>\n`)}</main>`;
  const style = PART_STYLE + PAGE_STYLE + (body.text.includes('class="katex"') ? MATHS_STYLE : "");
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><link rel="icon" href="data:,">
<title>${title}</title><style>${new Markup(style)}</style></head>
<body class="clsc-report">${body}<script>(${new Markup(String(enableSaving))})(document);(${new Markup(String(cueScrolling))})(document)</script></body></html>
`.text;
}
