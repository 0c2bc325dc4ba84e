import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Entry, Names } from "../load/merge.ts";
import { type Expr, number } from "../model/expression.ts";
import type { Agent, Declared, Index, Level } from "../model/model.ts";
import type { Word } from "../syntax/tree.ts";

/** What names mean at one place in a declaration. */
export interface Scope {
  readonly indices: ReadonlyMap<string, Index>;
  /** A function's parameters, while its body is written out. */
  readonly values?: ReadonlyMap<string, Expr>;
  readonly calling?: readonly Entry[];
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
  readonly demands: Demand[] = [];
  readonly declared = new Map<Entry, Declared>();
  /** Where each index that `in` binds is named, or else declared. */
  readonly indexOrigins = new Map<Index, Span>();
  readonly faulty = new Set<Entry>();
  /** The declaration being checked, and how many nodes have been made for it. */
  current: Entry | undefined;
  nodes = 0;
  depth = 0;

  constructor(readonly names: Names) {}

  begin(entry: Entry): void {
    this.current = entry;
    this.nodes = 0;
    this.depth = 0;
  }

  /** With no diagnostic, the mistake has been reported elsewhere. */
  fail(diagnostic?: Diagnostic): Expr {
    if (diagnostic !== undefined) this.diagnostics.push(diagnostic);
    if (this.current !== undefined) this.faulty.add(this.current);
    return INVALID;
  }

  demand(expr: Expr, most: Level, what: string): Expr {
    if (this.current !== undefined && expr.kind !== "number" && expr.kind !== "index") {
      this.demands.push({ entry: this.current, expr, most, what });
    }
    return expr;
  }

  use(word: Word, entry: Entry): void {
    this.uses.push({ span: word.span, definition: entry.declaration.name.span });
  }
}
