import { elementName, type Label } from "@clsc/dsl";

/** As `--set` reads it, whatever the labels hold. Undefined stands for every label. */
export function selectionText(name: string, labels: readonly (Label | undefined)[]): string {
  const quoted = (label: Label): string => (String(label).includes('"') ? `'${label}'` : `"${label}"`);
  return elementName(
    name,
    labels.map((label) => (label === undefined ? "*" : quoted(label))),
  );
}
