import type { Span } from "../diagnostics/source.ts";
import type { Comparison, FileSource, Tuple } from "../syntax/tree.ts";
import type { FunctionName } from "./function-name.ts";
import type { Label } from "./label.ts";
import type { FilterName, RowCondition } from "./row-filter.ts";

// Declarations may name one another in any order, so the checker first creates them all and then fills in
// the fields that are not readonly. After that nothing changes: `derive` works on a copy.

/**
 * An indexed expression, or a condition on data. Nodes are immutable and may be shared; children are always `args`.
 * a − b is a + (−1)·b and a / b is a · b^−1. Only nodes that the modeller wrote have a span.
 */
export type Expr = { readonly args: readonly Expr[]; readonly span?: Span } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "label"; readonly label: Label }
  | { readonly kind: "index"; readonly index: Index }
  /** ord has the subscript as its argument. */
  | { readonly kind: "ord" | "card"; readonly set: ModelSet }
  /** The arguments are subscripts. */
  | { readonly kind: "ref"; readonly target: Quantity }
  /** power is [base, exponent]; if is [test, yes, no]. */
  | { readonly kind: "add" | "multiply" | "power" | "if" | "given" }
  | { readonly kind: "call"; readonly name: FunctionName }
  /** The arguments are [body, ...guards]. */
  | { readonly kind: "sum"; readonly indices: readonly Index[] }
  /** With `extreme` it is the least or the greatest of its terms, which are likewise taken pair by pair. */
  | { readonly kind: "prod"; readonly indices: readonly Index[]; readonly extreme?: Extreme }
  /** Where both sides are labels of `set`, and it holds text, they are ordered as the set is. */
  | { readonly kind: "compare"; readonly operator: Comparison; readonly set?: ModelSet }
  | { readonly kind: "and" | "or" | "not" }
  /** Whether the set or quantity has an element at these subscripts. */
  | { readonly kind: "member"; readonly table: Table }
  /** A gathered input. Found only in blocks, whose formulas hold nothing but inputs, numbers and arithmetic. */
  | { readonly kind: "input"; readonly position: number }
);

export type Extreme = "min" | "max";

/** One binding of a letter. Two sums over `i` have different Index objects. */
export interface Index {
  readonly name: string;
  /** Never a set of tuples. */
  readonly set: ModelSet;
}

export interface Named {
  /** With its agent, where it has one: `Manufacturer.virgin`. */
  readonly name: string;
  /** The name in the declaration. */
  readonly span: Span;
  readonly description?: string;
}

export interface RowFilter {
  readonly test: RowCondition;
  readonly names: readonly FilterName[];
  readonly formulas: readonly Expr[];
  readonly sets: readonly ModelSet[];
}

export interface DataSource extends FileSource {
  readonly filter?: RowFilter;
}

export interface ModelSet extends Named {
  readonly kind: "set";
  /** Empty for a set of plain labels. */
  components: readonly ModelSet[];
  /** Stands in for a set that is misnamed, in a model with errors. */
  readonly unknown?: true;
  source:
    | { readonly kind: "tuples"; readonly tuples: readonly Tuple[] }
    | { readonly kind: "range"; readonly first: Expr; readonly last: Expr }
    | DataSource;
}

/** Has an element for each combination of its indices' labels that passes all its guards. */
export interface Family extends Named {
  /** A member's indices and guards begin with its agent's. */
  readonly indices: readonly Index[];
  guards: readonly Expr[];
  /** The set that each binder ranges over, its agent's first. They give the order of the elements. */
  readonly binders: readonly ModelSet[];
  readonly agent?: Agent;
  /** For data that use other elements of themselves: all the parameters and lets through which they do. */
  recursion?: ReadonlySet<Parameter | Definition>;
}

export interface ValueList {
  readonly kind: "list";
  readonly items: readonly (ValueList | Expr)[];
  readonly span: Span;
}

export interface Parameter extends Family {
  readonly kind: "parameter";
  value?: ValueList | Expr | DataSource;
  fallback?: Expr;
}

