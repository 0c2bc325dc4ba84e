import { closest, distance } from "fastest-levenshtein";
import { quote } from "../faults.ts";

/** What is left of a header or a sheet's name once case, spacing and the encoding of accents are set aside. */
export function foldName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]+/g, "");
}

/** The candidates that bear a name. Those spelt exactly so come before all others, since `p` and `P` may both exist. */
export function bearersOf<T extends { readonly name: string }>(name: string, candidates: readonly T[]): T[] {
  const exact = candidates.filter((candidate) => candidate.name.normalize("NFC") === name.normalize("NFC"));
  return exact.length > 0 ? exact : candidates.filter((candidate) => foldName(candidate.name) === foldName(name));
}

export function suggestName(name: string, found: readonly string[]): string | undefined {
  if (found.length === 0) return undefined;
  const wanted = foldName(name);
  const folded = found.map(foldName);
  const nearest = folded.find((other) => other.startsWith(wanted)) ?? closest(wanted, folded);
  const isNear = nearest.startsWith(wanted) || distance(wanted, nearest) <= Math.ceil(wanted.length / 2);
  return isNear ? `Did you mean ${quote(found[folded.indexOf(nearest)])}?` : undefined;
}
