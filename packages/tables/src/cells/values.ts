import type { FileSettings, TableFault } from "@clsc/dsl";
import { at, type FaultList, quote } from "../faults.ts";
import type { Findings } from "../findings.ts";
import type { Cell } from "../grid/cell.ts";
import { flagged, whyNotNumber } from "./causes.ts";
import { ambiguity, settleMark } from "./decimal-mark.ts";
import { type DecimalMark, provenMark, type Readings, readNumeral } from "./numeral.ts";
import { UnitWatch } from "./units.ts";

export interface ValueContext {
  readonly faults: FaultList;
  readonly findings: Findings;
  readonly settings: FileSettings;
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
  /** Known once the values are finished, if any of them needed it. */
  mark: DecimalMark | undefined;
  private readonly values: number[] = [];
  private readonly units = new UnitWatch();
  private proof: Written | undefined;
  /** `values` holds these as read with a decimal point. */
  private readonly doubtful: { readonly entries: number[]; readonly texts: string[] } = { entries: [], texts: [] };
  private largestWhole = 0;

  constructor(private readonly context: ValueContext) {
    this.mark = context.settings.decimal as DecimalMark | undefined;
  }

  /** `unit` is that of a workbook's number format. */
  add(cell: Cell, unit?: string): void {
    if (typeof cell === "number") {
      this.push(cell, unit);
      return;
    }
    const text = (this.context.settings.flags === undefined ? undefined : flagged(cell)?.numeral) ?? cell;
    const readings = typeof text === "string" ? readNumeral(text) : undefined;
    if (readings === undefined) this.refuse(() => whyNotNumber(cell));
    else this.addNumeral(String(text), readings);
  }

  refuse(cause: () => TableFault): void {
    const entry = this.values.push(Number.NaN) - 1;
    this.context.faults.add(() => at(this.context.place(entry), cause()));
  }

  finish(): Float64Array {
    const { faults, findings, settings, place } = this.context;
    const values = Float64Array.from(this.values);
    const mixture = settings.units === undefined ? this.units.doubt(place) : undefined;
    if (mixture !== undefined) findings.warn("data-units", mixture);
    const { entries, texts } = this.doubtful;
    if (entries.length === 0) return values;
    const settled = this.mark === undefined ? this.settle() : { mark: this.mark, isSure: true };
    this.mark = settled?.mark;
    entries.forEach((entry, position) => {
      const readings = readNumeral(texts[position]) as Readings;
      const doubt = (): TableFault => at(place(entry), ambiguity(texts[position], readings, settled?.mark));
      if (settled === undefined) faults.add(doubt);
      else values[entry] = readings[settled.mark];
      if (settled?.isSure === false && position === 0) findings.warn("data-decimal", doubt());
    });
    return values;
  }

  private push(value: number, unit: string | undefined, text?: string): void {
    this.units.see(this.values.length, value, unit, text);
    if (Number.isInteger(value) && this.doubtful.entries.at(-1) !== this.values.length)
      this.largestWhole = Math.max(this.largestWhole, Math.abs(value));
    this.values.push(value);
  }

  private addNumeral(text: string, readings: Readings): void {
    const entry = this.values.length;
    const mark = provenMark(readings);
    if (mark !== undefined && this.mark === undefined) [this.mark, this.proof] = [mark, { entry, text }];
    if (mark !== undefined && mark !== this.mark) {
      this.refuse(() => this.disagreement(text));
      return;
    }
    if (this.mark === undefined && readings["."] !== readings[","]) {
      this.doubtful.entries.push(entry);
      this.doubtful.texts.push(text);
    }
    this.push(readings[this.mark ?? "."], readings.unit, text);
  }

  private disagreement(text: string): TableFault {
    const { proof, mark, context } = this;
    const other = proof ? `${quote(proof.text)} (${context.place(proof.entry)})` : `the model's decimal "${mark}"`;
    return {
      message: `${quote(text)} and ${other} disagree on the decimal mark`,
      fix: "Write all of these numbers with a decimal point, or all with a decimal comma.",
    };
  }

  private settle(): ReturnType<typeof settleMark> {
    const { texts } = this.doubtful;
    const sizes = texts.map((text) => Math.abs(Number(/\d+[.,]\d+/.exec(text)?.[0].replace(",", "."))));
    return settleMark({
      texts,
      least: sizes.reduce((least, size) => Math.min(least, size)),
      largestWhole: this.largestWhole,
      elsewhere: this.context.marksElsewhere(),
      delimiter: this.context.delimiter,
    });
  }
}
