import { quote } from "../faults.ts";
import { type Cell, columnLetters } from "../grid/cell.ts";
import { Grid } from "../grid/grid.ts";
import { damaged } from "./archive.ts";
import { dateText, isoDateText } from "./dates.ts";
import { storedText, TextGatherer } from "./strings.ts";
import type { Style } from "./styles.ts";
import type { Attributes, XmlHandler } from "./xml.ts";

const LAST_COLUMN = 16_383;
const LAST_ROW = 2 ** 31 - 1;
const UNCOMPUTED: Cell = { kind: "uncomputed", text: "=…" };

/** What the sheets of a workbook share. */
export interface SheetContext {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly countsFrom1904: boolean;
  /** Set by libraries that write formulas without computing them. Some store 0 as each result. */
  readonly awaitsCalculation: boolean;
}

/** Builds a grid from a sheet's XML. The dimension that the sheet declares is never used. */
export class SheetReader implements XmlHandler {
  readonly grid: Grid;
  private readonly name: string;
  private readonly context: SheetContext;
  private readonly gatherer = new TextGatherer();
  private rowNumber = 0;
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;
  private hasResult = false;
  private inData = false;

  constructor(name: string, context: SheetContext) {
    this.name = name;
    this.context = context;
    this.grid = new Grid({ sheet: name });
  }

  open(name: string, attributes: () => Attributes): void {
    if (name === "sheetData") this.inData = true;
    else if (name === "mergeCell") this.addMerge(attributes().ref ?? "");
    else if (!this.inData) return;
    else if (name === "c") this.openCell(attributes());
    else if (name === "row") this.openRow(attributes().r);
    else if (name === "f") this.hasFormula = true;
    else {
      this.hasResult = true;
      this.gatherer.open(name);
    }
  }

  text(text: string): void {
    this.gatherer.text(text);
  }

  close(name: string): void {
    if (!this.inData) return;
    if (name === "c") {
      const style = this.context.styles[Number(this.cell.s ?? 0)];
      const cell = this.content(this.gatherer.take(this.cell.t === "inlineStr"), style === "date");
      const format = typeof cell === "number" && style !== "date" ? style : undefined;
      if (cell !== "") this.grid.addCell(this.column, cell, format);
    } else if (name === "row") this.grid.endRow(this.rowNumber, this.column + 1);
    else if (name === "sheetData") this.inData = false;
    else this.gatherer.close(name);
  }

  private openRow(reference: string | undefined): void {
    const rowNumber = reference === undefined ? this.rowNumber + 1 : Number(reference);
    if (!(rowNumber > this.rowNumber && rowNumber <= LAST_ROW)) this.fail("is followed by a misplaced row");
    this.rowNumber = rowNumber;
    this.column = -1;
  }

  private openCell(attributes: Attributes): void {
    const column = attributes.r === undefined ? this.column + 1 : columnOf(attributes.r);
    if (column <= this.column || column > LAST_COLUMN) this.fail("is followed by a misplaced cell");
    this.column = column;
    this.cell = attributes;
    this.hasFormula = false;
    this.hasResult = false;
  }

  /** The empty string for an empty cell. */
  private content(stored: string, isDate: boolean): Cell {
    const { t: type } = this.cell;
    const { strings, countsFrom1904, awaitsCalculation } = this.context;
    if (this.hasFormula) {
      const isEmptyText = type === "str" && this.hasResult && !awaitsCalculation;
      if (stored === "" ? !isEmptyText : stored === "0" && awaitsCalculation) return UNCOMPUTED;
    }
    if (type === "str" || type === "inlineStr") return storedText(stored);
    if (stored.trim() === "") return "";
    if (type === "s") return strings[Number(stored)] ?? this.fail("refers to a text that is missing");
    if (type === "b") return { kind: "boolean", text: stored === "1" || stored === "true" ? "TRUE" : "FALSE" };
    if (type === "e") return { kind: "error", text: stored };
    if (type === "d") return { kind: "date", text: isoDateText(stored) };
    const value = Number(stored);
    if (!Number.isFinite(value)) return storedText(stored);
    return isDate ? { kind: "date", text: dateText(value, countsFrom1904) } : value;
  }

  private addMerge(reference: string): void {
    const corners = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(reference);
    if (corners === null) return;
    const [, left, top, right, bottom] = corners;
    this.grid.addMerge({ top: Number(top), bottom: Number(bottom), left: columnOf(left), right: columnOf(right) });
  }

  private fail(cause: string): never {
    const column = columnLetters(Math.max(this.column, 0));
    throw damaged(`sheet ${quote(this.name)}, row ${this.rowNumber}, column ${column} ${cause}`);
  }
}

/** The column of a reference such as AB12, from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}
