import type { Agent, Expr, Family, Label, Model, ModelSet, Variable } from "@clsc/dsl";
import { FUNCTIONS } from "../../../packages/dsl/src/model/functions.ts";

// The language's meaning, one scalar at a time, straight from the checked model. It shares nothing with the
// derivation or the lowering.

type Index = Family["indices"][number];
type Scope = Map<Index, Label>;
export type Point = (variable: Variable, labels: Label[]) => number;

export class ScalarModel {
  /** `given` is evaluated at `base`, and all else at `point`. */
  constructor(
    private readonly model: Model,
    private readonly point: Point,
    private readonly base?: ScalarModel,
  ) {}

  private readonly known = new Map<string, number>();

  /** The agent's costs less its revenues less its multipliers times their slacks; with no agent, the shared part. */
  lagrangian(agent: Agent | undefined, labels: Label[] = []): number {
    const scope = new Map(agent?.indices.map((index, at) => [index, labels[at]]));
    const total = (family: Family, term: (scope: Scope) => number) =>
      this.scopes(family.indices.slice(scope.size), family.guards, scope).reduce((sum, each) => sum + term(each), 0);
    let value = 0;
    for (const account of this.model.definitions.filter(
      (each) => each.agent === agent && ["cost", "revenue"].includes(each.role),
    )) {
      value += (account.role === "cost" ? 1 : -1) * total(account, (each) => this.number(account.body, each));
    }
    for (const constraint of this.model.constraints.filter((each) => each.agent === agent)) {
      const multiplier = (each: Scope) =>
        this.point(
          constraint.multiplier,
          constraint.indices.map((index) => each.get(index) as Label),
        );
      value -= total(constraint, (each) => multiplier(each) * this.slack(constraint, each));
    }
    return value;
  }

  slack({ relation: { sense, left, right } }: Model["constraints"][number], scope: Scope): number {
    return (sense === ">=" ? -1 : 1) * (this.number(right, scope) - this.number(left, scope));
  }

  scopes(indices: readonly Index[], guards: readonly Expr[], outer: Scope = new Map()): Scope[] {
    return indices
      .reduce(
        (scopes, index) =>
          scopes.flatMap((scope) => this.members(index.set).map(([label]) => new Map(scope).set(index, label))),
        [outer],
      )
      .filter((scope) => guards.every((guard) => this.value(guard, scope)));
  }

  number(expr: Expr, scope: Scope): number {
    return this.value(expr, scope) as number;
  }

  value(expr: Expr, scope: Scope): Label | boolean {
    const args = () => expr.args.map((arg) => this.number(arg, scope));
    const [first, ...rest] = expr.args;
    switch (expr.kind) {
      case "number":
        return expr.value;
      case "label":
        return expr.label;
      case "index":
        return scope.get(expr.index) as Label;
      case "ref":
        return this.read(expr.target, args());
      case "add":
        return args().reduce((a, b) => a + b);
      case "multiply":
        return args().reduce((a, b) => a * b);
      case "power":
        return args().reduce((a, b) => a ** b);
      case "call":
        return FUNCTIONS[expr.name].value(...(args() as [number, number]));
      case "given":
        return (this.base ?? this).value(first, scope);
      case "if":
        return this.value(this.value(first, scope) ? rest[0] : rest[1], scope);
      case "sum":
        return this.scopes(expr.indices, rest, scope).reduce((total, each) => total + this.number(first, each), 0);
      case "prod":
        return this.scopes(expr.indices, rest, scope).reduce((total, each) => total * this.number(first, each), 1);
      case "and":
        return args().every(Boolean);
      case "or":
        return args().some(Boolean);
      case "not":
        return !args()[0];
      case "member":
        return this.members(expr.table as ModelSet).some((tuple) => `${tuple}` === `${args()}`);
      case "compare": {
        // The generated sets are in alphabetical order.
        const [a, b] = args();
        return { "==": a === b, "!=": a !== b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[expr.operator];
      }
      default:
        throw new Error(`no scalar meaning for ${expr.kind}`);
    }
  }

  private read(target: (Expr & { kind: "ref" })["target"], labels: Label[]): number {
    const key = `${target.name}[${labels}]`;
    if (!this.known.has(key)) this.known.set(key, this.compute(target, labels));
    return this.known.get(key) as number;
  }

  private compute(target: (Expr & { kind: "ref" })["target"], labels: Label[]): number {
    const scope = new Map(target.indices.map((index, at) => [index, labels[at]]));
    const inSets = target.indices.every(({ set }, at) => this.members(set).some(([label]) => label === labels[at]));
    const exists = inSets && target.guards.every((guard) => this.value(guard, scope));
    if (target.kind === "variable") return exists ? this.point(target, labels) : 0;
    if (target.kind === "definition") return exists ? this.number(target.body, scope) : 0;
    if (!exists) return this.number(target.fallback as Expr, scope);
    const rest = [...labels];
    let item = target.value;
    for (const set of target.binders) {
      const own = rest.splice(0, set.components.length || 1);
      if (item?.kind === "list") item = item.items[this.members(set).findIndex((tuple) => `${tuple}` === `${own}`)];
    }
    return this.number(item as Expr, scope);
  }

  private members({ source }: ModelSet): Label[][] {
    if (source.kind === "tuples") return source.tuples.map(({ labels }) => labels.map(({ label }) => label));
    if (source.kind !== "range") throw new Error("no scalar meaning for a file");
    const [first, last] = [source.first, source.last].map((end) => this.number(end, new Map()));
    return Array.from({ length: last - first + 1 }, (_, at) => [first + at]);
  }
}
