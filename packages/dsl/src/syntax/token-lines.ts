import { type IToken, tokenMatcher } from "chevrotain";
import { KEYWORDS as K, opensDeclaration, TOKENS as T } from "./tokens.ts";

/** Line breaks mean nothing in a sound model, but after a mistake they show where the writer meant to go on. */
export class TokenLines {
  constructor(
    private readonly text: string,
    readonly tokens: readonly IToken[],
  ) {}

  startsLine(at: number): boolean {
    return (
      at === 0 ||
      at >= this.tokens.length ||
      /[\r\n]/.test(this.text.slice(this.tokens[at - 1].startOffset, this.tokens[at].startOffset))
    );
  }

  startsDeclaration(at: number): boolean {
    const next: IToken | undefined = this.tokens[at + 1];
    const isNamed = next !== undefined && (tokenMatcher(next, T.Name) || next.tokenType === T.String);
    return at >= 0 && isNamed && opensDeclaration(this.tokens[at]) && this.startsLine(at);
  }

  /** Also where the keyword is misspelt or missing, as in `parm a = 1` and `a = 1`. */
  seemsDeclaration(at: number): boolean {
    const [first, second, third] = [0, 1, 2].map((ahead) => this.tokens.at(at + ahead));
    const isHead =
      second?.tokenType === T.Assign || (second?.tokenType === T.Name && /^[=[{:]$/.test(third?.image ?? ""));
    return this.startsDeclaration(at) || (first?.tokenType === T.Name && isHead && this.startsLine(at));
  }

  opensAgent(at: number): boolean {
    const type = this.tokens[this.tokens[at].tokenType === K.override ? at + 1 : at]?.tokenType;
    return type === K.agent || type === K.extend;
  }

  /** Whether the agent whose members begin here is closed before the next one opens. */
  isClosed(first: number): boolean {
    let braces = 1;
    for (let at = first; at < this.tokens.length; at++) {
      const type = this.tokens[at].tokenType;
      if (type === T.OpenCurly) braces++;
      if (type === T.CloseCurly && --braces === 0) return true;
      if (this.opensAgent(at) && this.startsDeclaration(at) && this.isHeadOfBlock(at)) break;
    }
    return false;
  }

  /** An index may be called `agent`, and start a line; no brace follows on that line. */
  private isHeadOfBlock(first: number): boolean {
    for (let at = first + 1; at < this.tokens.length; at++) {
      if (this.tokens[at].tokenType === T.OpenCurly) return true;
      if (this.startsLine(at)) break;
    }
    return false;
  }

  /** Where to go on after a mistake in the declaration at `start`: not before `resume`, and past a whole agent. */
  nextDeclaration(start: number, resume: number, inAgent: boolean): number {
    let braces = 0;
    let inBlock = false;
    let at = start;
    for (; at < this.tokens.length; at++) {
      const type = this.tokens[at].tokenType;
      const closesAgent = type === T.CloseCurly && braces === 0 && inAgent;
      if (at >= resume && (closesAgent || (!inBlock && this.seemsDeclaration(at)))) break;
      if (type === T.OpenCurly && braces++ === 0) {
        inBlock = (this.opensAgent(start) || !opensDeclaration(this.tokens[start])) && this.isClosed(at + 1);
      }
      if (type === T.CloseCurly && braces > 0 && --braces === 0) inBlock = false;
    }
    return at;
  }
}
