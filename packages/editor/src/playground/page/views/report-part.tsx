import type { Section } from "@clsc/report";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** New numbers leave the reader's place alone: the chosen picture, what is unfolded, and how far a table is scrolled. */
function replaceContent(holder: HTMLElement, html: string): void {
  const parts = (): Element[] => [...holder.querySelectorAll("input, details, .scroll, .canvas")];
  const before = parts().map((part) => ({
    ...{ tag: part.tagName, isOn: part.matches(":checked, [open]") },
    ...{ top: part.scrollTop, left: part.scrollLeft },
  }));
  holder.innerHTML = html;
  const after = parts();
  if (after.length !== before.length || after.some(({ tagName }, at) => tagName !== before[at].tag)) return;
  for (const [at, part] of after.entries()) {
    if (part instanceof HTMLInputElement) part.checked = before[at].isOn;
    if (part instanceof HTMLDetailsElement) part.open = before[at].isOn;
  }
  for (const [at, part] of after.entries()) if (before[at].top || before[at].left) part.scrollTo(before[at]);
}

/** Only for markup from the report's writers, which escape users' text. */
export function ReportPart({ html }: { html: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => replaceContent(holder.current as HTMLElement, html), [html]);
  return <div ref={holder} class="clsc-report" />;
}

export function Sections({ sections, isStale }: { sections: readonly Section[]; isStale: boolean }): JSX.Element {
  return (
    <div class={isStale ? "sections stale" : "sections"}>
      {sections.map(({ heading, html }) => (
        <section key={heading} aria-label={heading}>
          <h2>{heading}</h2>
          <ReportPart html={html} />
        </section>
      ))}
    </div>
  );
}
