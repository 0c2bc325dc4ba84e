import { plural } from "@clsc/dsl";
import type { JSX } from "preact";
import { activity } from "../state/activity.ts";
import { work } from "../state/desk.ts";
import { isStopped, isUpToDate, refused, solved, solveNow, stop } from "../state/equilibrium.ts";

type Tone = "good" | "bad" | "busy" | "idle";

function standing(): [tone: Tone, word: string, detail?: string] {
  if (activity.value !== undefined) {
    const [word, detail] = activity.value.split(": ");
    return ["busy", word, detail];
  }
  if (isStopped.value) return ["idle", "Stopped"];
  if (refused.value?.work === work.value)
    return ["bad", plural(refused.value.messages.filter(({ severity }) => severity === "error").length, "error")];
  const findings = isUpToDate.value ? solved.value?.findings : undefined;
  if (findings === undefined) return ["idle", "Editing"];
  return findings.isSolved ? ["good", "Solved", findings.summary] : ["bad", "No equilibrium found", findings.summary];
}

export function Status(): JSX.Element {
  const [tone, word, detail] = standing();
  return (
    <div class="standing">
      <span class="detail" title={detail}>
        {detail}
      </span>
      <output class={`pill ${tone}`} aria-label="Status">
        {word}
      </output>
      {tone === "busy" && (
        <button type="button" class="stop" onClick={stop}>
          Stop
        </button>
      )}
      {tone !== "busy" && isStopped.value && (
        <button type="button" class="primary" onClick={solveNow}>
          Solve
        </button>
      )}
    </div>
  );
}
