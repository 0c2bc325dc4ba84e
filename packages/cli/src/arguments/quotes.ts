import { existsSync } from "node:fs";

const OPENS = /^(--[\w-]+=)?'/;
const QUOTED = /^(--[\w-]+=)?'(.*)'$/s;

/** The arguments as a POSIX shell would have passed them. cmd.exe keeps single quotes, and splits at the spaces in them. */
export function withoutShellQuotes(words: readonly string[]): string[] {
  const plain: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const opens = OPENS.test(words[at]) && !existsSync(words[at]);
    const last = opens ? words.findIndex((_, end) => end >= at && QUOTED.test(words.slice(at, end + 1).join(" "))) : -1;
    plain.push(
      last < 0
        ? words[at]
        : words
            .slice(at, last + 1)
            .join(" ")
            .replace(QUOTED, "$1$2"),
    );
    at = Math.max(at, last);
  }
  return plain;
}
