import { isArithmetic, leavesOf } from "../derive/partial.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { join } from "../expand/join.ts";
import { runningOf } from "../expand/running.ts";
import { runningFormOf } from "../expand/running-form.ts";
import { isLabelLike, split } from "../expand/tests.ts";
import { elementsOf, projected, valuesOf } from "../expand/values.ts";
import type { Expr, ExprOf } from "../model/expression.ts";
import { FUNCTIONS } from "../model/functions.ts";
import type { Label } from "../model/label.ts";
import { type Family, type Index, type ModelSet, setsOf } from "../model/model.ts";
import { isPlainPolynomial } from "../model/polynomial.ts";
import { freeIndices, memoize, memoizeCostly, nodesOf } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";
import { dataFault } from "./faults.ts";

/**
 * Finds the mistakes in a formula that only the data can show: a missing value, an unknown label, a subscript that
 * is not whole. It follows the formula as written, and only into the parts where there may be one.
 */
export function validate(instance: Instance, expr: Expr, frame: Frame): void {
  validatorOf(instance).walk(expr, frame);
}

/** A guard is tried wherever the guards before it, and all that cannot go wrong, pass. */
export function validateGuards(
  instance: Instance,
  outer: Frame,
  indices: readonly Index[],
  guards: readonly Expr[],
): void {
  validatorOf(instance).guards(outer, indices, guards);
}

/** Validates a formula at every element of a declaration. */
export function validateOver(instance: Instance, family: Family, formula: Expr): void {
  const domain = instance.domain(family);
  if (isPlainPolynomial(formula)) return;
  if (domain.isWhole) validatorOf(instance).body(Frame.UNIT, family.indices, [], formula);
  else validate(instance, formula, domain.frame(family.indices));
}

/** `i = north, t = 3` */
export function whereAt(instance: Instance, expr: Expr, frame: Frame, row: number): string {
  return freeIndices(expr)
    .map((index) => `${index.name} = ${instance.labels(index.set).label(frame.column(index)[row])}`)
    .join(", ");
}

const isWhole: (expr: Expr) => boolean = memoizeCostly((expr) => {
  if (expr.kind === "number") return Number.isInteger(expr.value);
  if (expr.kind === "add" || expr.kind === "multiply") return expr.args.every(isWhole);
  if (expr.kind === "call" && FUNCTIONS[expr.name].keepsWhole)
    return expr.args.every(isWhole) && Boolean(constantOf(expr.args[1]));
  return ["index", "label", "ord", "card"].includes(expr.kind);
});

const validatorOf = memoize((instance: Instance) => new Validator(instance));

class Validator {
  constructor(private readonly instance: Instance) {}

  walk(expr: Expr, frame: Frame): void {
    if (frame.count === 0 || !this.isDoubtful(expr)) return;
    const { instance } = this;
    const [first, ...rest] = expr.args;
    if (expr.kind === "if") {
      this.walk(first, frame);
      for (const [at, part] of split(instance, first, frame).entries()) this.walk(rest[at], part.frame);
    } else if (expr.kind === "and" || expr.kind === "or") {
      expr.args.reduce((undecided, test) => {
        this.walk(test, undecided);
        return split(instance, test, undecided)[expr.kind === "and" ? 0 : 1].frame;
      }, frame);
    } else if (expr.kind === "sum" || expr.kind === "prod") this.terms(expr, frame);
    else {
      for (const operand of operandsOf(expr)) this.walk(operand, frame);
      if (expr.kind === "index") this.number(expr, frame);
      else if (expr.kind === "compare") this.comparison(expr, frame);
      else if (expr.kind === "ref") this.reference(expr, frame);
    }
  }

  guards(outer: Frame, indices: readonly Index[], guards: readonly Expr[]): void {
    for (const [at, guard] of guards.entries()) {
      if (!this.isDoubtful(guard)) continue;
      const passed = guards.filter((other, place) => place < at || !this.isDoubtful(other));
      if (guard.kind !== "compare" || guard.args.every(isLabelLike))
        this.walk(guard, this.within(outer, indices, passed, guard));
      // Each side on its own, or an equality that a join would look up would be tried on the product of its sets.
      else
        for (const side of operandsOf(guard)) {
          const frame = this.within(outer, indices, passed, side);
          this.walk(side, frame);
          this.comparand(side, frame);
        }
    }
  }

  private terms(expr: ExprOf<"sum" | "prod">, frame: Frame): void {
    const [body, ...guards] = expr.args;
    this.guards(frame, expr.indices, guards);
    this.body(frame, expr.indices, guards, body);
  }

  body(outer: Frame, indices: readonly Index[], guards: readonly Expr[], body: Expr): void {
    if (!this.isDoubtful(body)) return;
    for (const leaf of leavesOf(body))
      if (this.isDoubtful(leaf)) this.walk(leaf, this.within(outer, indices, guards, leaf));
  }

  /** The terms of a sum, once for each combination of the outer indices that matter. */
  private within(outer: Frame, indices: readonly Index[], guards: readonly Expr[], expr: Expr): Frame {
    const free = new Set([expr, ...guards].flatMap(freeIndices));
    const { distinct } = projected(
      this.instance,
      outer,
      [...free].filter((index) => !indices.includes(index)),
    );
    const matter = indices.filter((index) => free.has(index) || this.instance.labels(index.set).size === 0);
    const sum = { kind: "sum", indices: matter, args: [expr, ...guards] } as const;
    const running = runningFormOf(this.instance, sum);
    if (running !== undefined) return runningOf(this.instance, sum, running, distinct, []).terms.frame;
    return join(this.instance, distinct, matter, guards).frame;
  }

