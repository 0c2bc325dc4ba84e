import { DECLARATION_KEYWORDS, type Declaration, type Entry, type Lexeme, placeOf } from "@clsc/dsl";
import type { Analysis } from "./analysis.ts";

/** A place in a text that may be half typed. It is read from the words before it, since there may be no tree. */
export interface Cursor {
  /** The word, number, text or comment that it is in, or at the end of. */
  readonly word?: Lexeme;
  /** The words of its declaration before that. */
  readonly before: readonly Lexeme[];
  /** The places in `before` of the brackets that are still open. */
  readonly open: readonly number[];
  readonly startsLine: boolean;
  /** The `agent` or `extend` that it stands in. */
  readonly block?: Declaration;
  readonly agent?: Entry;
}

export const nameOf = (lexeme: Lexeme | undefined): string => lexeme?.text.normalize("NFC") ?? "";

export function cursorAt(analysis: Analysis, offset: number): Cursor {
  const { lexemes, file, tree } = analysis;
  const word = lexemes.find(({ kind, start, end }) => start < offset && offset <= end && kind !== "sign");
  const from = word?.start ?? offset;
  const earlier = lexemes.filter(({ kind, end }) => end <= from && kind !== "comment");
  const startsLine = (at: number, start: number): boolean =>
    at === 0 || /[\r\n]/.test(file.text.slice(earlier[at - 1].end, start));
  const block = blockAt(analysis, from);
  const members = block !== undefined && "members" in block ? block.members : [];
  // The span of a declaration that did not parse may be just its name, which follows its keyword.
  const starts = new Set([...tree.declarations, ...members].map(({ span }) => span.start));
  const first = earlier.findLastIndex(
    ({ symbol, start }, at) =>
      DECLARATION_KEYWORDS.some((keyword) => keyword === symbol) &&
      (startsLine(at, start) ||
        starts.has(start) ||
        (starts.has(earlier[at + 1]?.start) && earlier[at + 1].kind === "name") ||
        earlier[at - 1].symbol === "{"),
  );
  const rest = first < 0 ? [] : earlier.slice(earlier[first - 1]?.symbol === "override" ? first - 1 : first);
  const isBetween = rest.at(-1)?.symbol === (block === undefined ? "}" : "{");
  const before = isBetween ? [] : rest;
  const agent = block && analysis.checked.names.get("value", block.name.text);
  return { word, before, open: openBrackets(before), startsLine: startsLine(earlier.length, from), block, agent };
}

function blockAt({ tree, file }: Analysis, offset: number): Declaration | undefined {
  const block = tree.declarations.findLast(({ span }) => span.start < offset);
  if (block === undefined || !("members" in block) || !file.text.slice(block.span.start, offset).includes("{"))
    return undefined;
  const isClosed = file.text[block.span.end - 1] === "}";
  const isIndented = placeOf({ file, start: offset, end: offset }).column > 1;
  return offset < block.span.end || (!isClosed && isIndented) ? block : undefined;
}

function openBrackets(words: readonly Lexeme[]): number[] {
  const open: number[] = [];
  words.forEach(({ symbol }, at) => {
    if (/^[([{]$/.test(symbol)) open.push(at);
    else if (/^[)\]}]$/.test(symbol)) open.pop();
  });
  return open;
}

/** Where the declaration's keyword is in `before`. */
export function keywordAt({ before }: Cursor): number {
  return before[0]?.symbol === "override" ? 1 : 0;
}

/** The letters and function parameters in scope. */
export function boundNames(cursor: Cursor, isIndex: (name: string) => boolean): string[] {
  const { before, open, block } = cursor;
  const head = keywordAt(cursor) + 2;
  const hasHead = before[head]?.symbol === (before[head - 2]?.symbol === "function" ? "(" : "[");
  const binds = (at: number): boolean => {
    const [call, first, next] = [before[at - 1], before[at + 1], before[at + 2]];
    if (["sum", "prod"].includes(call?.symbol)) return true;
    const isExtreme = call?.kind === "name" && ["min", "max"].includes(nameOf(call)) && first !== undefined;
    return isExtreme && (first.symbol === "(" || next?.symbol === "in" || isIndex(nameOf(first)));
  };
  const sums = open.filter((at) => before[at].symbol === "(" && binds(at));
  const own = block?.binders.list.flatMap(({ names }) => names.map(({ text }) => text)) ?? [];
  return [...own, ...[...(hasHead ? [head] : []), ...sums].flatMap((at) => bindersFrom(before, at + 1))];
}

function bindersFrom(words: readonly Lexeme[], first: number): string[] {
  const names: string[] = [];
  for (let at = first; at < words.length; at++) {
    const { kind, symbol } = words[at];
    const next = words[at + 1]?.symbol;
    if (symbol === "in") at++;
    else if (kind === "name" && [",", "in", "where", ")", "]"].includes(next)) names.push(nameOf(words[at]));
    else if (symbol !== "," && symbol !== "(" && !(symbol === ")" && next === "in")) break;
  }
  return names;
}

/** What the path that ends at `before[last]` may name, members first. A constraint may share a value's name. */
export function entriesNamed(analysis: Analysis, cursor: Cursor, last: number): Entry[] {
  const { before } = cursor;
  const at = before[last]?.symbol === "]" ? (openBrackets(before.slice(0, last)).at(-1) ?? 0) - 1 : last;
  const scopes =
    before[at - 1]?.symbol === "."
      ? entriesNamed(analysis, cursor, at - 2).map(({ members }) => members)
      : [cursor.agent?.members, analysis.checked.names];
  const name = nameOf(before[at]);
  return scopes.flatMap((names) => (["value", "relation"] as const).flatMap((space) => names?.get(space, name) ?? []));
}
