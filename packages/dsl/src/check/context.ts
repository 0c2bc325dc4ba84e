import { type Diagnostic, hasErrors, MOST_EXPLAINED, type Related } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import { LIMITS } from "../limits.ts";
import type { Entry, Names } from "../load/names.ts";
import { type Expr, number } from "../model/expression.ts";
import type { Agent, Declared, Index, Level } from "../model/model.ts";
import type { Expression, Word } from "../syntax/tree.ts";

/** What names mean at one place in a declaration. */
export interface Scope {
  readonly indices: ReadonlyMap<string, Index>;
  /** Where each of those letters is named by `in`, or else declared. */
  readonly origins?: ReadonlyMap<string, Span>;
  /** A function's parameters, while its body is written out. */
  readonly values?: ReadonlyMap<string, Expr>;
  readonly calling?: readonly Entry[];
  readonly inSubscript?: true;
  readonly agent?: { readonly entry: Entry; readonly declared: Agent };
}

/** A name in the text, and the name in the declaration or binder that it stands for. */
export interface Use {
  readonly span: Span;
  readonly definition: Span;
}

/** That an expression may wait for no more than `most`. It is checked once the levels of all lets are known. */
export interface Demand {
  readonly entry: Entry;
  readonly expr: Expr;
  readonly most: Level;
  readonly what: string;
}

/** Stands for an expression with a mistake in it, and fits anywhere, so that one mistake is reported once. */
export const INVALID: Expr = number(Number.NaN);

export class CheckContext {
  readonly diagnostics: Diagnostic[] = [];
  readonly uses: Use[] = [];
  readonly maybeColumns: Span[] = [];
  readonly demands: Demand[] = [];
  readonly declared = new Map<Entry, Declared>();
  private readonly reported = new Set<string>();
  readonly faulty = new Set<Entry>();
  /** The declaration being checked. */
  current: Entry | undefined;
  private nodes = 0;
  private allNodes = 0;
  depth = 0;
  /** Whether some `if` compares two things, which may turn out to hold variables. */
  hasChoice = false;

  constructor(
    readonly names: Names,
    /** Checks any form of expression. Names and calls reach the expressions inside them through it. */
    readonly build: (context: CheckContext, syntax: Expression, scope: Scope) => Expr,
  ) {}

  begin(entry: Entry): void {
    this.current = entry;
    this.nodes = 0;
    this.depth = 0;
  }

  /** Counts a node of a function that is written out, for this declaration and for the whole model. */
  affordsNode(): boolean {
    return ++this.nodes <= LIMITS.expansion && ++this.allNodes <= 3 * LIMITS.expansion;
  }

  /** With no diagnostic, the mistake has been reported elsewhere. */
  fail(diagnostic?: Diagnostic): Expr {
    if (diagnostic !== undefined) this.report(diagnostic);
    if (this.current !== undefined) this.faulty.add(this.current);
    return INVALID;
  }

  /** A function's body is checked at every call, and would repeat its mistakes. */
  report(diagnostic: Diagnostic): void {
    const key = `${diagnostic.span?.file.path}:${diagnostic.span?.start}:${diagnostic.message}`;
    if (this.reported.has(key) || this.isSwamped) return;
    this.reported.add(key);
    this.diagnostics.push(diagnostic);
  }

  /** Adds a second place to each of the diagnostics from `first` on. */
  relate(first: number, related: Related): void {
    for (let at = first; at < this.diagnostics.length; at++) {
      const diagnostic = this.diagnostics[at];
      this.diagnostics[at] = { ...diagnostic, related: [...(diagnostic.related ?? []), related] };
    }
  }

  private get isSwamped(): boolean {
    return this.diagnostics.length >= MOST_EXPLAINED && hasErrors(this.diagnostics);
  }

  /** Whether a mistake that is already reported may be why the name is not found. */
  excuses(name: Word, scope?: Scope): boolean {
    const agent = scope?.agent?.entry;
    const inAgent = agent?.members.broken.has(name.text) || this.names.broken.has(agent?.declaration.name.text ?? "");
    return inAgent || this.names.broken.has(name.text) || this.isSwamped;
  }

  demand(expr: Expr, most: Level, what: string): Expr {
    if (this.current !== undefined && expr.kind !== "number" && expr.kind !== "index") {
      this.demands.push({ entry: this.current, expr, most, what });
    }
    return expr;
  }

  useIndex(word: Word, scope: Scope): void {
    this.uses.push({ span: word.span, definition: scope.origins?.get(word.text) ?? word.span });
  }

  use(word: Word, entry: Entry): void {
    this.uses.push({ span: word.span, definition: entry.declaration.name.span });
  }
}
