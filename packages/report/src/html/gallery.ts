import { listed } from "@clsc/dsl";
import { html, type Markup } from "./markup.ts";
import { figure, type Picture } from "./picture.ts";

const MOST_CHARTS = 24;

/** A chart for each of some results, as far as there is room. */
export function galleryOf(
  names: readonly string[],
  chartOf: (name: string) => Picture,
  notes: readonly (string | false)[] = [],
): Markup | undefined {
  if (names.length === 0) return undefined;
  const omitted = names.slice(MOST_CHARTS);
  const lead = [...notes, omitted.length > 0 && `There is no room for ${listed(omitted, 12)}.`].filter((note) => note);
  const figures = names.slice(0, MOST_CHARTS).map((name) => figure(chartOf(name)));
  return html`${lead.length > 0 && html`<p class="lead">${lead.join(" ")}</p>`}<div class="charts">${figures}</div>`;
}
