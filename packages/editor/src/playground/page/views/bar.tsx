import { modelNameOf } from "@clsc/analysis";
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { workOf } from "../../work.ts";
import {
  adopt,
  current,
  discard,
  drafts,
  type Item,
  isDraft,
  items,
  library,
  open,
  served,
  work,
} from "../state/desk.ts";
import { chooseFiles, receive } from "../state/incoming.ts";
import { downloadModel, resultDownloads } from "../state/outgoing.ts";
import { isEditing } from "../state/view.ts";
import { Menu } from "./menu.tsx";
import { Share } from "./share.tsx";

const FIRST_MODEL = `# Firms that compete in quantities.

set Firms = {north, south}
index f in Firms

param ceiling "the price at which nothing sells" = 100
param unit_cost[f] = [10, 25]

let price = ceiling - sum(f, Firm[f].output)

agent Firm[f] {
  var output >= 0
  revenue sales   = price * output
  cost production = unit_cost[f] * output
}

report market_price = price
`;

const WHEN = new Intl.DateTimeFormat([], { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" });

function titleOf(item: Item): string {
  const name = modelNameOf(item.work.path);
  if (!isDraft(item)) return name;
  return `${name} (edited ${WHEN.format(item.changed)})`;
}

function Picker(): JSX.Element {
  const groups: [string, readonly Item[]][] = [
    ["Opened with the page", served.value?.key === "served" ? [served.value] : []],
    ["Your work", drafts.value],
    ["Library", library],
  ];
  const choose = (key: string): void => open(items().find((item) => item.key === key) as Item);
  return (
    <select aria-label="Model" value={current.value.key} onChange={(event) => choose(event.currentTarget.value)}>
      {groups
        .filter(([, members]) => members.length > 0)
        .map(([label, members]) => (
          <optgroup key={label} label={label}>
            {members.map((item) => (
              <option key={item.key} value={item.key} title={isDraft(item) ? undefined : item.summary}>
                {titleOf(item)}
              </option>
            ))}
          </optgroup>
        ))}
    </select>
  );
}

export function Bar(): JSX.Element {
  useSignalEffect(() => {
    document.title = `${modelNameOf(work.value.path)} · clsc playground`;
  });
  const item = current.value;
  const begin = (): void => {
    adopt(workOf("model.clsc", FIRST_MODEL));
    isEditing.value = true;
  };
  const fileChoices = [
    { label: "New model", run: begin },
    { label: "Open a model or data…", hint: "or drop it", run: () => chooseFiles(receive) },
    ...(isDraft(item) ? [{ label: "Delete this work", run: () => discard(item) }] : []),
  ];
  return (
    <header class="bar">
      <h1>
        clsc <span>playground</span>
      </h1>
      <Picker />
      <div class="actions">
        <Menu label="File" choices={fileChoices} />
        <Menu
          label="Download"
          choices={[{ label: "Model", hint: ".clsc", run: downloadModel }, ...resultDownloads()]}
        />
        <Share />
      </div>
    </header>
  );
}
