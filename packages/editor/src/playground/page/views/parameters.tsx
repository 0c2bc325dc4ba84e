import { useSignal } from "@preact/signals";
import type { JSX, TargetedSubmitEvent } from "preact";
import { useId } from "preact/hooks";
import type { ParameterView } from "../../protocol.ts";
import { selectionText } from "../../selection.ts";
import { edit, opening, override, work } from "../state/desk.ts";
import { parameters, pick } from "../state/equilibrium.ts";
import { ControlRow } from "./control.tsx";

/** Asks for a control for one element, or for all that share some labels. */
function Picker({ parameter }: { parameter: ParameterView }): JSX.Element {
  const id = useId();
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const labels = [...new FormData(event.currentTarget).values()].map((label) => String(label).trim());
    const chosen = labels.map((label) => (label === "" || label === "*" ? undefined : label));
    pick(parameter, selectionText(parameter.name, chosen));
  };
  return (
    <form class="picker" onSubmit={submit}>
      {parameter.subscripts.map(({ set, labels }, at) => (
        <span key={at}>
          <input name="label" list={`${id}-${at}`} aria-label={set} placeholder={`all ${set}`} autocomplete="off" />
          <datalist id={`${id}-${at}`}>
            {labels.map((label) => (
              <option key={label} value={label} />
            ))}
          </datalist>
        </span>
      ))}
      <button type="submit">Add</button>
      {parameter.fault && <p role="alert">{parameter.fault}</p>}
    </form>
  );
}

function Group({ parameter }: { parameter: ParameterView }): JSX.Element {
  const { name, description, controls, subscripts } = parameter;
  const isPicking = useSignal(false);
  const toggle = (): void => {
    isPicking.value = !isPicking.value;
  };
  return (
    <div class="parameter">
      <div class="title">
        <h3>{name}</h3>
        <span title={description}>{description}</span>
        {subscripts.length > 0 && (
          <button
            type="button"
            class="quiet"
            aria-label={`Choose elements of ${name}`}
            title="Add a slider for one element, or for several together"
            aria-expanded={isPicking.value}
            onClick={toggle}
          >
            {isPicking.value ? "−" : "+"}
          </button>
        )}
      </div>
      {isPicking.value && <Picker parameter={parameter} />}
      {controls.map((control) => (
        <ControlRow key={control.name} control={control} parameter={parameter} />
      ))}
    </div>
  );
}

/** They are listed apart from the controls, so that one can be taken back when the model no longer has it. */
function Changes(): JSX.Element | null {
  const changes = Object.entries(work.value.set);
  if (changes.length === 0) return null;
  return (
    <div class="changes">
      <ul aria-label="Changed values">
        {changes.map(([name, value]) => (
          <li key={name} class="chip">
            <code>{`${name}=${value}`}</code>
            <button type="button" aria-label={`Take back ${name}`} onClick={() => override(name)}>
              ×
            </button>
          </li>
        ))}
      </ul>
      <button type="button" class="quiet" onClick={() => edit({ set: {} })}>
        Reset all
      </button>
    </div>
  );
}

export function Parameters(): JSX.Element {
  const filter = useSignal("");
  const isOpen = useSignal(true);
  const all = parameters.value;
  const wanted = filter.value.trim().toLowerCase();
  const shown = all?.filter(({ name, description = "" }) => `${name} ${description}`.toLowerCase().includes(wanted));
  const absence = all?.length === 0 ? "This model has no parameters." : "No parameter matches.";
  const toggle = (): void => {
    isOpen.value = !isOpen.value;
  };
  return (
    <section class={isOpen.value ? "parameters" : "parameters folded"} aria-label="Parameters">
      <div class="pane-head">
        <h2>Parameters</h2>
        <input
          type="search"
          aria-label="Find a parameter"
          placeholder="Find…"
          onInput={(event) => {
            filter.value = event.currentTarget.value;
          }}
        />
        <button type="button" class="quiet fold" aria-expanded={isOpen.value} onClick={toggle}>
          {isOpen.value ? "Hide" : "Show"}
        </button>
      </div>
      <div class="groups" key={opening.value}>
        {shown?.map((parameter) => (
          <Group key={parameter.name} parameter={parameter} />
        ))}
        {!shown?.length && <p class="empty">{all ? absence : "They appear once the model compiles."}</p>}
      </div>
      <Changes />
    </section>
  );
}
