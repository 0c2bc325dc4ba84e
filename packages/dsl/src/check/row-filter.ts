import { error } from "../diagnostics/diagnostic.ts";
import { plural } from "../diagnostics/phrases.ts";
import { textOf } from "../diagnostics/source.ts";
import type { Expr } from "../model/expression.ts";
import { CALLABLE, FUNCTIONS } from "../model/functions.ts";
import { toLabel } from "../model/label.ts";
import { Level, type ModelSet, setsOf } from "../model/model.ts";
import type { FilterName, RowCondition, RowValue } from "../model/row-filter.ts";
import type { Expression, FileSource, Word } from "../syntax/tree.ts";
import { resolveSet } from "./binders.ts";
import type { CheckContext, Scope } from "./context.ts";
import { formFault } from "./form-faults.ts";
import { checkValue } from "./operands.ts";

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

/** A name on the left is likely a column, unless the right has a name that can be nothing else. */
type Side = "left" | "left of a column" | "right";

export class FilterChecker {
  readonly names: FilterName[] = [];
  readonly formulas: Expr[] = [];
  readonly sets: ModelSet[] = [];

  constructor(
    private readonly context: CheckContext,
    private readonly source: FileSource,
    private readonly scope: Scope,
  ) {}

  condition(syntax: Expression): RowCondition {
    if (syntax.kind === "not") return { kind: "not", args: [this.condition(syntax.operand)] };
    if (syntax.kind === "chain" && (syntax.operators[0] === "and" || syntax.operators[0] === "or")) {
      return { kind: syntax.operators[0], args: syntax.operands.map((operand) => this.condition(operand)) };
    }
    if (syntax.kind === "compare") {
      const other = bareName(syntax.right);
      const side = other !== undefined && !this.isParameter(other) ? "left of a column" : "left";
      // Between two constants there is nothing to test, so in `2022 > 0` the year heads a column.
      const isHeading = syntax.left.kind === "number" && ["number", "string"].includes(syntax.right.kind);
      const sides = [
        isHeading ? this.column(textOf(syntax.left.span)) : this.value(syntax.left, side),
        this.value(syntax.right, "right"),
      ];
      return { kind: "compare", operator: syntax.operator, sides, span: syntax.span };
    }
    if (syntax.kind !== "member") {
      this.context.fail(formFault.numberAsTest(syntax.span));
      return { kind: "and", args: [] };
    }
    const set = resolveSet(this.context, syntax.set);
    const items = syntax.item.kind === "tuple" ? syntax.item.items : [syntax.item];
    if (!set.unknown && items.length !== setsOf(set).length) {
      const message = `A member of ${set.name} has ${plural(setsOf(set).length, "label")}, but this names ${plural(items.length, "column")}.`;
      this.context.fail(error("subscript-count", syntax.item.span, message));
    }
    return { kind: "member", set: this.sets.push(set) - 1, items: items.map((item) => this.value(item, "left")) };
  }

  private value(syntax: Expression, side: Side): RowValue {
    const apply = (operate: (a: number, b: number) => number, ...args: RowValue[]): RowValue => ({
      kind: "apply",
      operate,
      args,
    });
    const inner = (operand: Expression): RowValue => this.value(operand, side);
    const name = bareName(syntax);
    if (name !== undefined && name.text !== "inf") return this.named(name, syntax, side);
    if (syntax.kind === "string") {
      return side === "right" ? { kind: "text", label: toLabel(syntax.text) } : this.column(syntax.text);
    }
    if (syntax.kind === "negate") return apply((a) => -a, inner(syntax.operand));
    if (syntax.kind === "power") return apply((a, b) => a ** b, inner(syntax.base), inner(syntax.exponent));
    if (syntax.kind === "chain" && syntax.operators[0] in OPERATIONS) {
      return syntax.operands.map(inner).reduce((a, b, at) => apply(OPERATIONS[syntax.operators[at - 1]], a, b));
    }
    const called = syntax.kind === "call" ? CALLABLE.find((each) => each === syntax.name.text) : undefined;
    if (syntax.kind === "call" && called !== undefined && syntax.args.length === FUNCTIONS[called].parameters.length) {
      // The first argument of max(t, p[t]) is an index.
      const isOverIndex =
        FUNCTIONS[called].variadic && this.context.names.get("index", bareName(syntax.args[0])?.text ?? "");
      if (!isOverIndex) return apply(FUNCTIONS[called].value, ...syntax.args.map(inner));
    }
    return { kind: "formula", formula: this.formula(syntax) };
  }

  private named(word: Word, syntax: Expression, side: Side): RowValue {
    const isListed = side !== "right" && this.source.columns?.some(({ text }) => text === word.text);
    if (isListed || !this.isParameter(word)) return this.column(word.text);
    const name = this.names.push({ text: word.text, parameter: side === "left" ? "fallback" : "rival" }) - 1;
    if (side === "left") this.context.maybeColumns.push(word.span);
    return { kind: "name", name, formula: this.formula(syntax) };
  }

  private column(text: string): RowValue {
    return { kind: "name", name: this.names.push({ text, parameter: "none" }) - 1 };
  }

  private formula(syntax: Expression): number {
    const { context } = this;
    return (
      this.formulas.push(context.demand(checkValue(context, syntax, this.scope), Level.Data, "A choice of rows")) - 1
    );
  }

  private isParameter({ text }: Word): boolean {
    const entry = this.scope.agent?.entry.members.get("value", text) ?? this.context.names.get("value", text);
    const declared = entry === this.context.current ? undefined : entry && this.context.declared.get(entry);
    return declared?.kind === "parameter" && declared.indices.length === 0;
  }
}

function bareName(syntax: Expression): Word | undefined {
  const isBare = syntax.kind === "path" && syntax.steps.length === 1 && syntax.steps[0].subscripts.length === 0;
  return isBare ? syntax.steps[0].name : undefined;
}
