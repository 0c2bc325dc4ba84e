import { displayWidth } from "../diagnostics/width.ts";
import { type Bracket, closes, joined, opens, type Piece } from "./pieces.ts";

export const LINE_WIDTH = 110;
export const INDENT = 2;

export interface Line {
  readonly indent: number;
  readonly code: string;
  readonly comment?: string;
}

/**
 * Lays out one statement. It keeps the writer's line breaks where it might have put one itself, and adds others only
 * to a line that is too long. So its own output, whose lines all fit or cannot be broken, comes back unchanged.
 */
export function wrap(pieces: readonly Piece[], margin: number): Line[] {
  return new Wrapper(pieces, margin).lines();
}

class Wrapper {
  /** The pieces that start a line. */
  private readonly breaks = new Set<number>();
  /** The indentation of each piece's line, once it is laid out. */
  private readonly indents: number[] = [];

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly margin: number,
  ) {
    for (let at = 1; at < pieces.length; at++) {
      const [before, { token, rank, within }] = [pieces[at - 1], pieces[at]];
      const isBlock = within?.kind !== "subscripts" && opens(before.token) && !closes(token);
      const followsOperator = before.rank < Infinity && before.token.symbol !== "" && !opens(before.token);
      if (before.token.comment !== undefined || token.above.length > 0) this.breakBefore(at);
      else if (token.startsLine && (rank < Infinity || isBlock)) this.breakBefore(at);
      else if (token.startsLine && followsOperator && !closes(token)) this.breakBefore(at - 1);
    }
  }

  /** A list with a break in it is a block: its brackets stand apart from its items. */
  private breakBefore(at: number): void {
    const { within } = this.pieces[at];
    this.breaks.add(at);
    for (let bracket = within; bracket !== undefined; bracket = bracket.outer) {
      if (bracket.kind === "list" || bracket.open === at - 1) this.breaks.add(bracket.open + 1).add(bracket.close);
    }
  }

  lines(): Line[] {
    const lines: Line[] = [];
    for (let first = 0; first < this.pieces.length; ) {
      const indent = this.indentAt(first);
      const end = this.endOfLine(first, indent);
      const { token } = this.pieces[first];
      for (const comment of token.above)
        lines.push({ indent: indent + (closes(token) ? INDENT : 0), code: "", comment });
      lines.push({ indent, code: joined(this.pieces.slice(first, end)), comment: this.pieces[end - 1].token.comment });
      for (; first < end; first++) this.indents.push(indent);
    }
    return lines;
  }

  private indentAt(at: number): number {
    const { token, within } = this.pieces[at];
    if (within === undefined) return this.margin + (at === 0 ? 0 : INDENT);
    const outer = this.indents[within.open];
    if (closes(token)) return outer;
    // On the first line a bracket is one step deeper than the operators that follow it.
    const isHanging = outer === this.margin && !this.breaks.has(within.open + 1);
    return outer + (isHanging ? 2 * INDENT : INDENT);
  }

  private endOfLine(first: number, indent: number): number {
    const { pieces } = this;
    let column = indent;
    let best: number | undefined;
    let at = first;
    for (; at < pieces.length && (at === first || !this.breaks.has(at)); at++) {
      const { token, spaced, rank } = pieces[at];
      if (at > first && rank < Infinity && (best === undefined || rank <= pieces[best].rank)) best = at;
      column += displayWidth(token.text) + (spaced && at > first ? 1 : 0);
      if (column <= LINE_WIDTH || best === undefined) continue;
      const list = this.outermostUnbroken(pieces[best].within);
      if (list === undefined) this.breakBefore(best);
      else this.breakList(list);
      return this.endOfLine(first, indent);
    }
    return at;
  }

  private outermostUnbroken(bracket: Bracket | undefined): Bracket | undefined {
    if (bracket === undefined) return undefined;
    const isUnbroken = bracket.kind === "list" && !this.breaks.has(bracket.open + 1);
    return this.outermostUnbroken(bracket.outer) ?? (isUnbroken ? bracket : undefined);
  }

  /** A table that is too long for one line has a line for each row. */
  private breakList(list: Bracket): void {
    this.breakBefore(list.open + 1);
    if (this.pieces[list.open + 1].token.symbol !== "[") return;
    for (let at = list.open + 1; at < list.close; at++) {
      if (this.pieces[at].within === list && this.pieces[at - 1].token.symbol === ",") this.breakBefore(at);
    }
  }
}
