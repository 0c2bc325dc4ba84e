import { EOF, type IToken, isRecognitionException, tokenMatcher } from "chevrotain";
import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import { LIMITS } from "../limits.ts";
import { DeclarationGrammar, NO_BINDERS } from "./declaration-grammar.ts";
import { syntaxFault } from "./faults.ts";
import { KEYWORDS as K, opensDeclaration, TOKENS as T, tokenize } from "./tokens.ts";
import type { Declaration, SyntaxTree } from "./tree.ts";

const MOST_FAULTS = 100;

/** Reads one declaration at a time, and after a mistake goes on at the next, so that all are reported together. */
class RecoveringParser extends DeclarationGrammar {
  /** Chevrotain's own cursor into `input`: the last token read. */
  declare currIdx: number;
  private diagnostics: Diagnostic[] = [];
  private depth = 0;

  constructor() {
    super();
    this.performSelfAnalysis();
  }

  parse(file: SourceFile): SyntaxTree {
    this.file = file;
    this.input = tokenize(file.text).tokens;
    this.diagnostics = [];
    this.depth = 0;
    const declarations = this.model() ?? [];
    this.input = [];
    return { file, declarations, diagnostics: this.diagnostics };
  }

  private readonly model: () => Declaration[] | undefined = this.RULE("model", () =>
    this.ACTION(() => this.declarationsUntil(() => false)),
  );

  protected members(): Declaration[] {
    const brace = this.spanOf(this.LA(0));
    this.depth++;
    const members = this.declarationsUntil(() => this.sees(1, T.CloseCurly, K.agent, K.extend));
    this.depth--;
    if (this.sees(1, T.CloseCurly)) this.currIdx++;
    else this.diagnostics.push(syntaxFault.unclosedAgent(brace));
    return members;
  }

  private declarationsUntil(ends: () => boolean): Declaration[] {
    const declarations: Declaration[] = [];
    let previous = this.currIdx + 1;
    while (!this.sees(1, EOF) && !ends() && this.diagnostics.length < MOST_FAULTS) {
      const first = this.currIdx + 1;
      this.nesting = 0;
      try {
        if (this.depth > 0 && this.sees(2, K.agent, K.extend) && this.sees(1, K.override)) break;
        for (const declaration of this.SUBRULE(this.declaration)) declarations.push(declaration);
      } catch (thrown) {
        // Leftovers mean that the declaration before them was cut short: nothing may be concluded from it.
        const cutShort = !this.startsLine(first) && !opensDeclaration(this.input[first]);
        const last = cutShort ? declarations.pop() : undefined;
        if (last !== undefined) declarations.push({ ...last, kind: "broken" });
        const resume = this.report(thrown, cutShort ? previous : first, first);
        if (!cutShort) declarations.push(...this.broken(first));
        this.skipToDeclaration(first, resume);
      }
      previous = first;
    }
    return declarations;
  }

  /** Returns the token from which to look for the next declaration. */
  private report(thrown: unknown, declarationStart: number, first: number): number {
    const at = this.currIdx + 1;
    if (thrown instanceof Refusal) {
      this.diagnostics.push(...thrown.diagnostics);
      return Math.max(at, first + 1);
    }
    if (!(thrown instanceof Error) || !isRecognitionException(thrown)) throw thrown;
    // An unfinished line swallows the next line's keyword as a name, and fails only one token later.
    const swallowed = at - 1 > declarationStart && this.startsDeclaration(at - 1);
    const culprit = swallowed ? at - 1 : at;
    const found: IToken | undefined = this.input[culprit];
    const unfinished = found === undefined || (culprit > first && this.startsDeclaration(culprit));
    this.diagnostics.push(
      syntaxFault.unexpected({
        expected: swallowed ? "more" : thrown.message,
        before: this.input.slice(declarationStart, culprit),
        found: unfinished ? undefined : found,
        startsLine: found !== undefined && this.startsLine(culprit),
        spanOf: (token) => this.spanOf(token),
      }),
    );
    return Math.max(culprit, first + 1);
  }

  /** Keeps the names of a declaration that did not parse, so that their uses are not reported as well. */
  private broken(first: number): Declaration[] {
    const keyword = this.input[first].tokenType === K.override ? first + 1 : first;
    const names: Declaration[] = [];
    for (let at = keyword + 1; at < this.input.length && tokenMatcher(this.input[at], T.Name); at += 2) {
      if (this.startsLine(at)) break;
      const name = { text: this.input[at].image.normalize("NFC"), span: this.spanOf(this.input[at]) };
      names.push({ kind: "broken", name, binders: NO_BINDERS, span: name.span, override: keyword > first });
      if (this.input[at + 1]?.tokenType !== T.Comma) break;
    }
    return names;
  }

  private skipToDeclaration(first: number, resume: number): void {
    let braces = 0;
    let at = first;
    const isAgent = [K.agent, K.extend].includes(this.input[first].tokenType);
    for (; at < this.input.length; at++) {
      const type = this.input[at].tokenType;
      const closesAgent = type === T.CloseCurly && braces === 0 && this.depth > 0;
      const inSkippedAgent = braces > 0 && (isAgent || this.input[at - 1].tokenType === T.OpenCurly || at < resume);
      if (at >= resume && (closesAgent || (this.startsDeclaration(at) && !inSkippedAgent))) break;
      if (type === T.OpenCurly) braces++;
      if (type === T.CloseCurly && braces > 0) braces--;
    }
    this.currIdx = at - 1;
  }

  private startsDeclaration(at: number): boolean {
    const next: IToken | undefined = this.input[at + 1];
    const isNamed = next !== undefined && (tokenMatcher(next, T.Name) || next.tokenType === T.String);
    return opensDeclaration(this.input[at]) && isNamed && this.startsLine(at);
  }

  private startsLine(at: number): boolean {
    return at === 0 || /[\r\n]/.test(this.file.text.slice(this.input[at - 1].startOffset, this.input[at].startOffset));
  }
}

/** Analysing the grammar costs more than parsing a model, so one parser serves all; it keeps nothing between files. */
let parser: RecoveringParser | undefined;

export function parse(file: SourceFile): SyntaxTree {
  if (file.text.length > LIMITS.fileSize) {
    return { file, declarations: [], diagnostics: [syntaxFault.tooLong({ file, start: 0, end: 1 })] };
  }
  parser ??= new RecoveringParser();
  return parser.parse(file);
}
