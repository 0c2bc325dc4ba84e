import type { Diagnostic } from "./diagnostic.ts";
import { type Place, placeOf } from "./source.ts";
import { displayWidth } from "./width.ts";

/** A diagnostic as plain data, fit for JSON and for other programs. */
export interface Message {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  /** Set on a warning that asks nothing of the user, and is best shown as one plain line. */
  readonly calm?: true;
  readonly place?: Place;
  readonly fix?: string;
  readonly related?: readonly { readonly message: string; readonly place: Place }[];
}

export function toMessage({ severity, code, message, calm, span, fix, related }: Diagnostic): Message {
  return {
    severity,
    code,
    message,
    ...(calm && { calm }),
    ...(span && { place: placeOf(span) }),
    ...(fix && { fix }),
    ...(related?.length && { related: related.map((each) => ({ message: each.message, place: placeOf(each.span) })) }),
  };
}

export type Palette = Readonly<Record<"error" | "warning" | "strong" | "faint", (text: string) => string>>;

const same = (text: string): string => text;
const PLAIN: Palette = { error: same, warning: same, strong: same, faint: same };
const WIDEST_EXCERPT = 120;

/** Control characters in a user's text would act on the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (character) => (character === "\t" ? " " : "\uFFFD"));
}

/** `file:line:column`, the cause, the source line with a caret, and the likely fix. */
export function formatMessage(
  { severity, code, message, calm, place, fix, related = [] }: Message,
  paint: Palette = PLAIN,
): string {
  if (calm) return `${paint.faint(`note [${code}]:`)} ${printable(message)}`;
  const heading = severity === "warning" ? `warning [${code}]:` : "error:";
  const entry = (at: Place | undefined, title: string, text: string): string[] =>
    at === undefined
      ? [`${title} ${printable(text)}`]
      : [
          `${paint.strong(`${printable(at.file)}:${at.line}:${at.column}:`)} ${title} ${printable(text)}`,
          ...excerpt(at, paint, severity),
        ];
  return [
    ...entry(place, paint[severity](heading), message),
    ...related.flatMap((each) => entry(each.place, "note:", each.message)),
    ...(fix === undefined ? [] : [`  ${printable(fix)}`]),
  ].join("\n");
}

function excerpt({ line, column, source, length }: Place, paint: Palette, severity: Message["severity"]): string[] {
  const first = column + Math.min(length, 20) > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
  const shown = source.slice(first, first + WIDEST_EXCERPT);
  const [opening, closing] = [first > 0 ? "…" : "", first + shown.length < source.length ? "…" : ""];
  const width = (from: number, to: number): number => displayWidth(shown.slice(from, to));
  const start = column - 1 - first;
  const carets = "^".repeat(Math.max(1, width(start, start + length)));
  return [
    `${paint.faint(`  ${line} |`)} ${opening}${printable(shown)}${closing}`,
    `${paint.faint(`  ${" ".repeat(String(line).length)} |`)} ${" ".repeat(opening.length + width(0, start))}${paint[severity](carets)}`,
  ];
}
