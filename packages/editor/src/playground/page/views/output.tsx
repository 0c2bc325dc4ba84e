import type { JSX } from "preact";
import { opening } from "../state/desk.ts";
import { conditions, isStopped, isUpToDate, refused, solved } from "../state/equilibrium.ts";
import { tab } from "../state/view.ts";
import { Messages } from "./messages.tsx";
import { ReportPart, Sections } from "./report-part.tsx";
import { SweepPanel } from "./sweep.tsx";

function Equilibrium(): JSX.Element {
  const findings = solved.value?.findings;
  const sections = findings?.sections ?? [];
  const isLeftBehind = refused.value !== undefined || isStopped.value;
  return (
    <>
      {refused.value === undefined && <Messages messages={findings?.messages ?? []} />}
      {isLeftBehind && sections.length > 0 && <p class="empty">These results are from before your last change.</p>}
      {isStopped.value && findings === undefined && <p class="empty">The solve was stopped before it had an answer.</p>}
      {findings?.isSolved && sections.length === 0 && <p class="empty">The model has no variables or reports yet.</p>}
      <Sections sections={sections} isStale={!isUpToDate.value} />
    </>
  );
}

function Conditions(): JSX.Element {
  if (conditions.value === "") return <p class="empty">The conditions appear once a model with variables compiles.</p>;
  return (
    <div class={refused.value ? "sections stale" : "sections"}>
      <ReportPart html={conditions.value} />
    </div>
  );
}

export function Output(): JSX.Element {
  return (
    <section class="output" aria-label={tab.value} key={`${opening.value} ${tab.value}`}>
      {refused.value && <Messages messages={refused.value.messages} />}
      {tab.value === "Equilibrium" && <Equilibrium />}
      {tab.value === "Conditions" && <Conditions />}
      {tab.value === "Sweep" && <SweepPanel />}
    </section>
  );
}
