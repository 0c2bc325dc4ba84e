import { type IToken, isRecognitionException, tokenMatcher } from "chevrotain";
import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import { placeOf, type SourceFile } from "../diagnostics/source.ts";
import { LIMITS } from "../limits.ts";
import { DeclarationGrammar, NO_BINDERS } from "./declaration-grammar.ts";
import { syntaxFault } from "./faults.ts";
import { foreignFile } from "./foreign-file.ts";
import { type Lexeme, toLexemes } from "./lexemes.ts";
import { parseInParts } from "./parts.ts";
import { tokenize } from "./scan.ts";
import { TokenLines } from "./token-lines.ts";
import { KEYWORDS as K, opensDeclaration, TOKENS as T } from "./tokens.ts";
import type { Declaration, SyntaxTree } from "./tree.ts";

const MOST_FAULTS = 100;

/** Reads one declaration at a time, and after a mistake goes on at the next, so that all are reported together. */
class RecoveringParser extends DeclarationGrammar {
  private lines = new TokenLines("", []);
  private diagnostics: Diagnostic[] = [];
  private inAgent = false;
  private partial = false;

  constructor() {
    super();
    this.performSelfAnalysis();
  }

  parse(file: SourceFile, tokens: readonly IToken[], keywordNames = new Set<number>()): SyntaxTree {
    this.file = file;
    this.lines = new TokenLines(file.text, tokens);
    // Chevrotain appends end marks to the array that it is given.
    this.input = [...tokens];
    this.keywordNames = keywordNames;
    this.diagnostics = [];
    this.inAgent = false;
    this.partial = false;
    const declarations = this.model() ?? [];
    const unread = tokens.at(this.currIdx + 1);
    if (unread !== undefined) this.diagnostics.push(syntaxFault.tooManyFaults(this.spanOf(unread)));
    this.input = [];
    this.lines = new TokenLines("", []);
    return { file, declarations, diagnostics: this.diagnostics, partial: this.partial || unread !== undefined };
  }

  private readonly model: () => Declaration[] | undefined = this.RULE("model", () =>
    this.ACTION(() => this.declarationsUntil(() => false)),
  );

  protected members(keyword: IToken): Declaration[] {
    const isOpened = this.sees(1, T.OpenCurly);
    if (isOpened) this.currIdx++;
    else if (this.lines.startsDeclaration(this.currIdx + 1)) {
      this.diagnostics.push(syntaxFault.unopenedAgent(this.since(keyword)));
    } else this.CONSUME(T.OpenCurly);
    const brace = this.spanOf(this.LA(0));
    // Where the closing brace is missing, only the indentation shows which declarations are members.
    const column = (token: IToken): number => placeOf(this.spanOf(token)).column;
    const margin =
      this.lines.isClosed(this.currIdx + 1) || !this.lines.startsLine(this.currIdx + 1) ? 0 : column(keyword);
    const isOutdented = (): boolean => margin > 0 && column(this.LA(1)) <= margin;
    this.inAgent = true;
    const members = this.declarationsUntil(
      () => this.sees(1, T.CloseCurly) || this.lines.opensAgent(this.currIdx + 1) || isOutdented(),
    );
    this.inAgent = false;
    if (this.sees(1, T.CloseCurly)) this.currIdx++;
    else if (isOpened) this.diagnostics.push(syntaxFault.unclosedAgent(brace));
    return members;
  }

  private declarationsUntil(ends: () => boolean): Declaration[] {
    const { lines } = this;
    const declarations: Declaration[] = [];
    /** Where the last declaration began, if it was read without a mistake. */
    let previous: number | undefined;
    while (this.currIdx + 1 < lines.tokens.length && !ends() && this.diagnostics.length < MOST_FAULTS) {
      const first = this.currIdx + 1;
      this.nesting = 0;
      try {
        for (const declaration of this.SUBRULE(this.declaration)) declarations.push(declaration);
        previous = first;
      } catch (thrown) {
        const token = lines.tokens[first];
        const runsOn = !lines.startsLine(first) || lines.startsDeclaration(first - 1) || !tokenMatcher(token, T.Name);
        const start = runsOn && !opensDeclaration(token) ? (previous ?? first) : first;
        const resume = this.report(thrown, start);
        if (start === first) for (const name of this.broken(first)) declarations.push(name);
        else discardLast(declarations);
        this.currIdx = lines.nextDeclaration(start, resume, this.inAgent) - 1;
        previous = undefined;
      }
    }
    return declarations;
  }

