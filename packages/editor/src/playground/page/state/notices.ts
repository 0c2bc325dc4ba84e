import { signal } from "@preact/signals";

export interface Notice {
  readonly text: string;
  readonly isFault?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOWN_FOR = 8000;

export const notices = signal<readonly Notice[]>([]);

/** A fault or an offer stays until it is dismissed. */
export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ text }) => text !== notice.text), notice].slice(-3);
  if (!notice.isFault && notice.action === undefined) setTimeout(() => dismiss(notice), SHOWN_FOR);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((each) => each !== notice);
}
