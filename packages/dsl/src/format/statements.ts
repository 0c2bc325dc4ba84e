import type { Lexeme } from "../syntax/lexemes.ts";
import type { SyntaxTree } from "../syntax/tree.ts";

/** A token with the comments round it. */
export interface Token extends Lexeme {
  readonly startsLine: boolean;
  /** Comments on lines of their own, inside a declaration. */
  readonly above: readonly string[];
  comment?: string;
}

/** What starts a line: a declaration, an agent's head or its closing brace, or a comment with no tokens. */
export interface Statement {
  readonly tokens: Token[];
  readonly comment?: string;
  readonly inAgent: boolean;
  readonly blankBefore: boolean;
}

function lineBreaks(gap: string): number {
  return gap.match(/\r\n?|\n/g)?.length ?? 0;
}

/** Where each statement starts, and whether it is a member. */
function boundaries({ declarations }: SyntaxTree): Map<number, "outer" | "member" | "brace"> {
  const starts = new Map<number, "outer" | "member" | "brace">();
  for (const declaration of declarations) {
    starts.set(declaration.span.start, "outer");
    if (!("members" in declaration)) continue;
    for (const member of declaration.members) starts.set(member.span.start, "member");
    starts.set(declaration.span.end - 1, "brace");
  }
  return starts;
}

export function statementsOf(tree: SyntaxTree, lexemes: readonly Lexeme[]): Statement[] {
  const starts = boundaries(tree);
  const statements: Statement[] = [];
  let waiting: { comment: string; breaks: number }[] = [];
  let last: Token | undefined;
  let end = 0;

  const open = (breaks: number, inAgent: boolean, comment?: string): void => {
    const previous = statements.at(-1);
    const opensBlock = previous === undefined || previous.tokens.at(-1)?.symbol === "{";
    statements.push({ tokens: [], comment, inAgent, blankBefore: breaks > 1 && !opensBlock });
  };
  const flushComments = (inAgent: boolean): void => {
    for (const { comment, breaks } of waiting) open(breaks, inAgent, comment);
    waiting = [];
  };

  for (const lexeme of lexemes) {
    const breaks = lineBreaks(tree.file.text.slice(end, lexeme.start));
    end = lexeme.end;
    if (lexeme.kind === "comment") {
      const comment = withoutTrailingSpace(lexeme.text);
      if (last !== undefined && breaks === 0) last.comment = comment;
      else waiting.push({ comment, breaks });
      continue;
    }
    const start = starts.get(lexeme.start);
    const isEmptyAgent = start === "brace" && last?.symbol === "{" && !last.comment && waiting.length === 0;
    if (start !== undefined && !isEmptyAgent) {
      flushComments(start !== "outer");
      open(start === "brace" ? 0 : breaks, start === "member");
    }
    last = { ...lexeme, startsLine: breaks > 0 && !isEmptyAgent, above: waiting.map(({ comment }) => comment) };
    waiting = [];
    statements[statements.length - 1].tokens.push(last);
  }
  flushComments(false);
  return statements;
}

/** Only plain spaces: in a file of another code page, any other may be half of a letter. */
function withoutTrailingSpace(comment: string): string {
  let end = comment.length;
  while (" \t".includes(comment[end - 1])) end--;
  return comment.slice(0, end);
}
