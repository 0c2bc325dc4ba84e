import type { Label } from "@clsc/dsl";
import { patternOf } from "../grid/names.ts";

/** Whether a label is like another, as p4 is like p3. */
export function isOneOfSeries(labels: readonly Label[], code: number): boolean {
  const pattern = patternOf(String(labels[code]));
  // Codes of countries are a series, but EU is one of them.
  return (
    !/^\0\0+$/.test(pattern) && labels.some((label, other) => other !== code && patternOf(String(label)) === pattern)
  );
}

/** Whether a label is the one word among labels that are all of one series. */
export function isOddOneOut(labels: readonly Label[], code: number): boolean {
  const patterns = labels.map((label) => patternOf(String(label)));
  const isWord = /^\D{2,}$/.test(String(labels[code]));
  return (
    isWord && new Set(patterns).size === 2 && patterns.indexOf(patterns[code]) === patterns.lastIndexOf(patterns[code])
  );
}
