import { elementName, type Label, toLabel } from "./label.ts";

// An element as a user types it after --set, --vary or --of. Undefined stands for `*`, which is every label.

const NAME = /\s*([^\s.[\]]+)\s*(\[(?:\s*\]\s*)?)?/uy;
const STEP_END = /\s*(\.|$)/uy;
/** Inside quotes, a quote is doubled as in CSV, or follows a backslash as in a model. */
const SUBSCRIPT =
  /\s*(?:"([^"]*)"|'([^']*)'|"((?:""|\\["\\]|[^"])*?)"|'((?:''|[^'])*?)'|((?!")[^,\]]*?))\s*(,|\](?=\s*(?:\.|$)))/uy;

function labelOf([, doubled, single, escapedDoubled, escapedSingle, bare]: RegExpExecArray): Label | undefined {
  const escaped = escapedDoubled?.replace(/"(")|\\(["\\])/g, "$1$2") ?? escapedSingle?.replaceAll("''", "'");
  return bare === "*" ? undefined : toLabel(doubled ?? single ?? escaped ?? bare);
}

/** Splits `Firm[a].cost[*, "x, y"]` into its dotted name and its labels. Undefined if it has another form. */
export function parseElement(text: string): { name: string; labels: (Label | undefined)[] } | undefined {
  const names: string[] = [];
  const labels: (Label | undefined)[] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    at = pattern.lastIndex;
    return found;
  };
  for (;;) {
    const step = take(NAME);
    if (step === null) return undefined;
    names.push(step[1].normalize("NFC"));
    for (let isOpen = step[2] === "["; isOpen; ) {
      const subscript = take(SUBSCRIPT);
      if (subscript === null) return undefined;
      labels.push(labelOf(subscript));
      isOpen = subscript[6] === ",";
    }
    const end = take(STEP_END);
    if (end?.[1] !== ".") return end === null ? undefined : { name: names.join("."), labels };
  }
}

/** The text that `parseElement` reads back, with quotes only where they are needed. */
export function spelledElement(name: string, labels: readonly (Label | undefined)[]): string {
  const spelt = labels.map((label) => {
    const text = String(label ?? "*");
    if (label === undefined || !/^[\s"]|\s$|[,\]]|^\*$|^'.*'$/.test(text)) return text;
    return `"${text.includes('"') ? text.replaceAll("\\", "\\\\").replaceAll('"', '""') : text}"`;
  });
  return elementName(name, spelt);
}