  private readonly isDoubtful: (expr: Expr) => boolean = memoizeCostly(
    (expr) => this.mayFail(expr) || operandsOf(expr).some(this.isDoubtful),
  );

  private mayFail(expr: Expr): boolean {
    const { instance } = this;
    if (expr.kind === "index") return !instance.labels(expr.index.set).isNumeric;
    if (expr.kind === "compare") {
      if (!expr.args.every(isLabelLike)) return expr.args.some(mayBeUndefined);
      return this.strayLabel(expr) !== undefined || this.isUnordered(expr);
    }
    if (expr.kind !== "ref") return false;
    const { target, args } = expr;
    if (args.length === 0 && target.kind !== "parameter") return false;
    const sets = setsOf(target);
    if (
      args.some(
        (arg, at) => !isWhole(arg) || (arg.kind === "label" && instance.labels(sets[at]).position(arg.label) < 0),
      )
    )
      return true;
    if (target.kind !== "parameter" || target.fallback !== undefined) return false;
    const staysInside = args.every(
      (arg, at) => arg.kind === "label" || (arg.kind === "index" && arg.index.set === sets[at]),
    );
    return !staysInside || !instance.domain(target).isWhole;
  }

  private number(expr: ExprOf<"index">, frame: Frame): void {
    const labels = this.instance.labels(expr.index.set);
    const text = frame.column(expr.index).find((position) => typeof labels.label(position) === "string");
    if (text !== undefined)
      throw new Refusal([dataFault.indexAsNumber(this.instance.spanOf(expr), expr.index, labels.label(text))]);
  }

  private strayLabel({ args, set }: ExprOf<"compare">): { expr: Expr; label: Label; set: ModelSet } | undefined {
    const expr = args.find((arg) => arg.kind === "label");
    const isStray = expr !== undefined && set !== undefined && this.instance.labels(set).position(expr.label) < 0;
    return isStray ? { expr, label: expr.label, set } : undefined;
  }

  /** Text has an order only within one set. */
  private isUnordered({ args, operator }: ExprOf<"compare">): boolean {
    const sets = new Set(args.flatMap((arg) => (arg.kind === "index" ? [arg.index.set] : [])));
    return (
      operator !== "==" &&
      operator !== "!=" &&
      sets.size > 1 &&
      [...sets].some((set) => !this.instance.labels(set).isNumeric)
    );
  }

  private comparison(expr: ExprOf<"compare">, frame: Frame): void {
    const { instance } = this;
    if (expr.args.every(isLabelLike)) {
      const stray = this.strayLabel(expr);
      if (stray)
        throw new Refusal([
          dataFault.unknownLabel(instance.spanOf(stray.expr), stray.label, stray.set, instance.labels(stray.set)),
        ]);
      for (const side of expr.args) if (side.kind === "index" && this.isUnordered(expr)) this.number(side, frame);
      return;
    }
    for (const side of expr.args) this.comparand(side, frame);
  }

  private comparand(side: Expr, frame: Frame): void {
    const { instance } = this;
    const row = mayBeUndefined(side) ? valuesOf(instance, side, frame).findIndex(Number.isNaN) : -1;
    if (row >= 0)
      throw new Refusal([dataFault.undefinedData(instance.spanOf(side), whereAt(instance, side, frame, row))]);
  }

  private reference(expr: ExprOf<"ref">, frame: Frame): void {
    const { instance } = this;
    const { target, args } = expr;
    const sets = setsOf(target);
    for (const [at, arg] of args.entries()) {
      const labels = instance.labels(sets[at]);
      if (arg.kind === "label" && labels.position(arg.label) < 0) {
        throw new Refusal([dataFault.unknownLabel(instance.spanOf(arg), arg.label, sets[at], labels)]);
      }
      const values = isWhole(arg) ? [] : valuesOf(instance, arg, frame);
      const row = values.findIndex((value) => !Number.isInteger(value));
      if (row >= 0)
        throw new Refusal([
          dataFault.brokenSubscript(instance.spanOf(arg), values[row], whereAt(instance, arg, frame, row)),
        ]);
    }
    if (target.kind !== "parameter" || target.fallback !== undefined) return;
    const row = elementsOf(instance, target, args, frame).indexOf(-1);
    if (row < 0) return;
    const labels = args.map((arg) => labelAt(instance, arg, frame, row));
    throw new Refusal([dataFault.missingValue(instance.spanOf(expr), target, labels)]);
  }
}

export function labelAt(instance: Instance, subscript: Expr, frame: Frame, row: number): Label {
  if (subscript.kind === "label") return subscript.label;
  if (subscript.kind === "index") return instance.labels(subscript.index.set).label(frame.column(subscript.index)[row]);
  return valuesOf(instance, subscript, frame.select(Int32Array.of(row)))[0];
}

/** The arguments that are used as numbers or conditions, not as labels. */
function operandsOf(expr: Expr): readonly Expr[] {
  if (expr.args.length === 0 || isArithmetic(expr)) return expr.args;
  const isEquality = expr.kind === "compare" && (expr.operator === "==" || expr.operator === "!=");
  const takesLabels =
    ["ref", "member", "ord"].includes(expr.kind) ||
    isEquality ||
    (expr.kind === "compare" && expr.args.every(isLabelLike));
  return takesLabels ? expr.args.filter((arg) => !isLabelLike(arg)) : expr.args;
}

/** A parameter is never NaN, but a let or a function of one may be. */
function mayBeUndefined(expr: Expr): boolean {
  return [...nodesOf([expr])].some(
    (node) =>
      node.kind === "power" ||
      (node.kind === "call" && node.name !== "abs") ||
      (node.kind === "ref" && node.target.kind === "definition"),
  );
}
