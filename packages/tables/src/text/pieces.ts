import type { Content } from "../content.ts";
import { Unreadable } from "../faults.ts";
import type { Decoder } from "./decode.ts";

/** In characters, for a file that is read in chunks. */
export const LONGEST_ROW = 4_000_000;

/** A file's text in pieces of whole lines, each of which ends in a line feed. */
export function* piecesOf(content: Content, decoder: Decoder): Generator<string> {
  let rest = "";
  if (content instanceof Uint8Array) rest = decoder.decode(content, true);
  else {
    for (const chunk of content.chunks()) {
      const text = decoder.decode(chunk, false);
      // A carriage return at the very end may have its line feed in the next chunk.
      const end = 1 + (text.includes("\n") ? text.lastIndexOf("\n") : text.replace(/\r+$/, "").lastIndexOf("\r"));
      if (end > 0) yield withLineFeeds(rest + text.slice(0, end));
      rest = end > 0 ? text.slice(end) : rest + text;
      if (rest.length > LONGEST_ROW) {
        throw new Unreadable({ message: "a line runs on past the limit of 4 million characters, so this is no table" });
      }
    }
    rest += decoder.decode(new Uint8Array(0), true);
  }
  // DOS ended its files with Ctrl-Z.
  const last = withLineFeeds(rest.endsWith("\x1a") ? rest.slice(0, -1) : rest);
  if (last === "" && !(content instanceof Uint8Array)) return;
  yield last.endsWith("\n") ? last : `${last}\n`;
}

function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r+\n|\r/g, "\n") : text;
}
