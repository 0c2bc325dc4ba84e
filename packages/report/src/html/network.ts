import { goodsOf, groupSize } from "../network/links.ts";
import { drawTrades } from "../network/pictures.ts";
import type { Trade } from "../series.ts";
import { html, type Markup } from "./markup.ts";
import { count } from "./numbers.ts";
import { DAGGER, figure } from "./picture.ts";

function captionOf(trades: readonly Trade[]): string {
  const tiers = new Set(trades.flatMap(({ seller, buyer }) => [seller.tier, buyer.tier]));
  const grouped = [...tiers]
    .filter((tier) => groupSize(tier) > 1)
    .map((tier) => `${tier.name} in groups of ${count(groupSize(tier))}`);
  const omitted = goodsOf(trades).filter(({ omitted }) => omitted > 0);
  const isLoose = trades.some(({ volume }) => volume.values.some((_, at) => volume.notUnique?.[at]));
  return [
    "Width is volume.",
    grouped.length > 0 && `Neighbours are drawn together: ${grouped.join(", ")}.`,
    ...omitted.map(({ goods, omitted }) => `${count(omitted)} more ${goods[0].set} count only in the total.`),
    isLoose && `What is marked ${DAGGER} is not unique: this is one of the ways in which the flows can be split.`,
  ]
    .filter((text) => text)
    .join(" ");
}

/** The tabs are radio buttons, so they need no script. */
export function networkPart(trades: readonly Trade[]): Markup | undefined {
  const pictures = drawTrades(trades);
  if (pictures.length === 0) return undefined;
  const tabs = pictures.map((picture, at) => {
    const { good } = picture;
    const isFirstOfSet = good !== undefined && good.set !== pictures[at - 1].good?.set;
    return html`${isFirstOfSet && html`<span class="note">${good.set}</span>`}\
<label><input type="radio" name="network"${at === 0 && " checked"}>${good?.label ?? "All"}</label>${figure(picture)}`;
  });
  return html`${pictures.length > 1 ? html`<div class="tabs">${tabs}</div>` : figure(pictures[0])}<p class="note">${captionOf(trades)} <span class="hint">Point at a band for its volume and price.</span></p>`;
}
