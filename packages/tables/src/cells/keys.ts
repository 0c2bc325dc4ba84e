import { type KeyColumn, type Label, type TableFault, toLabel } from "@clsc/dsl";
import { quote } from "../faults.ts";
import { type Cell, cellText } from "../grid/cell.ts";
import { IntList } from "../grid/int-list.ts";
import { isError, whyNotNumber } from "./causes.ts";

/** 3.0 is the label 3. Exactly three zeros may be a group of thousands, so 3.000 stays text. */
const PADDED_WHOLE_NUMBER = /^(0|-?[1-9]\d*)[.,](?:00?|0{4,})$/;
/** As a spreadsheet shows it. Without the sign, 1E5 may be a code. */
const SCIENTIFIC = /^-?\d(?:\.\d+)?e\+0?\d$/i;

export function labelOf(text: string): Label {
  if (SCIENTIFIC.test(text) && Number.isInteger(Number(text))) return Number(text);
  const digits = /^[０-９]+$/.test(text) ? text.normalize("NFKC") : text;
  return toLabel(digits.replace(/[\u00a0\u202f]|\r?\n/g, " ").replace(PADDED_WHOLE_NUMBER, "$1"));
}

/** Collects one key of a table. */
export class KeyReader {
  private readonly labels: Label[] = [];
  private readonly codes = new IntList();
  /** By label, and by each other spelling met. A label that is text is its own spelling. */
  private readonly known = new Map<Label, number>();

  /** Returns the cause if the cell is no label. */
  add(cell: Cell | undefined): TableFault | undefined {
    if (cell === undefined) return { message: "the label is missing", fix: "Write it in every row." };
    const spelling = typeof cell === "object" ? cell.text : cell;
    let code = this.known.get(spelling);
    if (code === undefined) {
      if (isError(cell)) return whyNotNumber(cell);
      const text = cellText(cell);
      if (text.includes("\ufffd")) {
        return { message: `${quote(text)} holds a damaged character`, fix: "Retype it, and save the file as UTF-8." };
      }
      const label = labelOf(text);
      code = (spelling === label ? undefined : this.known.get(label)) ?? this.labels.push(label) - 1;
      this.known.set(label, code);
      if (spelling !== label) this.known.set(spelling, code);
    }
    this.codes.push(code);
    return undefined;
  }

  finish(): KeyColumn {
    return { labels: this.labels, codes: this.codes.toArray() };
  }
}