export interface Party {
  readonly agent: Agent;
  /** In terms of the traded variable's indices. */
  readonly subscripts: readonly Expr[];
  readonly span: Span;
}

export interface Variable extends Family {
  readonly kind: "variable";
  /** A "market" variable is declared outside any agent. A multiplier has its constraint's name. */
  readonly role: "decision" | "flow" | "market" | "multiplier" | "price" | "auxiliary";
  lower?: Expr;
  upper?: Expr;
  start?: Expr;
  /** In place of its agent's. */
  stage?: Expr;
  /** For a flow. */
  trade?: { readonly seller: Party; readonly buyer: Party };
  readonly price?: Definition;
  /** For an auxiliary, which the compiler adds for a kink. */
  readonly kink?: KinkPart;
}

export interface KinkPart {
  /** The abs, min, max or if. */
  readonly written: Expr;
  /** derive/kinks.ts says what each is. */
  readonly part: "weight" | "excess" | "share" | "level" | "force" | "latch";
  /** A value that meets the auxiliary's own condition, whatever the other variables are. */
  readonly suited: Definition;
  /** For a latch: its weight, and how far the point is from the edge, as a share of the sides that are compared. */
  readonly edge?: { readonly weight: Variable; readonly distance: Definition };
}

/** What a formula's value waits for. */
export enum Level {
  Data,
  Variables,
  Solution,
}

export interface Definition extends Family {
  readonly kind: "definition";
  /** "derived" names a part of a derivative that would otherwise be written out many times. */
  readonly role: "let" | "cost" | "revenue" | "report" | "objective" | "price" | "profit" | "derived";
  body: Expr;
  level: Level;
}

export interface Relation {
  readonly sense: "<=" | ">=" | "==";
  readonly left: Expr;
  readonly right: Expr;
}

export interface Constraint extends Family {
  readonly kind: "constraint";
  readonly multiplier: Variable;
  relation: Relation;
}

export interface Condition extends Family {
  readonly kind: "condition";
  /** Absent for the form that is a bare expression. */
  relation?: Relation;
  /** The function that complements the variable. */
  body: Expr;
  variable?: Expr & { readonly kind: "ref"; readonly target: Variable };
}

export interface Agent extends Family {
  readonly kind: "agent";
  readonly profit: Definition;
  /** A formula of data. Without one, or where it is infinite, the agent moves last. */
  stage?: Expr;
  /** What it pursues in place of its profit. */
  objective?: { readonly sense: "maximise" | "minimise"; readonly value: Definition };
  /** A coalition is an agent with no terms of its own, and with these members. */
  allies?: readonly Ally[];
  /** Whether a coalition names it, for some data. */
  isAllied?: true;
}

/** A member of a coalition. An agent named without its subscripts stands for all its elements, which `indices` run over. */
export interface Ally extends Party {
  readonly indices: readonly Index[];
}

export type Quantity = Parameter | Variable | Definition;

export type Declared = ModelSet | Quantity | Constraint | Condition | Agent;

/** Whatever has elements. */
export type Table = ModelSet | Family;

/** Each list is in the order of declaration. */
export interface Model {
  readonly sets: readonly ModelSet[];
  readonly parameters: readonly Parameter[];
  /** Decisions, flows and market variables, then multipliers, and last the auxiliaries of a derived model. */
  readonly variables: readonly Variable[];
  /** Lets, costs, revenues and reports. */
  readonly definitions: readonly Definition[];
  readonly agents: readonly Agent[];
  readonly constraints: readonly Constraint[];
  readonly conditions: readonly Condition[];
}

export function isSet(table: Table): table is ModelSet {
  return "components" in table;
}

/** The set of each subscript. */
export function setsOf(table: Table): readonly ModelSet[] {
  if (!isSet(table)) return table.indices.map(({ set }) => set);
  return table.components.length > 0 ? table.components : [table];
}

export function fileOf(declared: Declared): DataSource | undefined {
  const source = declared.kind === "set" ? declared.source : declared.kind === "parameter" ? declared.value : undefined;
  return source?.kind === "file" ? source : undefined;
}
