import { computed, effect, signal } from "@preact/signals";
import type { Findings, NamedRange } from "../../protocol.ts";
import { sameSource, type Work } from "../../work.ts";
import { abort, start } from "./activity.ts";
import { opening, work } from "./desk.ts";

export interface Swept {
  readonly work: Work;
  readonly range: NamedRange;
  readonly findings: Findings;
}

/** What the form holds, once the user has chosen. */
export const sweepRange = signal<NamedRange | undefined>(undefined);
export const swept = signal<Swept | undefined>(undefined);

/** The swept parameter's own slider makes no difference. */
export const isSweepCurrent = computed(() => {
  const last = swept.value;
  const others = ({ set }: Work): string =>
    JSON.stringify(Object.entries(set).filter(([name]) => name !== last?.range.name));
  return last !== undefined && sameSource(last.work, work.value) && others(last.work) === others(work.value);
});

export async function sweep(range: NamedRange): Promise<void> {
  abort("sweep");
  sweepRange.value = range;
  const asked = work.value;
  const ending = await start({ kind: "sweep", range }, asked);
  if (ending.kind === "aborted") return;
  const findings =
    ending.kind === "answer"
      ? ending.answer
      : { isSolved: false, summary: "", messages: ending.messages, sections: [] };
  swept.value = { work: asked, range, findings };
}

effect(() => {
  void opening.value;
  [sweepRange.value, swept.value] = [undefined, undefined];
});
