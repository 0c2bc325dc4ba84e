import { type Label, toLabel } from "../model/label.ts";

const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;
/** 3.0 is the label 3. Exactly three zeros may be a group of thousands, so 3.000 stays text. */
const PADDED_WHOLE_NUMBER = /^(0|-?[1-9]\d*)[.,](?:00?|0{4,})$/;
/** As a spreadsheet shows it. Without the sign, 1E5 may be a code. */
const SCIENTIFIC = /^-?\d(?:\.\d+)?e\+0?\d$/i;

export function trimText(text: string): string {
  return text.replace(INVISIBLE, "").trim();
}

/** The label that a cell's trimmed text stands for. */
export function labelOf(text: string): Label {
  if (SCIENTIFIC.test(text) && Number.isInteger(Number(text))) return Number(text);
  const digits = /^[０-９]+$/.test(text) ? text.normalize("NFKC") : text;
  return toLabel(digits.replace(/[\u00a0\u202f]|\r?\n/g, " ").replace(PADDED_WHOLE_NUMBER, "$1"));
}

/** A model's label as it would come out of a file, so that the two meet however each is spelt. */
export function tidied(label: Label): Label {
  return typeof label === "number" ? label : labelOf(trimText(label));
}
