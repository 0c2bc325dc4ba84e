import { realpathSync } from "node:fs";
import { dirname, relative } from "node:path";
import type { Fit, LoadedModel } from "@clsc/analysis";
import { printable } from "@clsc/dsl";
import type { StudyFormat } from "@clsc/report";
import { type OutFile, writeWhole } from "./out-file.ts";

export async function writeFit(out: OutFile<StudyFormat | "clsc">, fit: Fit, model: LoadedModel): Promise<void> {
  const { path, format, inputs } = out;
  if (fit.status === "interrupted") return;
  if (format !== "clsc") return out.write((report) => report.fitFile(fit.toJSON(), format, model));
  // A model is used without a second look, so one with unfinished estimates is not written.
  if (fit.status !== "fitted") {
    process.stderr.write(`${printable(path)} is not written, since the fit is not finished.\n`);
    return;
  }
  const folder = realpathSync(dirname(path));
  await writeWhole(path, inputs, [fit.toModel((file) => relative(folder, realpathSync(file)).replaceAll("\\", "/"))]);
}
