import { largestOf } from "@clsc/analysis";
import type { Limit, Series, Trade } from "../series.ts";
import { html, type Markup } from "./markup.ts";
import { count } from "./numbers.ts";
import { card, cards, seriesCards, seriesTable } from "./values.ts";

function priceCard({ volume, price, seller, buyer }: Trade): Markup {
  const least = 1e-9 * largestOf(volume.values);
  const isIdle = (element: number): boolean => volume.values[element] <= least;
  const used = [...volume.values.keys()].filter((element) => !isIdle(element));
  const note = `Paid by ${buyer.tier.name} to ${seller.tier === buyer.tier ? "the one that sells" : seller.tier.name}.`;
  // Among many routes, the dearest are those that nobody uses.
  if (volume.values.length > 1000 && used.length > 0) {
    const body = seriesTable(price, { heading: "price", elements: used });
    return card(price.name, `${note} Only the routes in use are listed.`, body);
  }
  const idle = used.length < volume.values.length ? " A faint price is the seller's, on a route that is not used." : "";
  return card(price.name, note + idle, seriesTable(price, { heading: "price", isFaint: isIdle }));
}

/** The variables outside any agent, and then the price of each flow. */
export function pricesPart(market: readonly Series[], trades: readonly Trade[]): Markup | undefined {
  return seriesCards(market, trades.map(priceCard));
}

export function constraintsPart(limits: readonly Limit[]): Markup | undefined {
  if (limits.length === 0) return undefined;
  const tight = limits
    .filter(({ binding }) => binding.length > 0)
    .map(({ name, relation, isEquation, dual, binding }) => {
      const { length } = dual.values;
      const some = `${binding.length < length ? `${count(binding.length)} of the` : "all"} ${count(length)}`;
      const extent =
        length === 1 ? "Its dual:" : isEquation ? "The equations' duals:" : `It binds at ${some}, with these duals:`;
      const note = html`${dual.description && html`${dual.description}<br>`}<code>${relation}</code><br>${extent}`;
      return card(
        name,
        note,
        seriesTable(dual, { heading: "dual", elements: binding.length < length ? binding : undefined }),
      );
    });
  const slack = limits
    .filter(({ binding }) => binding.length === 0)
    .map(({ name }, at) => html`${at > 0 && ", "}<code>${name}</code>`);
  return html`<p class="lead">A dual is the gain for each unit by which its constraint is loosened, or an equation's right side is raised.\
${slack.length > 0 && html` Binding nowhere: ${slack}.`}</p>${cards(tight)}`;
}