  /** Returns the token from which to look for the next declaration. */
  private report(thrown: unknown, start: number): number {
    const { lines } = this;
    const at = this.currIdx + 1;
    if (thrown instanceof Refusal) {
      this.diagnostics.push(...thrown.diagnostics);
      return Math.max(at, start + 1);
    }
    if (!(thrown instanceof Error) || !isRecognitionException(thrown)) throw thrown;
    // An unfinished line swallows the next line's keyword as a name, and fails only one token later.
    const swallowed =
      at - 1 > start + Number(lines.tokens[start].tokenType === K.override) && lines.startsDeclaration(at - 1);
    const culprit = swallowed ? at - 1 : at;
    if (swallowed) this.keywordNames.delete(lines.tokens[culprit].startOffset);
    const before = lines.tokens.slice(start, culprit);
    const [found, next] = lines.tokens.slice(culprit, culprit + 2);
    const endsAgent = this.inAgent && found?.tokenType === T.CloseCurly;
    const stops = found === undefined || endsAgent || lines.seemsDeclaration(culprit);
    const spanOf = this.spanOf.bind(this);
    this.diagnostics.push(
      stops && before.length > 0
        ? syntaxFault.unfinished(before, swallowed ? undefined : thrown.message, spanOf)
        : syntaxFault.unexpected({ expected: thrown.message, before, found, next, spanOf }),
    );
    return Math.max(culprit, start + 1);
  }

  /** Keeps the names of a declaration that did not parse, so that their uses are not reported as well. */
  private broken(first: number): Declaration[] {
    const { tokens } = this.lines;
    const override = tokens[first].tokenType === K.override;
    const keyword = override ? first + 1 : first;
    const lacksKeyword = ["=", "["].includes(tokens[keyword + 1]?.image) && !opensDeclaration(tokens[keyword]);
    if (tokens[keyword]?.tokenType === K.extends || tokens[keyword + 1]?.tokenType === T.String) this.partial = true;
    const names: Declaration[] = [];
    for (
      let at = lacksKeyword ? keyword : keyword + 1;
      at < tokens.length && tokenMatcher(tokens[at], T.Name);
      at += 2
    ) {
      if (at > keyword && this.lines.startsLine(at)) break;
      const name = { text: tokens[at].image.normalize("NFC"), span: this.spanOf(tokens[at]) };
      names.push({ kind: "broken", name, binders: NO_BINDERS, span: name.span, override });
      if (tokens[at + 1]?.tokenType !== T.Comma) break;
    }
    return names;
  }
}

/** Leftovers mean that the declaration before them was cut short, unless its end is plain. */
function discardLast(declarations: Declaration[]): void {
  const last = declarations[declarations.length - 1];
  if (last.kind === "agent" || last.kind === "extend" || last.kind === "extends") return;
  const { name, span, override, description } = last;
  declarations[declarations.length - 1] = { kind: "broken", name, span, override, description, binders: NO_BINDERS };
}

/** Analysing the grammar costs more than parsing a model, so one parser serves all; it keeps nothing between files. */
let parser: RecoveringParser | undefined;

/** The tree of a file that is not worth reading. */
function refused(file: SourceFile): SyntaxTree | undefined {
  const span = { file, start: 0, end: 1 };
  const foreign = foreignFile(file.text);
  if (foreign === undefined && file.text.length <= LIMITS.fileSize) return undefined;
  const fault = foreign ? syntaxFault.foreign(span, foreign.kind, foreign.fix) : syntaxFault.tooLong(span);
  return { file, declarations: [], diagnostics: [fault], partial: true };
}

export function parse(file: SourceFile): SyntaxTree {
  const refusal = refused(file);
  if (refusal !== undefined) return refusal;
  parser ??= new RecoveringParser();
  const reader = parser;
  return parseInParts(file, (start, end) => reader.parse(file, tokenize(file.text, start, end).tokens));
}

/** For tools that work on the text itself. Only parsing tells a keyword from a name that is spelt like one. */
export function parseWithLexemes(file: SourceFile): { tree: SyntaxTree; lexemes: Lexeme[] } {
  const refusal = refused(file);
  if (refusal !== undefined) return { tree: refusal, lexemes: [] };
  const { tokens, comments } = tokenize(file.text);
  const keywordNames = new Set<number>();
  parser ??= new RecoveringParser();
  const tree = parser.parse(file, tokens, keywordNames);
  return { tree, lexemes: toLexemes([...tokens, ...comments], keywordNames) };
}
