import { type KeyColumn, type Label, labelOf, type TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";
import { type Cell, cellText } from "../grid/cell.ts";
import { IntList } from "../grid/int-list.ts";
import { isError, whyNotNumber } from "./causes.ts";

export function cellLabel(cell: Cell): Label {
  return labelOf(cellText(cell));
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
