import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";

export interface Choice {
  readonly label: string;
  readonly hint?: string;
  readonly run: () => unknown;
}

const WIDTH = 260;
const MARGIN = 8;

export function Menu({ label, choices }: { label: string; choices: readonly Choice[] }): JSX.Element {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const placeUnder = (button: HTMLElement): void => {
    const { left, bottom } = button.getBoundingClientRect();
    const x = Math.min(left, innerWidth - WIDTH - MARGIN);
    Object.assign(list.current?.style ?? {}, { left: `${x}px`, top: `${bottom + 4}px`, width: `${WIDTH}px` });
  };
  return (
    <>
      <button type="button" class="opens" popovertarget={id} onClick={(event) => placeUnder(event.currentTarget)}>
        {label}
      </button>
      <div ref={list} id={id} class="menu" popover="auto">
        {choices.map(({ label, hint, run }) => (
          <button key={label} type="button" popovertarget={id} popovertargetaction="hide" onClick={run}>
            {label} <small>{hint}</small>
          </button>
        ))}
      </div>
    </>
  );
}
