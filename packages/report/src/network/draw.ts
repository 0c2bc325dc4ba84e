import { clipped, html, type Markup } from "../html/markup.ts";
import { count, significant } from "../html/numbers.ts";
import { BLUE, DAGGER, FONT, INK, MUTED, ORANGE } from "../html/picture.ts";
import type { Tier } from "../series.ts";
import { arrange, type Graph, isLoose, type Node, type Ribbon, throughput } from "./layout.ts";
import { groupSize, nodeNames } from "./links.ts";

/** In pixels. */
const LEAST_WIDTH = 640;
const LEAST_STEP = 150;
const BAR = 10;
const LETTER = 7.2;
const LANE_TITLE = 34;

/** Keeps a label legible where it lies on the ribbons. */
const HALO = html`stroke="#fff" stroke-opacity="0.75" stroke-width="3" stroke-linejoin="round" paint-order="stroke"`;

const LOOKS = {
  forward: { title: "Forward →", colour: BLUE },
  return: { title: "← Returns", colour: ORANGE },
  within: { title: "Within a tier →", colour: "#2f855a" },
};

const round = (pixels: number): number => Math.round(pixels * 10) / 10;

function nameOf(names: readonly string[], most = Number.POSITIVE_INFINITY): string {
  return names.map((name) => clipped(name, most / names.length)).join(" – ");
}

const shortName = (node: Node): string => nameOf(node.names, 22);
const volumeOf = (node: Node): string => significant(throughput(node)) + (isLoose(node) ? DAGGER : "");

/** Room for the labels of the outermost columns. */
function marginOf(graphs: readonly Graph[], side: "left" | "right"): number {
  const nodes = graphs.flatMap(
    ({ lane, columns }) => columns.at((lane.kind === "return") === (side === "left") ? -1 : 0) ?? [],
  );
  return Math.max(110, ...nodes.map((node) => 30 + LETTER * (shortName(node).length + volumeOf(node).length)));
}

/** Where each column's bars start. Returns run from right to left, and end below their tiers' forward bars. */
function positions({ lane }: Graph, forward: ReadonlyMap<Tier, number>, ends: readonly number[]): number[] {
  let [start, end] = ends;
  if (lane.kind === "return") {
    const [first, last] = [lane.columns[0], lane.columns[lane.columns.length - 1]];
    const [right, left] = [forward.get(first[0]) ?? end, forward.get(last[0]) ?? start];
    [start, end] = right - left >= LEAST_STEP * (lane.columns.length - 1) ? [right, left] : [end, start];
  }
  return lane.columns.map((_, column) => start + ((end - start) * column) / (lane.columns.length - 1));
}

function ribbonMark({ link, from, to, fromTop, toTop }: Ribbon, xs: readonly number[], scale: number): Markup {
  const { seller, buyer, volume } = link.trade;
  const edge = (node: Node, other: Node): number =>
    round(xs[node.column] + (node.tier === undefined ? BAR / 2 : xs[other.column] > xs[node.column] ? BAR : 0));
  const [x0, x1] = [edge(from, to), edge(to, from)];
  const middle = round((x0 + x1) / 2);
  const width = Math.max(link.volume * scale, 0.4);
  const [a, b, c, d] = [fromTop, toTop, toTop + width, fromTop + width].map(round);
  const party = (tier: Tier, place: number): string => `${tier.name} ${nameOf(nodeNames(tier)[place])}`.trim();
  const amount = `${significant(link.volume)}${link.drift.moves ? " (not unique)" : ""}`;
  const price = significant(link.payment / link.volume);
  const tip = `${volume.name}: ${party(seller.tier, link.from)} → ${party(buyer.tier, link.to)}\n${amount} at a mean price of ${price}`;
  return html`<path d="M${x0} ${a}C${middle} ${a} ${middle} ${b} ${x1} ${b}V${c}C${middle} ${c} ${middle} ${d} ${x0} ${d}Z" \
fill-opacity="${link.from % 2 === 0 ? 0.36 : 0.22}"><title>${tip}</title></path>`;
}

