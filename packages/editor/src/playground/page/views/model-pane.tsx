import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { namedFiles } from "../../named-files.ts";
import { filesOf } from "../../work.ts";
import { format } from "../editor/assistance.ts";
import { editor } from "../editor/editor.ts";
import { work } from "../state/desk.ts";
import { chooseFiles, receive, receiveAs, removeFile } from "../state/incoming.ts";
import { download } from "../state/outgoing.ts";

/** In milliseconds. */
const PAUSE_IN_TYPING = 300;

function HeldFile({ path, bytes }: { path: string; bytes: Uint8Array }): JSX.Element {
  const save = (): void => download(path.replace(/^.*\//, ""), new Blob([bytes as BlobPart]));
  return (
    <li class="chip">
      <button type="button" title="Download it" onClick={save}>
        {path}
      </button>
      <button type="button" aria-label={`Remove ${path}`} onClick={() => removeFile(path)}>
        ×
      </button>
    </li>
  );
}

/** The files that the page holds, and those that the model names and the page lacks. */
function Files(): JSX.Element | null {
  const named = useSignal<readonly string[]>([]);
  useSignalEffect(() => {
    const source = work.value;
    const timer = setTimeout(async () => {
      named.value = await namedFiles(source, filesOf(source));
    }, PAUSE_IN_TYPING);
    return () => clearTimeout(timer);
  });
  const { files } = work.value;
  const missing = named.value.filter((path) => !files.has(path));
  if (files.size + missing.length === 0) return null;
  return (
    <ul class="files" aria-label="Files">
      {missing.map((path) => (
        <li key={path} class="chip missing">
          <button type="button" onClick={() => chooseFiles(([file]) => receiveAs(path, file), false)}>
            {path} is missing: choose it…
          </button>
        </li>
      ))}
      {[...files].map(([path, bytes]) => (
        <HeldFile key={path} path={path} bytes={bytes} />
      ))}
    </ul>
  );
}

function mountEditor(holder: HTMLElement | null): void {
  holder?.append(editor.dom);
}

export function ModelPane(): JSX.Element {
  return (
    <section class="model" aria-label="Model text">
      <div class="pane-head">
        <h2>{work.value.path}</h2>
        <button type="button" class="quiet" onClick={() => chooseFiles(receive)}>
          Add data…
        </button>
        <button type="button" class="quiet" title="Shift+Alt+F" onClick={() => format(editor)}>
          Format
        </button>
      </div>
      <Files />
      <div class="editor" ref={mountEditor} />
    </section>
  );
}
