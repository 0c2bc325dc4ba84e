import { type Plot, type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";
import { type Content, clipped, html, legible, Markup } from "../html/markup.ts";
import { significant } from "../html/numbers.ts";
import { FONT, INK, MUTED } from "../html/picture.ts";

/** Of a chart that shares a row. It is still legible on a phone, and two fit across a printed page. */
export const WIDTH = 440;
const LINE = { title: 34, measure: 16 };
/** Ticks are round numbers, so this only keeps those of a narrow range apart. */
const TICK_DIGITS = 9;
/** In pixels, of an average character. */
export const LETTER = 6.6;

/** Plot builds DOM nodes. A document of our own lets it run in Node and in a worker, just as in a page. */
const { document } = parseHTML("<!doctype html><html><body></body></html>");

export type Drawn = Plot & Element;

export function draw(options: PlotOptions): Drawn {
  return plot({ document: document as unknown as Document, figure: false, ...options });
}

export function tick(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e6 && size < 1e15) {
    const power = Math.floor(Math.log10(size) / 3);
    return significant(value / 1000 ** power, TICK_DIGITS) + "MBT"[power - 2];
  }
  return significant(value, TICK_DIGITS);
}

/** Written out here, so that every text and attribute is escaped as XML needs. */
function serialized(node: Node): Content {
  if (node.nodeType !== node.ELEMENT_NODE) return legible(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  if (localName === "style") return false;
  const kept = [...attributes].filter(({ name }) => !["class", "font-family", "font-size"].includes(name));
  const tag = new Markup(localName);
  return html`<${tag}${kept.map(({ name, value }) => html` ${name}="${value}"`)}>${[...childNodes].map(serialized)}</${tag}>`;
}

/** An axis says what its quantity means, and then names it, in `room` pixels. */
export function axisLabel(name: string, description: string | undefined, room: number): string {
  const left = Math.floor(room / LETTER) - name.length - 3;
  return description === undefined || left < 8 ? name : `${clipped(description, left)} (${name})`;
}

/** One SVG that holds the title, what is measured, the plot and a legend, so that a saved chart explains itself. */
export function framed(
  title: string,
  drawn: Drawn,
  legend?: { height: number; marks: Content },
  measure?: string,
): string {
  const top = LINE.title + (measure ? LINE.measure : 0);
  const [width, plotHeight] = ["width", "height"].map((name) => Number(drawn.getAttribute(name)));
  const height = top + plotHeight + (legend?.height ?? 0) + 6;
  return html`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${title}" width="${width}" height="${height}" \
viewBox="0 0 ${width} ${height}" font-family="${FONT}" font-size="12" color="${INK}" fill="${INK}">\
<rect width="100%" height="100%" fill="#fff"/><text x="12" y="22" font-size="14" font-weight="600">${clipped(title, (width - 110) / 8.2)}</text>\
${measure && html`<text x="12" y="43" fill="${MUTED}">${clipped(measure, (width - 24) / LETTER)}</text>`}\
<g transform="translate(0 ${top})">${serialized(drawn)}</g>\
<g transform="translate(0 ${top + plotHeight})">${legend?.marks}</g></svg>`.text;
}
