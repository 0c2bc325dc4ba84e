import { quote, quoteAll, Unreadable } from "../faults.ts";
import type { Grid } from "../grid/grid.ts";
import { bearersOf, suggestName } from "../grid/names.ts";
import { Archive } from "./archive.ts";
import { type Contents, readContents, type Sheet } from "./contents.ts";
import { type SheetContext, SheetReader } from "./sheet.ts";
import { readSharedStrings } from "./strings.ts";
import { readStyles } from "./styles.ts";

/** An .xlsx file. Each sheet is parsed when first asked for. */
export class Workbook {
  private readonly archive: Archive;
  private readonly sheets: readonly Sheet[];
  private readonly context: SheetContext;
  private readonly grids = new Map<Sheet, Promise<Grid>>();

  private constructor(archive: Archive, contents: Contents, context: SheetContext) {
    this.archive = archive;
    this.sheets = contents.sheets;
    this.context = context;
  }

  static async open(bytes: Uint8Array): Promise<Workbook> {
    const archive = await Archive.open(bytes);
    const contents = await readContents(archive);
    const { stringsPath, stylesPath, countsFrom1904, awaitsCalculation } = contents;
    return new Workbook(archive, contents, {
      strings: stringsPath === undefined ? [] : await readSharedStrings(archive, stringsPath),
      styles: stylesPath === undefined ? [] : await readStyles(archive, stylesPath),
      countsFrom1904,
      awaitsCalculation,
    });
  }

  async named(sheetName: string): Promise<Grid> {
    const bearers = bearersOf(sheetName, this.sheets);
    if (bearers.length === 1) return this.parsed(bearers[0]);
    const names = this.sheets.map(({ name }) => name);
    throw new Unreadable({
      message: `there is no sheet ${quote(sheetName)}; the sheets are ${quoteAll(names)}`,
      fix: suggestName(sheetName, names),
    });
  }

  /** The one visible sheet that `fits`. To take the first of several might be to read last year's figures. */
  async unnamed(fits: (grid: Grid) => boolean): Promise<Grid> {
    const visible = this.sheets.filter(({ isHidden }) => !isHidden);
    const filled: Grid[] = [];
    for (const sheet of visible) {
      const grid = await this.parsed(sheet);
      if (grid.rowCount > 0) filled.push(grid);
    }
    if (filled.length === 0) throw new Unreadable({ message: "the workbook has no visible sheet with anything in it" });
    const fitting = filled.length === 1 ? filled : filled.filter(fits);
    if (fitting.length === 1) return fitting[0];
    const names = visible.map(({ name }) => name);
    const cause = fitting.length === 0 ? "none has the columns or numbers wanted" : "several could hold the table";
    throw new Unreadable({
      message: `the model names no sheet, and ${cause}; the sheets are ${quoteAll(names)}`,
      fix: `Name one after the file, as in: sheet ${quote(names[0])}.`,
    });
  }

  private parsed(sheet: Sheet): Promise<Grid> {
    let grid = this.grids.get(sheet);
    if (grid === undefined) {
      const reader = new SheetReader(sheet.name, this.context);
      grid = this.archive.parse(sheet.path, reader).then(() => reader.grid);
      this.grids.set(sheet, grid);
    }
    return grid;
  }
}
