import { compileText, loadModel, memoryFiles, type SolveOptions } from "@clsc/analysis";
import { parseHTML } from "linkedom";
import type { Pieces } from "../files/format.ts";

export async function solved(text: string, options?: SolveOptions) {
  return (await compileText(text)).solve({ backend: "float64", ...options });
}

export async function solvedLibrary(name: string, options?: SolveOptions) {
  return (await loadModel(name, memoryFiles())).solve({ backend: "float64", ...options });
}

export async function bytesOf(pieces: Pieces): Promise<Uint8Array> {
  return new Uint8Array(await new Blob([...pieces]).arrayBuffer());
}

export function documentOf(pieces: Pieces): Document {
  return parseHTML([...pieces].join("")).document;
}

export function texts(root: ParentNode, selector: string): string[] {
  return [...root.querySelectorAll(selector)].map(({ textContent }) => textContent.replace(/\s+/g, " ").trim());
}

/** The rows of the card with this title, each as its cells' texts. */
export function rowsOf(root: ParentNode, title: string): string[][] {
  const card = [...root.querySelectorAll(".card")].find((each) => each.querySelector("h3").textContent === title);
  return [...card.querySelectorAll("tbody tr")].map((row) => texts(row, "th, td"));
}
