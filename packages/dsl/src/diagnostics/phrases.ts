import { distance } from "fastest-levenshtein";

const LONGEST_COMPARED = 100;

/** The micro sign and Greek mu look alike, as do a mathematical italic and its letter. */
const plain = (name: string): string => name.normalize("NFKC").toLowerCase();

/** The candidate that a slip of the hand most likely came from. */
export function nearName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const wanted = plain(name);
  const letters = (word: string): string => [...word].sort().join("");
  let best: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    const offered = plain(candidate);
    const edits = distance(wanted, offered);
    const isSwap = edits === 2 && letters(wanted) === letters(offered);
    const slips = isSwap ? 1 : edits;
    if (slips < least && slips < Math.max(name.length, candidate.length)) [best, least] = [candidate, slips];
  }
  return best;
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const near = nearName(name, candidates);
  return near === undefined ? undefined : `Did you mean '${near}'?`;
}

/** A count with commas. The first call of toLocaleString takes longer than a small solve. */
export function grouped(count: number): string {
  return count < 1e15 ? count.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ",") : count.toPrecision(3);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** "a, b and c", cut short after `most`. */
export function listed(items: readonly string[], most = 6, total = items.length): string {
  if (total > most) return `${items.slice(0, most).join(", ")} and ${grouped(total - most)} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