function nodeMark(node: Node, tier: Tier, xs: readonly number[], scale: number): Markup {
  const x = xs[node.column];
  const height = throughput(node) * scale;
  const isLeftmost = x === Math.min(...xs);
  const size =
    groupSize(tier) > 1 &&
    html`<tspan font-weight="400" fill="${MUTED}"> (${count(tier.profit.values.length)})</tspan>`;
  const heading =
    node.place === 0 &&
    html`<text x="${round(x + BAR / 2)}" y="${round(node.top - Math.max(0, 14 - height) / 2 - 9)}" text-anchor="middle" \
font-size="13" font-weight="600">${clipped(tier.name, 22)}${size}</text>`;
  const tip = `${tier.name} ${nameOf(node.names)}\nbuys ${significant(node.taken)}, sells ${significant(node.given)}`;
  return html`${heading}<rect x="${round(x)}" y="${round(node.top)}" width="${BAR}" height="${round(Math.max(height, 1))}" rx="1.5">\
<title>${tip}</title></rect><text x="${round(isLeftmost ? x - 7 : x + BAR + 7)}" y="${round(node.top + height / 2 + 4)}" \
text-anchor="${isLeftmost ? "end" : "start"}" ${HALO}><tspan font-weight="600">${shortName(node)}${shortName(node) !== "" && ":"}</tspan>\
<tspan fill="#3d4a58" dx="5">${volumeOf(node)}</tspan></text>`;
}

function laneTitle({ lane, ribbons }: Graph): Markup {
  const flows = lane.trades.flatMap((trade) => {
    const links = ribbons.map(({ link }) => link).filter((link) => link.trade === trade);
    return links.length === 0 ? [] : [trade.volume.name + (links.some(({ drift }) => drift.moves) ? DAGGER : "")];
  });
  const { title, colour } = LOOKS[lane.kind];
  return html`<text x="12" y="-16" font-size="14"><tspan font-weight="700" fill="${colour}">${title}</tspan>\
<tspan dx="10" font-size="13" fill="${MUTED}">${clipped(flows.join(", ") || "nothing is traded", 40)}</tspan></text>`;
}

/** The lanes one below another, all to one `scale` of pixels for each unit of volume. */
export function drawNetwork(title: string, graphs: readonly Graph[], scale: number): string {
  const margins = [marginOf(graphs, "left"), marginOf(graphs, "right")];
  const steps = Math.max(...graphs.map(({ lane }) => lane.columns.length - 1));
  const width = Math.ceil(Math.max(LEAST_WIDTH, margins[0] + steps * LEAST_STEP + BAR + margins[1]));
  const forward = new Map<Tier, number>();
  let bottom = 0;
  const lanes = graphs.map((graph, at) => {
    const xs = positions(graph, forward, [margins[0], width - margins[1] - BAR]);
    graph.lane.columns.forEach((tiers, column) => {
      for (const tier of graph.lane.kind === "forward" ? tiers : []) forward.set(tier, xs[column]);
    });
    const rule = at > 0 && html`<path d="M12 ${round(bottom)}H${width - 12}" stroke="#e1e6ec"/>`;
    const top = bottom + LANE_TITLE + 10;
    bottom = top + arrange(graph, scale) + 20;
    const ribbons = graph.ribbons.map((ribbon) => ribbonMark(ribbon, xs, scale));
    const nodes = graph.columns.flat().map((node) => node.tier && nodeMark(node, node.tier, xs, scale));
    return html`${rule}<g class="lane ${graph.lane.kind}" transform="translate(0 ${round(top)})">${laneTitle(graph)}
<g class="ribbons" fill="${LOOKS[graph.lane.kind].colour}">${ribbons}</g>${nodes}</g>`;
  });
  const height = Math.ceil(bottom);
  return html`<svg xmlns="http://www.w3.org/2000/svg" class="network" role="img" aria-label="${title}" width="${width}" height="${height}" \
viewBox="0 0 ${width} ${height}" font-family="${FONT}" font-size="12" fill="${INK}"><rect width="100%" height="100%" fill="#fff"/>\
<text x="${width - 96}" y="28" text-anchor="end" font-size="13" fill="${MUTED}">${clipped(title, 24)}</text>${lanes}</svg>`
    .text;
}
