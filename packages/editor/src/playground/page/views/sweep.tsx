import type { JSX, TargetedSubmitEvent } from "preact";
import type { NamedRange } from "../../protocol.ts";
import { scaleFor, sweepAlong } from "../scale.ts";
import { parameters } from "../state/equilibrium.ts";
import { resultDownloads } from "../state/outgoing.ts";
import { isSweepCurrent, sweep, sweepRange, swept } from "../state/sweep.ts";
import { Menu } from "./menu.tsx";
import { Messages } from "./messages.tsx";
import { Sections } from "./report-part.tsx";

const FIELDS = [
  ["from", "From"],
  ["to", "To"],
  ["step", "Step"],
] as const;

/** A range to start from, for each control. */
function usualRanges(): NamedRange[] {
  return (parameters.value ?? []).flatMap(({ controls, isStructural }) =>
    controls.map(({ name, high }) => ({ name, ...sweepAlong(scaleFor(high, isStructural)) })),
  );
}

function Form({ ranges }: { ranges: readonly NamedRange[] }): JSX.Element {
  const chosen = sweepRange.value;
  const range = chosen && ranges.some(({ name }) => name === chosen.name) ? chosen : ranges[0];
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    const [from, to, step] = FIELDS.map(([field]) => Number(fields.get(field)));
    void sweep({ name: range.name, from, to, step });
  };
  return (
    <form class="sweep-form" onSubmit={submit}>
      <label>
        Parameter
        <select
          value={range.name}
          onChange={({ currentTarget }) => {
            sweepRange.value = ranges[currentTarget.selectedIndex];
          }}
        >
          {ranges.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {FIELDS.map(([field, label]) => (
        <label key={`${range.name} ${field}`}>
          {label}
          <input type="number" step="any" required name={field} defaultValue={range[field]} />
        </label>
      ))}
      <button type="submit" class="primary">
        Run sweep
      </button>
    </form>
  );
}

export function SweepPanel(): JSX.Element {
  const ranges = usualRanges();
  const last = swept.value;
  if (ranges.length === 0) return <p class="empty">A sweep needs a model that compiles and has a parameter.</p>;
  return (
    <>
      <Form ranges={ranges} />
      {last === undefined && (
        <p class="empty">
          A sweep solves at each value of one parameter, and finds the thresholds at which a constraint starts or stops
          binding.
        </p>
      )}
      {last && <Messages messages={last.findings.messages} />}
      {last && last.findings.sections.length > 0 && (
        <>
          <div class="sweep-head">
            <p class="empty">
              {last.findings.summary} {!isSweepCurrent.value && "This sweep is from before your last change."}
            </p>
            <Menu label="Download sweep" choices={resultDownloads(last)} />
          </div>
          <Sections sections={last.findings.sections} isStale={!isSweepCurrent.value} />
        </>
      )}
    </>
  );
}
