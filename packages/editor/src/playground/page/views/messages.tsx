import type { Message, Place } from "@clsc/dsl";
import type { JSX } from "preact";
import { reveal } from "../editor/editor.ts";
import { work } from "../state/desk.ts";
import { isEditing } from "../state/view.ts";

const MOST_SHOWN = 20;

function Where({ place }: { place: Place }): JSX.Element {
  if (place.file !== work.value.path) return <span class="where">{`${place.file}, line ${place.line}`}</span>;
  const go = (): void => {
    isEditing.value = true;
    // On a narrow screen the editor is on show only from the next frame.
    requestAnimationFrame(() => reveal(place));
  };
  return (
    <button type="button" class="where" onClick={go}>
      {`line ${place.line}`}
    </button>
  );
}

/** A warning takes one line until it is opened, so that the results stay in view and in place. */
function Entry({ entry: { severity, message, fix, place, calm } }: { entry: Message }): JSX.Element {
  if (calm) return <p class="calm">{message}</p>;
  return (
    <details class={`message ${severity}`} open={severity === "error"}>
      <summary>{message}</summary>
      {fix && <p>{fix}</p>}
      {place && (
        <p class="source">
          <Where place={place} /> <code>{place.source.trim().slice(0, 200)}</code>
        </p>
      )}
    </details>
  );
}

export function Messages({ messages }: { messages: readonly Message[] }): JSX.Element {
  const errorsFirst = messages.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <div class="messages">
      {errorsFirst.slice(0, MOST_SHOWN).map((entry, at) => (
        <Entry key={`${entry.code} ${at}`} entry={entry} />
      ))}
      {messages.length > MOST_SHOWN && <p class="empty">{`And ${messages.length - MOST_SHOWN} more.`}</p>}
    </div>
  );
}
