import type { JSX } from "preact";
import { dismiss, type Notice, notices } from "../state/notices.ts";

function Toast({ notice }: { notice: Notice }): JSX.Element {
  const act = (): void => {
    dismiss(notice);
    notice.action?.run();
  };
  return (
    <div class={notice.isFault ? "toast fault" : "toast"}>
      <span>{notice.text}</span>
      {notice.action && (
        <button type="button" onClick={act}>
          {notice.action.label}
        </button>
      )}
      <button type="button" aria-label="Dismiss" onClick={() => dismiss(notice)}>
        ×
      </button>
    </div>
  );
}

export function Notices(): JSX.Element {
  return (
    <div class="toasts" aria-live="polite">
      {notices.value.map((notice) => (
        <Toast key={notice.text} notice={notice} />
      ))}
    </div>
  );
}
