import type { Span } from "./source.ts";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  /** Absent only where the fault is in an argument, not in a file. */
  readonly span?: Span;
  readonly fix?: string;
  /** For a warning that asks nothing of the user. */
  readonly calm?: true;
  readonly related?: readonly Related[];
}

/** A second place that bears on a diagnostic. */
export interface Related {
  readonly message: string;
  readonly span: Span;
}

/** The search for a likely fix reads the whole model, so a stage that has found this many mistakes looks for no more. */
export const MOST_EXPLAINED = 200;

/** Carries diagnostics out of a stage that cannot go on. */
export class Refusal extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join("\n"));
  }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/**
 * In reading order, each once. A function's body is checked at every call, and a data file for every declaration that
 * reads it, so both would repeat their mistakes. A data file's place is in the message.
 */
export function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ code, span, message }: Diagnostic): string =>
    `${span?.file.path}:${code === "data-file" ? "" : span?.start}:${message}`;
  const distinct = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics)
    if (!distinct.has(keyOf(diagnostic))) distinct.set(keyOf(diagnostic), diagnostic);
  const files = [...new Set(diagnostics.map(({ span }) => span?.file))];
  return [...distinct.values()].sort(
    (a, b) => files.indexOf(a.span?.file) - files.indexOf(b.span?.file) || (a.span?.start ?? 0) - (b.span?.start ?? 0),
  );
}

export function error(code: string, span: Span | undefined, message: string, fix?: string): Diagnostic {
  return { severity: "error", code, span, message, fix };
}
