/** A place where a line may end. It is a space where the line goes on. */
export const GAP = Symbol("gap");

/** Printed text. Lines break at the outermost gaps first. */
export type Doc = string | typeof GAP | readonly Doc[];

export function flat(doc: Doc): string {
  return doc === GAP ? " " : typeof doc === "string" ? doc : doc.map(flat).join("");
}

export function joined(docs: readonly Doc[], ...separator: Doc[]): Doc[] {
  return docs.flatMap((doc, at) => (at === 0 ? [doc] : [...separator, doc]));
}

export interface Line {
  /** How many breakable groups are open where the line starts. The first line has 0. */
  readonly depth: number;
  text: string;
}

const INDENT = 2;

/** Fills lines of at most `width`, as far as the gaps allow. */
export function linesOf(doc: Doc, width: number, measure = (text: string): number => text.length): Line[] {
  const lines: Line[] = [{ depth: 0, text: "" }];
  let used = 0;
  const widthOf = (part: Doc): number => measure(flat(part));
  const append = (part: Doc): void => {
    lines[lines.length - 1].text += flat(part);
    used += widthOf(part);
  };
  const place = (part: Doc, depth: number): void => {
    if (typeof part !== "object" || used + widthOf(part) <= width) {
      append(part);
      return;
    }
    const inner = part.includes(GAP) ? depth + 1 : depth;
    part.forEach((item, at) => {
      const next = item === GAP ? part.indexOf(GAP, at + 1) : 0;
      if (item !== GAP) place(item, inner);
      else if (used < width / 5 || used + widthOf(part.slice(at, next < 0 ? undefined : next)) <= width) append(item);
      else {
        lines.push({ depth: inner, text: "" });
        used = Math.min(INDENT * inner, width / 4);
      }
    });
  };
  place(doc, 0);
  return lines;
}
