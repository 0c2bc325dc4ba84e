import { greatest, largestOf } from "@clsc/analysis";
import { labelsAt, type Series, type Tier, totalOf } from "../series.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { alignedTo, count, NOISE } from "./numbers.ts";
import { card, cards, keyHeadings, labelCells, numberCell, shownOf, table } from "./values.ts";

/** A tier with no more agents than this gives each a column. */
const MOST_COLUMNS = 6;
const MOST_AGENTS = 1000;

const KINDS = { receipt: "Receipts", revenue: "Revenue", payment: "Payments", cost: "Cost" };

interface Line {
  readonly title: Content;
  readonly kind: string;
  readonly sign: number;
  readonly amount: Series;
}

/** A line that is 0 for every agent is left out. */
function linesOf({ name, accounts, profit }: Tier): Line[] {
  const least = NOISE * largestOf(accounts.map(({ amount }) => largestOf(amount.values)));
  const counts = ({ values, notUnique }: Series): boolean =>
    values.some((value, agent) => !(Math.abs(value) <= least) || notUnique?.[agent]);
  const lines = accounts
    .filter(({ amount }) => counts(amount))
    .map(({ kind, amount }): Line => {
      const source = kind === "receipt" || kind === "payment" ? amount.name : amount.name.slice(name.length + 1);
      const title = html`<span class="kind">${KINDS[kind]}</span> ${source}`;
      return { title, kind, sign: kind === "cost" || kind === "payment" ? -1 : 1, amount };
    });
  return [...lines, { title: "Profit", kind: "profit", sign: 1, amount: profit }];
}

function tierCard(tier: Tier): Markup {
  const lines = linesOf(tier);
  const { keys, values: profits } = tier.profit;
  const agents = [...profits.keys()];
  const sizes = lines.flatMap(({ amount: { values } }) => [
    largestOf(values),
    agents.length <= MOST_COLUMNS ? totalOf(values) : 0,
  ]);
  const format = alignedTo(largestOf(sizes));
  const cell = ({ sign, amount }: Line, agent: number): Markup =>
    numberCell(format(sign * amount.values[agent]), Boolean(amount.notUnique?.[agent]));
  const total = ({ sign, amount }: Line, share = 1): Markup =>
    numberCell(format(sign * share * totalOf(amount.values)), Boolean(amount.totalNotUnique));
  const statement = (headings: readonly string[], cells: (line: Line) => Markup[]): Markup =>
    table(
      [html`<th></th>`, headings.map((heading) => html`<th class="number">${heading}</th>`)],
      lines.map((line) => html`<tr class="${line.kind}"><th>${line.title}</th>${cells(line)}</tr>`),
    );

  if (agents.length <= MOST_COLUMNS) {
    const names = agents.map((agent) => labelsAt(tier.profit, agent).join(", "));
    const hasTotal = agents.length > 1;
    const body = statement(hasTotal ? [...names, "Total"] : names, (line) => [
      ...agents.map((agent) => cell(line, agent)),
      ...(hasTotal ? [total(line)] : []),
    ]);
    return card(tier.name, tier.description, body);
  }
  const extreme = ({ sign, amount: { values } }: Line, side: number): number =>
    agents.reduce((best, agent) => (side * sign * values[agent] > side * sign * values[best] ? agent : best));
  const summary = statement(["Lowest", "Mean", "Highest", `Total of ${count(agents.length)}`], (line) => [
    cell(line, extreme(line, -1)),
    total(line, 1 / agents.length),
    cell(line, extreme(line, 1)),
    total(line),
  ]);
  const isCut = agents.length > MOST_AGENTS;
  const each = table(
    [keyHeadings(keys), lines.map(({ title }) => html`<th class="number">${title}</th>`)],
    (isCut ? greatest(profits, agents, MOST_AGENTS) : agents).map(
      (agent) => html`<tr>${labelCells(keys, agent)}${lines.map((line) => cell(line, agent))}</tr>`,
    ),
  );
  const details = html`<details><summary>Each agent</summary>${each}${isCut && shownOf(MOST_AGENTS, agents.length)}</details>`;
  return card(tier.name, tier.description, [summary, details]);
}

/** A government that only pursues an objective has none. */
function hasAccounts({ accounts, profit: { values } }: Tier): boolean {
  return accounts.length > 0 ? values.length > 0 : values.some((profit) => profit !== 0);
}

/** What comes in is positive and what goes out negative, so that each column adds up to its profit. */
export function accountsPart(tiers: readonly Tier[]): Markup | undefined {
  return cards(tiers.filter(hasAccounts).map(tierCard));
}
