import { argumentError } from "@clsc/analysis";
import { printable } from "@clsc/dsl";
import type * as Report from "@clsc/report";
import { InvalidArgumentError, Option } from "commander";
import { cannotWrite, checkTarget, writeFault } from "./target.ts";

const BYTE_ORDER_MARK = "\ufeff";
const FORMATS: readonly Report.Format[] = ["json", "csv", "xlsx", "html"];

const endingOf = (path: string): string => /\.([^.]*)$/.exec(path.toLowerCase())?.[1] ?? "";

/** `more` are the formats that only some commands write. */
export function outOption(more: readonly string[] = []): Option {
  const formats = [...FORMATS, ...more];
  const endings = `.${formats.slice(0, -1).join(", .")} or .${formats.at(-1)}`;
  return new Option("--out <FILE>", `write the result as ${endings}`).argParser((path, earlier) => {
    if (earlier !== undefined) throw new InvalidArgumentError("Only one file can be written at a time.");
    if (!formats.includes(endingOf(path))) throw new InvalidArgumentError(`Its ending chooses the format: ${endings}.`);
    return path;
  });
}

export function bomOption(): Option {
  return new Option("--bom", "begin a .csv file with a byte-order mark, without which Excel garbles accents");
}

export interface OutFlags {
  readonly out?: string;
  readonly bom?: boolean;
}

/** `Format` has those that the command's `outOption` admits. */
export function outFileOf<Format extends string = Report.Format>(
  { out, bom }: OutFlags,
  inputs: readonly string[],
): OutFile<Format> | undefined {
  const file = out === undefined ? undefined : new OutFile<Format>(out, inputs, bom ? BYTE_ORDER_MARK : "");
  if (bom && file?.format !== "csv") throw argumentError("--bom is for a CSV file.", "Add --out with a .csv file.");
  return file;
}

/** Every file that a command writes goes through this, so that none is left half written or replaces an input. */
export async function writeWhole(path: string, inputs: readonly string[], pieces: Report.Pieces): Promise<void> {
  const { replaceFile } = await import("./replace.ts");
  await replaceFile(checkTarget(path, inputs), pieces).catch((thrown) => {
    throw writeFault(path, thrown);
  });
  process.stderr.write(`Wrote ${printable(path)}\n`);
}

/** The file that `--out` names. It is made before the work, so that a bad path costs no time. */
export class OutFile<Format extends string = Report.Format> {
  readonly format: Format;

  constructor(
    readonly path: string,
    readonly inputs: readonly string[],
    /** What stands before the content. */
    readonly lead = "",
  ) {
    this.format = endingOf(path) as Format;
    checkTarget(path, inputs);
  }

  /** The writers are handed to `content`, since they are loaded only now. */
  async write(content: (report: typeof Report, format: Format) => Report.Pieces): Promise<void> {
    const report = await import("@clsc/report");
    const { format, lead } = this;
    let excelGarbles = false;
    function* pieces(): Report.Pieces {
      yield lead;
      for (const piece of content(report, format)) {
        excelGarbles ||= format === "csv" && lead === "" && /[^\p{ASCII}]/u.test(String(piece));
        yield piece;
      }
    }
    await writeWhole(this.path, this.inputs, pieces()).catch((thrown) => {
      if (!(thrown instanceof report.FormatLimitError)) throw thrown;
      throw cannotWrite(this.path, thrown.message, "A .csv or .json file has no such limit.");
    });
    if (excelGarbles) process.stderr.write("For Excel to read its letters rightly, add --bom or write .xlsx.\n");
  }
}
