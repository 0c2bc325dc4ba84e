import { printable } from "@clsc/dsl";
import type * as Report from "@clsc/report";
import { InvalidArgumentError, Option } from "commander";
import { cannotWrite, checkTarget, writeFault } from "./target.ts";

const FORMATS: readonly Report.Format[] = ["json", "csv", "xlsx", "html"];

function formatOf(path: string): Report.Format {
  const format = FORMATS.find((ending) => path.toLowerCase().endsWith(`.${ending}`));
  if (format === undefined)
    throw new InvalidArgumentError("Its ending chooses the format: .json, .csv, .xlsx or .html.");
  return format;
}

export function outOption(): Option {
  return new Option("--out <FILE>", "write the result as .json, .csv, .xlsx or .html").argParser((path, earlier) => {
    if (earlier !== undefined) throw new InvalidArgumentError("Only one file can be written at a time.");
    formatOf(path);
    return path;
  });
}

/** The file that `--out` names. It is made before the work, so that a bad path costs no time. */
export class OutFile {
  readonly format: Report.Format;

  constructor(
    readonly path: string,
    private readonly inputs: readonly string[],
  ) {
    this.format = formatOf(path);
    checkTarget(path, inputs);
  }

  /** The writers are handed to `content`, since they are loaded only now. */
  async write(content: (report: typeof Report, format: Report.Format) => Report.Pieces): Promise<void> {
    const [report, { replaceFile }] = await Promise.all([import("@clsc/report"), import("./replace.ts")]);
    try {
      await replaceFile(checkTarget(this.path, this.inputs), content(report, this.format));
    } catch (thrown) {
      if (!(thrown instanceof report.FormatLimitError)) throw writeFault(this.path, thrown);
      throw cannotWrite(this.path, thrown.message, "A .csv or .json file has no such limit.");
    }
    process.stderr.write(`Wrote ${printable(this.path)}\n`);
  }
}
