import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX, TargetedPointerEvent } from "preact";
import { readTab, writeTab } from "../state/storage.ts";

// In per cent of the page.
const [LEAST, MOST] = [15, 85];
const AT_FIRST = { x: 44, y: 56 };
const KEYS: Readonly<Record<string, number>> = { ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 };

/** Moves the border between two panes, through the style's `--split-x` or `--split-y`. */
export function Divider({ axis, label }: { axis: "x" | "y"; label: string }): JSX.Element {
  const name = `split-${axis}`;
  const share = useSignal(readTab<number>(name) ?? AT_FIRST[axis]);
  useSignalEffect(() => {
    document.body.style.setProperty(`--${name}`, `${share.value}%`);
    writeTab(name, share.value);
  });
  const moveTo = (wanted: number): void => {
    share.value = Math.min(MOST, Math.max(LEAST, wanted));
  };
  const drag = ({ currentTarget, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = (currentTarget.parentElement as HTMLElement).getBoundingClientRect();
    moveTo(100 * (axis === "x" ? (clientX - left) / width : (clientY - top) / height));
  };
  return (
    <hr
      class={name}
      tabIndex={0}
      aria-label={label}
      aria-orientation={axis === "x" ? "vertical" : "horizontal"}
      aria-valuenow={Math.round(share.value)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onKeyDown={({ key }) => moveTo(share.value + (KEYS[key] ?? 0))}
    />
  );
}
