/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";
import { Unreadable } from "../faults.ts";

/** A cell holds 32,767 characters at most, so no sound workbook goes this far without a tag. */
const LONGEST_RUN = 1 << 20;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace's prefix. Attributes are parsed only when asked for. */
export interface XmlHandler {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Feeds XML to a handler piece by piece, so that a sheet is never whole in memory. */
export class XmlStream {
  private readonly parser = new Parser();
  private decoder: TextDecoder | undefined;
  private sinceTag = 0;
  /** Held back, since it may be unfinished. */
  private lastTag = "";

  constructor(handler: XmlHandler) {
    this.parser.on("openTag", (name, attributes) => {
      this.sinceTag = 0;
      handler.open(localName(name), () => decoded(attributes()));
    });
    this.parser.on("closeTag", (name) => handler.close?.(localName(name)));
    this.parser.on("text", (text) => handler.text?.(decodeEntities(text)));
    this.parser.on("cdata", (text) => handler.text?.(text));
  }

  write(bytes: Uint8Array): void {
    if (this.sinceTag > LONGEST_RUN) {
      throw new Unreadable({ message: "the workbook expands past the limit of 1 MB for one cell or tag" });
    }
    this.sinceTag += bytes.length;
    this.decoder ??= new TextDecoder(encodingOf(bytes));
    const text = this.lastTag + this.decoder.decode(bytes, { stream: true });
    const end = Math.max(0, text.lastIndexOf("<"));
    this.lastTag = text.slice(end);
    this.parser.write(closeUpAttributes(text.slice(0, end)));
  }

  end(): void {
    this.parser.write(closeUpAttributes(this.lastTag));
    this.parser.end();
  }
}

function encodingOf(start: Uint8Array): string {
  if (start[0] >= 0xfe) return start[0] === 0xff ? "utf-16le" : "utf-16be";
  // Some writers declare UTF-16 and write UTF-8.
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']((?:iso|windows)[\w-]+)/i;
  return declared.exec(String.fromCharCode(...start.subarray(0, 100)))?.[1] ?? "utf-8";
}

function decoded(attributes: Record<string, string>): Attributes {
  for (const name in attributes) attributes[name] = decodeEntities(attributes[name]);
  return attributes;
}

/** XML allows spaces around an attribute's `=`, and saxen drops such an attribute. */
function closeUpAttributes(xml: string): string {
  if (!/=\s|\s=/.test(xml)) return xml;
  return xml.replace(/<\w(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/g, (tag) =>
    tag.replace(/("[^"]*"|'[^']*')|\s*(=)\s*/g, "$1$2"),
  );
}

function localName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}

/** saxen's own decoder cuts characters beyond U+FFFF to 16 bits. */
function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, name?: string) =>
    name === undefined ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name],
  );
}
