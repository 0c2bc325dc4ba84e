import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { receive } from "../state/incoming.ts";

/** Takes files that are dropped anywhere on the page. */
export function DropZone(): JSX.Element {
  // Each element on the way is entered before the last is left.
  const depth = useSignal(0);
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "dragenter") depth.value++;
      if (event.type === "dragleave") depth.value = Math.max(0, depth.value - 1);
      if (event.type !== "drop") return;
      depth.value = 0;
      void receive([...event.dataTransfer.files]);
    };
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) addEventListener(type, handle);
  }, []);
  return (
    <div class="drop-zone" hidden={depth.value === 0}>
      <p>Drop a model or its data files. They stay in this browser.</p>
    </div>
  );
}
