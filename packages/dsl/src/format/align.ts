import { displayWidth } from "../diagnostics/width.ts";
import { joined, type Piece } from "./pieces.ts";
import { LINE_WIDTH, type Line } from "./wrap.ts";

/** A gap wider than this would part a name from its value, and starts a new run instead. */
const WIDEST_GAP = 24;
const LONGEST_RUN = 100;
const PIVOTS = new Set(["=", "from", "in", "default", ">=", "<=", "start"]);

/** A declaration of one line, cut where it lines up with its neighbours. */
export interface Cells {
  /** Only declarations of one group line up. */
  readonly group: string;
  readonly head: string;
  readonly description: string;
  readonly rest: string;
}

export interface Row extends Line {
  readonly cells?: Cells;
}

export function cellsOf(pieces: readonly Piece[]): Cells | undefined {
  const pivot = pieces.findIndex(
    ({ token, within }, at) => !within && (PIVOTS.has(token.symbol) || pieces[at - 1]?.token.symbol === ":"),
  );
  if (pivot < 0 || !pieces[pivot].spaced) return undefined;
  const keyword = pieces.find(({ token }) => token.symbol !== "override")?.token.symbol ?? "";
  const headEnd = pieces[pivot - 1].token.kind === "string" ? pivot - 1 : pivot;
  return {
    group: keyword === "revenue" ? "cost" : keyword,
    head: joined(pieces.slice(0, headEnd)),
    description: joined(pieces.slice(headEnd, pivot)),
    rest: joined(pieces.slice(pivot)),
  };
}

function padded(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - displayWidth(text)));
}

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, displayWidth(text)), 0);
}

/** Undefined if lining these up would leave too wide a gap, or too long a line. */
function linedUp(run: readonly Cells[], indent: number): string[] | undefined {
  const headWidth = widest(run.filter(({ description }) => description).map(({ head }) => head));
  const lefts = run.map(({ head, description }) => (description ? `${padded(head, headWidth)} ${description}` : head));
  const width = widest(lefts);
  const lines = run.map(({ rest }, at) => `${padded(lefts[at], width)} ${rest}`);
  const isClose = lefts.every((left) => width - displayWidth(left) <= WIDEST_GAP);
  return run.length === 1 || (isClose && indent + widest(lines) <= LINE_WIDTH) ? lines : undefined;
}

export function alignDeclarations(rows: readonly Row[]): Line[] {
  const lines: Line[] = [];
  while (lines.length < rows.length) {
    const first = lines.length;
    const { indent, cells: leader, code } = rows[first];
    const run: Cells[] = [];
    let codes = [code];
    for (const { cells } of rows.slice(first, first + (leader ? LONGEST_RUN : 0))) {
      if (cells === undefined || cells.group !== leader?.group) break;
      run.push(cells);
      const longer = linedUp(run, indent);
      if (longer === undefined) break;
      codes = longer;
    }
    for (const aligned of codes) lines.push({ ...rows[lines.length], code: aligned });
  }
  return lines;
}

/** Comments at the ends of neighbouring lines start in one column. */
export function withComments(lines: readonly Line[]): string[] {
  const texts = lines.map(({ indent, code }) => " ".repeat(indent) + code);
  const trails = (at: number): boolean => lines[at]?.comment !== undefined && lines[at].code !== "";
  let column = 0;
  return lines.map(({ comment = "" }, at) => {
    if (!trails(at)) return texts[at] + comment;
    if (!trails(at - 1)) {
      let end = at;
      while (trails(end)) end++;
      column = widest(texts.slice(at, end).filter((text) => displayWidth(text) <= LINE_WIDTH - WIDEST_GAP));
    }
    return `${padded(texts[at], column)}  ${comment}`;
  });
}
