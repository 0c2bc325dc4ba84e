import { modelNameOf } from "@clsc/analysis";
import type { Format } from "@clsc/report";
import { start } from "./activity.ts";
import { work } from "./desk.ts";
import { notify } from "./notices.ts";
import type { Swept } from "./sweep.ts";

const FORMATS: readonly [Format, string][] = [
  ["html", "Report"],
  ["xlsx", "Workbook"],
  ["csv", "Table"],
  ["json", "JSON"],
];

export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadModel(): void {
  const { path, text, set } = work.value;
  download(`${modelNameOf(path)}.clsc`, new Blob([text], { type: "application/octet-stream" }));
  if (Object.keys(set).length > 0)
    notify({ text: "The file is the model's text, without the values that you set. A link or a report holds those." });
}

/** Of this sweep, or else of the equilibrium. */
export function resultDownloads(swept?: Swept): { label: string; hint: string; run: () => unknown }[] {
  return FORMATS.map(([format, label]) => ({ label, hint: `.${format}`, run: () => downloadResults(format, swept) }));
}

async function downloadResults(format: Format, swept?: Swept): Promise<void> {
  const asked = swept?.work ?? work.value;
  const ending = await start({ kind: "file", format, range: swept?.range }, asked);
  if (ending.kind === "answer") download(`${modelNameOf(asked.path)}${swept ? "-sweep" : ""}.${format}`, ending.answer);
  if (ending.kind === "failure")
    notify({ text: ending.messages.map(({ message }) => message).join(" "), isFault: true });
}
