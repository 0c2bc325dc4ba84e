import type { CompiledModel, Provenance } from "@clsc/analysis";
import type { Message } from "@clsc/dsl";
import type { Cell, Facts } from "./files/table.ts";

// What every stored result says of itself.

export function overridesText({ overrides }: Provenance): string[] {
  return Object.entries(overrides).map(([name, value]) => `${name}=${value}`);
}

export function provenanceFacts(provenance: Provenance): Facts {
  const { version, model } = provenance;
  const overrides = overridesText(provenance).map((text) => ["override", text] as const);
  return [["model", model.name], ["hash", model.hash], ["version", version], ...overrides];
}

/** For a CSV file: rows named `clsc.version` and so on, with their text in the last of `width` columns. */
export function factRows(facts: Facts, width: number): Cell[][] {
  return facts.map(([name, value]) => [`clsc.${name}`, ...Array<Cell>(width - 2).fill(undefined), value]);
}

/** A result goes to other people, so it names files without their folders. */
function fileName(path: string): string {
  return path.replace(/^library:|^.*[\\/]/, "");
}

export function messageText({ message, fix, place }: Message): string {
  return [message, fix, place && `(${fileName(place.file)}, line ${place.line})`].filter((part) => part).join(" ");
}

export function messageFacts(messages: readonly Message[]): Facts {
  return messages.map((message) => [message.severity, messageText(message)]);
}

/** The model's files, and the first paragraph of the comment that opens its own. */
export function modelTexts(model?: CompiledModel): { intro?: string; sources: { name: string; text: string }[] } {
  if (model === undefined) return { sources: [] };
  const { root, sources } = model;
  const [comment] = root.text.match(/^(?:#[^\S\r\n]*[^\s#].*\r?\n)*/) ?? [""];
  const files = [...sources.contents].flatMap(([path, text]) =>
    typeof text === "string" ? [{ name: fileName(path), text }] : [],
  );
  // A line that ends no sentence was broken only for the editor's width.
  const intro = comment
    .replace(/^#\s*/gm, "")
    .replace(/(?<![.:!?\r])\r?\n/g, " ")
    .trim();
  return { intro, sources: files };
}

/** Of results and parameters, by name. */
export function descriptionsOf(model?: CompiledModel): Map<string, string> {
  const all = model?.results ?? [];
  return new Map(all.flatMap(({ name, quantity: { description } }) => (description ? [[name, description]] : [])));
}

/** The description of the result or parameter to which an element belongs. */
export function meaningOf(descriptions: ReadonlyMap<string, string>, element: string): string | undefined {
  return descriptions.get(element.split("[", 1)[0]);
}
