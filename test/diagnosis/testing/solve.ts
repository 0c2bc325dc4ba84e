import { compileText, type SolveOptions } from "@clsc/analysis";

/** Solves a model's text, and gathers what is said about it. */
export async function diagnosed(text: string, options: SolveOptions = {}) {
  const solution = await (await compileText(text)).solve(options);
  const messages = [...solution.errors, ...aboutModel(solution.warnings)];
  const [first] = messages;
  return { solution, messages, first, codes: messages.map(({ code }) => code) };
}

/** Which back end a solve ended on says nothing about the model. */
export function aboutModel(warnings) {
  return warnings.filter(({ code }) => code !== "float64-fallback");
}

/** The text that a message's caret marks. */
export function marked({ place }: { place?: { source: string; column: number; length: number } }) {
  return place?.source.slice(place.column - 1, place.column - 1 + place.length);
}
