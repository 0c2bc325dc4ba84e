import { expect } from "vitest";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { type CheckedModel, checkModel } from "../check.ts";

export type Files = Readonly<Record<string, string>>;

const unmarked = (text: string): string => text.replace(/[⟦⟧]/g, "");

/** Checks a model whose files may hold ⟦marks⟧. The model's own file is called "main". */
export function check(text: string, others: Files = {}): Promise<CheckedModel> {
  return checkModel({ path: "main", text: unmarked(text) }, async (path) =>
    Object.hasOwn(others, path) ? { path, text: unmarked(others[path]) } : { message: `There is no file ${path}.` },
  );
}

function marked(path: string, text: string, diagnostics: readonly Diagnostic[]): string {
  const spans = diagnostics.flatMap(({ span }) => (span?.file.path === path ? [span] : []));
  const marks = spans.flatMap(({ start, end }) => [[start, "⟦"] as const, [end, "⟧"] as const]);
  return marks.sort(([a], [b]) => b - a).reduce((so, [at, mark]) => so.slice(0, at) + mark + so.slice(at), text);
}

/** The diagnostics must be at exactly the marked places, and between them say each of the phrases. */
export async function expectMarked(text: string, phrases: readonly string[] = [], others: Files = {}) {
  const checked = await check(text, others);
  const said = checked.diagnostics.map(({ message, fix }) => `${message} ${fix ?? ""}`).join("\n");
  for (const [path, source] of Object.entries({ main: text, ...others })) {
    expect(marked(path, unmarked(source), checked.diagnostics), said).toBe(source);
  }
  for (const phrase of phrases) expect(said).toContain(phrase);
  return checked;
}
