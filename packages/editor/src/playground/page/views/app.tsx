import type { JSX } from "preact";
import { isEditing, TABS, tab } from "../state/view.ts";
import { Bar } from "./bar.tsx";
import { Divider } from "./divider.tsx";
import { DropZone } from "./drop-zone.tsx";
import { ModelPane } from "./model-pane.tsx";
import { Notices } from "./notices.tsx";
import { Output } from "./output.tsx";
import { Parameters } from "./parameters.tsx";
import { Status } from "./status.tsx";

function Tabs(): JSX.Element {
  const show = (name: typeof tab.value): void => {
    [tab.value, isEditing.value] = [name, false];
  };
  const edit = (): void => {
    isEditing.value = true;
  };
  return (
    <nav class="views" aria-label="Views">
      <button type="button" class="to-model" aria-current={isEditing.value} onClick={edit}>
        Model
      </button>
      {TABS.map((name) => (
        <button key={name} type="button" aria-current={tab.value === name} onClick={() => show(name)}>
          {name}
        </button>
      ))}
    </nav>
  );
}

export function App(): JSX.Element {
  return (
    <>
      <Bar />
      <main class={isEditing.value ? "editing" : undefined}>
        <ModelPane />
        <Divider axis="y" label="The height of the editor" />
        <Parameters />
        <Divider axis="x" label="The width of the editor" />
        <div class="output-head">
          <Tabs />
          <Status />
        </div>
        <Output />
      </main>
      <DropZone />
      <Notices />
    </>
  );
}
