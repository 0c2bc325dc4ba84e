import { closest, distance } from "fastest-levenshtein";
import { quote } from "../faults.ts";

/** What is left of a header or a sheet's name once case, spacing and the encoding of accents are set aside. */
export function foldName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]+/g, "");
}

/** Eurostat heads its regions `geo\TIME_PERIOD`, and the World Bank its years `2022 [YR2022]`. */
const APPENDAGE = /\\.+$| \[YR\d{4}\]$/;

/** How well a heading matches a name: 3 if it is spelt so, down to 0 if it is another. */
export function likeness(name: string, heading: string): number {
  if (heading.normalize("NFC") === name.normalize("NFC")) return EXACT;
  if (foldName(heading) === foldName(name)) return 2;
  return APPENDAGE.test(heading) && foldName(heading.replace(APPENDAGE, "")) === foldName(name) ? 1 : 0;
}

export const EXACT = 3;

/** The candidates that bear a name. Those spelt exactly so come before all others, since `p` and `P` may both exist. */
export function bearersOf<T extends { readonly name: string }>(name: string, candidates: readonly T[]): T[] {
  const scores = candidates.map((candidate) => likeness(name, candidate.name));
  const best = scores.reduce((most, score) => Math.max(most, score), 1);
  return candidates.filter((_, position) => scores[position] === best);
}

export function suggestName(name: string, found: readonly string[]): string | undefined {
  if (found.length === 0) return undefined;
  const wanted = foldName(name);
  const folded = found.map(foldName);
  const nearest = folded.find((other) => other.startsWith(wanted)) ?? closest(wanted, folded);
  const isNear = nearest.startsWith(wanted) || distance(wanted, nearest) <= Math.ceil(wanted.length / 2);
  return isNear ? `Did you mean ${quote(found[folded.indexOf(nearest)])}?` : undefined;
}

/** The same for the labels of one series: p1 and p12, a and b, or AT and BE. Any other label is its own pattern. */
export function patternOf(label: string): string {
  if (/^\p{Ll}$/u.test(label)) return "\0a";
  return /^\p{Lu}{1,3}$/u.test(label) ? "\0".repeat(label.length) : label.replace(/\d+|(?<=[ _-])\p{Lu}$/gu, "0");
}
