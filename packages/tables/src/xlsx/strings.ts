import { trimText } from "@clsc/dsl";
import type { Archive } from "./archive.ts";

/** The pronunciation guides of Japanese workbooks, and whatever a program has added for itself. */
const ASIDES = ["rPh", "extLst"];

/** Gathers a cell's `v`, or a string's `t` runs. */
export class TextGatherer {
  private value = "";
  private runs = "";
  private inside: "v" | "t" | undefined;
  private isAside = false;

  open(name: string): void {
    if ((name === "v" || name === "t") && !this.isAside) this.inside = name;
    else if (ASIDES.includes(name)) this.isAside = true;
  }

  close(name: string): void {
    this.inside = undefined;
    if (ASIDES.includes(name)) this.isAside = false;
  }

  text(text: string): void {
    if (this.inside === "v") this.value += text;
    else if (this.inside === "t") this.runs += text;
  }

  /** A cell may hold both, and its type then says which counts. */
  take(isText: boolean): string {
    const text = isText ? this.runs || this.value : this.value || this.runs;
    this.value = "";
    this.runs = "";
    return text;
  }
}

/** Workbooks write the characters that XML forbids as `_x000D_`. */
export function storedText(text: string): string {
  return trimText(text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number(`0x${code}`))));
}

export async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  await archive.parse(path, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.text(text),
    close: (name) => {
      gatherer.close(name);
      if (name === "si") strings.push(storedText(gatherer.take(true)));
    },
  });
  return strings;
}
