import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import type { Label } from "../model/label.ts";
import type { FileClause } from "./file-clauses.ts";

export interface Word {
  readonly text: string;
  readonly span: Span;
}

/** `i`, `p in Plants` or `(a, b) in Links`. */
export interface Binder {
  readonly names: readonly Word[];
  readonly set?: Word;
}

export interface Binders {
  readonly list: readonly Binder[];
  readonly where?: Expression;
}

/** One step of `Maker[i].make[l]`. */
export interface PathStep {
  readonly name: Word;
  readonly subscripts: readonly Expression[];
  readonly span: Span;
}

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type Expression = { readonly span: Span } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "path"; readonly steps: readonly PathStep[] }
  /** In min and max, a `where` may stand before the last argument. Those before it are then binders. */
  | { readonly kind: "call"; readonly name: Word; readonly args: readonly Expression[]; readonly where?: Expression }
  | { readonly kind: "sum" | "prod"; readonly binders: Binders; readonly body: Expression }
  | { readonly kind: "negate" | "not"; readonly operand: Expression }
  /** Operators of one precedence, kept flat so that a long formula is not a deep tree. */
  | { readonly kind: "chain"; readonly operands: readonly Expression[]; readonly operators: readonly string[] }
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: Expression }
  | { readonly kind: "compare"; readonly operator: Comparison; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "member"; readonly item: Expression; readonly set: Word }
  | { readonly kind: "tuple"; readonly items: readonly Expression[] }
  | { readonly kind: "if"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
);

export interface List {
  readonly kind: "list";
  readonly items: readonly (List | Expression)[];
  readonly span: Span;
}

export interface FileSource extends Readonly<Partial<Record<FileClause, Word>>> {
  readonly kind: "file";
  readonly path: Word;
  readonly columns?: readonly Word[];
  readonly where?: Expression;
}

export interface Tuple {
  readonly labels: readonly { readonly label: Label; readonly span: Span }[];
  readonly span: Span;
}

export type SetSource =
  | { readonly kind: "tuples"; readonly tuples: readonly Tuple[] }
  | { readonly kind: "range"; readonly first: Expression; readonly last: Expression }
  | FileSource;

export interface Bounds {
  readonly lower?: Expression;
  readonly upper?: Expression;
  readonly start?: Expression;
  readonly stage?: Expression;
}

export interface Head {
  readonly name: Word;
  readonly binders: Binders;
  readonly description?: string;
}

export type DeclarationBody = Head &
  (
    | { readonly kind: "set"; readonly components: readonly Word[]; readonly source: SetSource }
    /** `index i, h in Plants` is held as one declaration for each letter. */
    | { readonly kind: "index"; readonly set: Word }
    | { readonly kind: "param"; readonly value?: List | Expression | FileSource; readonly fallback?: Expression }
    | { readonly kind: "var"; readonly bounds: Bounds }
    | { readonly kind: "flow"; readonly seller: PathStep; readonly buyer: PathStep; readonly bounds: Bounds }
    | { readonly kind: "let" | "cost" | "revenue" | "report"; readonly body: Expression }
    | { readonly kind: "constraint"; readonly body: Expression }
    | { readonly kind: "condition"; readonly body: Expression; readonly variable: Expression }
    | { readonly kind: "function"; readonly parameters: readonly Word[]; readonly body: Expression }
    | { readonly kind: "agent" | "extend"; readonly stage?: Expression; readonly members: readonly Declaration[] }
    /** `name` is "objective", at the place of the keyword. */
    | { readonly kind: "objective"; readonly sense: "maximise" | "minimise"; readonly body: Expression }
    /** The `where` after the braces is in `binders`. */
    | { readonly kind: "coalition"; readonly allies: readonly PathStep[] }
    /** `name` is the removed name, the extended path, or the name of a declaration that did not parse. */
    | { readonly kind: "remove" | "extends" | "broken" }
  );

export type Declaration = DeclarationBody & { readonly span: Span; readonly override: boolean };

export type DeclarationOf<Kind extends Declaration["kind"]> = Declaration & { readonly kind: Kind };

export interface SyntaxTree {
  readonly file: SourceFile;
  readonly declarations: readonly Declaration[];
  readonly diagnostics: readonly Diagnostic[];
  /** Part of the file, or an `extends` in it, was not read, so that no name can be called unknown. */
  readonly partial?: boolean;
}
