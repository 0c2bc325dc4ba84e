import type { TableFault } from "@clsc/dsl";

const MOST_FAULTS = 10;
const LONGEST_QUOTE = 40;
const LONGEST_LIST = 20;

/** Ends a reading that cannot go on. */
export class Unreadable extends Error {
  readonly faults: readonly TableFault[];

  constructor(...faults: TableFault[]) {
    super(faults[0]?.message);
    this.faults = faults;
  }
}

/** Keeps the first few faults and counts the rest, which are never worded. */
export class FaultList {
  private readonly kept: TableFault[] = [];
  private omitted = 0;

  add(word: () => TableFault): void {
    if (this.kept.length < MOST_FAULTS) this.kept.push(word());
    else this.omitted++;
  }

  throwIfAny(): void {
    if (this.kept.length === 0) return;
    const more = `${this.omitted} more ${this.omitted === 1 ? "fault is" : "faults are"} not shown`;
    throw new Unreadable(...this.kept, ...(this.omitted > 0 ? [{ message: more }] : []));
  }
}

/** Runs a reading, and turns its refusal into an outcome. */
export function attempt<Outcome>(read: () => Outcome): Outcome | { readonly faults: readonly TableFault[] } {
  try {
    return read();
  } catch (thrown) {
    return faultsOf(thrown);
  }
}

export function faultsOf(thrown: unknown): { readonly faults: readonly TableFault[] } {
  if (thrown instanceof Unreadable) return { faults: thrown.faults };
  throw thrown;
}

export function at(place: string, cause: TableFault): TableFault {
  return { ...cause, message: `${place}: ${cause.message}` };
}

/** A comparison of a column with a label, as a model writes it after `where`. */
export function filterText(heading: string, operator: string, label: string | number): string {
  const column = /^[\p{L}_][\p{L}\d_]*$/u.test(heading) ? heading : JSON.stringify(heading);
  return `${column} ${operator} ${JSON.stringify(label)}`;
}

/** A file's text as a message shows it: short, on one line, and with its control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function quoteAll(texts: readonly string[]): string {
  const shown = texts.slice(0, LONGEST_LIST).map(quote).join(", ");
  return texts.length > LONGEST_LIST ? `${shown} and ${texts.length - LONGEST_LIST} more` : shown;
}
