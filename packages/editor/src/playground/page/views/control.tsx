import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Control, ParameterView } from "../../protocol.ts";
import { scaleFor, shortened } from "../scale.ts";
import { override, work } from "../state/desk.ts";

/** A slider and a field for one selection of a parameter. */
export function ControlRow({ control, parameter }: { control: Control; parameter: ParameterView }): JSX.Element {
  const { name, low, high } = control;
  const set = useComputed(() => (Object.hasOwn(work.value.set, name) ? work.value.set[name] : undefined)).value;
  const value = set ?? (low === high ? low : undefined);
  const position = value ?? (low + high) / 2;

  // The scale follows the model's own value and what is typed, but never moves under the slider's thumb.
  const anchor = useRef(position);
  const held = scaleFor(anchor.current, parameter.isStructural);
  if (set === undefined || set < held.from || set > held.to) anchor.current = position;
  const { from, to, step } = scaleFor(anchor.current, parameter.isStructural);

  // A solve that ends in the meantime must not write over what is being typed.
  const typed = useSignal<string | undefined>(undefined);
  const commit = ({ valueAsNumber, validity }: HTMLInputElement): void => {
    if (validity.badInput) return;
    typed.value = undefined;
    override(name, Number.isFinite(valueAsNumber) ? valueAsNumber : undefined);
  };
  const isNumber = value !== undefined && Number.isFinite(value);
  return (
    <div class={set === undefined ? "control" : "control changed"}>
      <span class="labels" title={name}>
        {name.slice(parameter.name.length + 1, -1).replaceAll(",", ", ")}
      </span>
      <input
        type="range"
        class={isNumber ? undefined : "vague"}
        aria-label={`${name} slider`}
        min={from}
        max={to}
        step={step}
        value={Number.isFinite(position) ? position : to}
        onInput={(event) => override(name, event.currentTarget.valueAsNumber)}
      />
      <input
        type="number"
        step="any"
        aria-label={name}
        placeholder={value === undefined ? `${shortened(low, 3)}…${shortened(high, 3)}` : shortened(value)}
        value={typed.value ?? (isNumber ? shortened(value) : "")}
        onInput={(event) => {
          typed.value = event.currentTarget.value;
        }}
        onChange={(event) => commit(event.currentTarget)}
      />
      <button type="button" class="quiet" aria-label={`Reset ${name}`} title="Reset" onClick={() => override(name)}>
        ↺
      </button>
    </div>
  );
}
