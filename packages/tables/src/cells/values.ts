import type { TableFault } from "@clsc/dsl";
import { type FaultList, quote } from "../faults.ts";
import type { Cell } from "../grid/cell.ts";
import { at, whyNotNumber } from "./causes.ts";
import { settleMark } from "./decimal-mark.ts";
import { type DecimalMark, provenMark, type Readings, readNumeral } from "./numeral.ts";

export interface ValueContext {
  readonly faults: FaultList;
  readonly delimiter: string | undefined;
  place(entry: number): string;
  /** Asked only when the values themselves prove no decimal mark. */
  marksElsewhere(): ReadonlySet<DecimalMark>;
}

interface Written {
  readonly entry: number;
  readonly text: string;
}

/** Turns the cells of a column, or of a matrix, into numbers. They share one decimal mark. */
export class ValueReader {
  private readonly context: ValueContext;
  private readonly values: number[] = [];
  private readonly proofs = new Map<DecimalMark, Written>();
  private readonly doubtfulEntries: number[] = [];
  private readonly doubtfulTexts: string[] = [];
  /** `values` holds a doubtful number as read with a decimal point, and this as read with a comma. */
  private readonly doubtfulWithComma: number[] = [];

  constructor(context: ValueContext) {
    this.context = context;
  }

  add(cell: Cell): void {
    if (typeof cell === "number") this.values.push(cell);
    else {
      const readings = typeof cell === "string" ? readNumeral(cell) : undefined;
      if (readings === undefined) this.refuse(() => whyNotNumber(cell));
      else this.addNumeral(String(cell), readings);
    }
  }

  refuse(cause: () => TableFault): void {
    const entry = this.values.push(Number.NaN) - 1;
    this.context.faults.add(() => at(this.context.place(entry), cause()));
  }

  finish(): Float64Array {
    const values = Float64Array.from(this.values);
    if (this.doubtfulEntries.length === 0) return values;
    const mark = [...this.proofs.keys()].at(0) ?? this.settle();
    this.doubtfulEntries.forEach((entry, position) => {
      const readings = { ".": values[entry], ",": this.doubtfulWithComma[position] };
      if (mark !== undefined) values[entry] = readings[mark];
      else this.context.faults.add(() => at(this.context.place(entry), doubt(this.doubtfulTexts[position], readings)));
    });
    return values;
  }

  private addNumeral(text: string, readings: Readings): void {
    const entry = this.values.length;
    const mark = provenMark(readings);
    if (mark !== undefined && !this.proofs.has(mark)) {
      const other = this.proofs.get(mark === "." ? "," : ".");
      if (other !== undefined) {
        this.refuse(() => ({
          message: `${quote(text)} and ${quote(other.text)} (${this.context.place(other.entry)}) disagree on the decimal mark`,
          fix: "Write all of these numbers with a decimal point, or all with a decimal comma.",
        }));
        return;
      }
      this.proofs.set(mark, { entry, text });
    }
    if (mark === undefined && readings["."] !== readings[","]) {
      this.doubtfulEntries.push(entry);
      this.doubtfulTexts.push(text);
      this.doubtfulWithComma.push(readings[","]);
    }
    this.values.push(readings[mark ?? "."]);
  }

  private settle(): DecimalMark | undefined {
    const isLargeAndWhole = (value: number): boolean => Number.isInteger(value) && Math.abs(value) >= 10;
    const doubtfulWholes = this.doubtfulEntries.filter((entry) => isLargeAndWhole(this.values[entry])).length;
    return settleMark({
      texts: this.doubtfulTexts,
      besideWholeNumbers: this.values.filter(isLargeAndWhole).length > doubtfulWholes,
      elsewhere: this.context.marksElsewhere(),
      delimiter: this.context.delimiter,
    });
  }
}

function doubt(text: string, readings: Readings): TableFault {
  const mark = text.includes(",") ? "," : ".";
  const thousands = readings[mark === "," ? "." : ","];
  const asThousands = text.replace(/[.,](\d{3})/, "$1");
  const asDecimal = text.replace(/[.,]\d{3}/, (decimals) => `${decimals}0`);
  return {
    message: `${quote(text)} is ambiguous: it may be ${thousands} or ${readings[mark]}, and nothing in the file settles which`,
    fix: `Write ${asThousands} without a thousands separator, or ${asDecimal} with a fourth decimal.`,
  };
}
