import { type Content, html, Markup } from "./markup.ts";

/** A whole SVG document, which needs no style sheet. */
export interface Picture {
  readonly title: string;
  readonly svg: string;
}

export const INK = "#1c2733";
export const MUTED = "#5d6b7a";
export const BLUE = "#2b6cb0";
export const ORANGE = "#d9730d";
export const FONT = "system-ui, -apple-system, Segoe UI, Roboto, Helvetica, Arial, sans-serif";

/** The mark on a value that is not unique. */
export const DAGGER = "†";

export function figure({ title, svg }: Picture, caption?: Content): Markup {
  const [, width] = /\bwidth="(\d+)"/.exec(svg) ?? [];
  return html`<figure style="--width: ${width}px"><button type="button" class="save" data-name="${title}">Save SVG</button>
<div class="canvas">${new Markup(svg)}</div>${caption && html`<figcaption>${caption}</figcaption>`}</figure>`;
}

/** Makes each figure's button work. Its own text is part of a report's script, so it may use nothing from outside it. */
export function enableSaving(page: Document): void {
  page.documentElement.classList.add("scripted");
  page.addEventListener("click", (event) => {
    const button = event.target as HTMLElement;
    const svg = button.matches("button.save") && button.parentElement?.querySelector("svg");
    if (!svg) return;
    const link = page.createElement("a");
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
    link.download = `${button.dataset.name?.replace(/[^\p{L}\p{N}_.]+/gu, "-").replace(/^-|-$/g, "")}.svg`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
}
