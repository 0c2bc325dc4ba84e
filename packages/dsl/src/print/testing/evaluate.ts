import { readFileSync } from "node:fs";
import { checkModel } from "../../check/check.ts";
import { derive } from "../../derive/derive.ts";
import type { Expr } from "../../model/expression.ts";
import { FUNCTIONS } from "../../model/functions.ts";
import type { Label } from "../../model/label.ts";
import { type Family, type Index, isSet, type ModelSet, type Table } from "../../model/model.ts";

export const AWKWARD = readFileSync(new URL("awkward.clsc", import.meta.url), "utf8");

export function library(name: string): string {
  return readFileSync(new URL(`../../../../models/library/${name}.clsc`, import.meta.url), "utf8");
}

export async function derived(text: string) {
  const { model, diagnostics } = await checkModel({ path: "model.clsc", text }, async () => ({ message: "No files." }));
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
  const derivation = derive(model);
  return { model: derivation.model, derivation };
}

type Scope = ReadonlyMap<Index, Label>;

/** Walks expressions one element at a time. Every variable and datum has a random value; a range has four labels. */
export class RandomPoint {
  private readonly drawn = new Map<string, number>();

  constructor(private seed: number) {}

  /** The family's elements. */
  scopes({ indices, guards }: Pick<Family, "indices" | "guards">, outer: Scope = new Map()): Scope[] {
    const all = indices.reduce<Scope[]>(
      (scopes, index) =>
        scopes.flatMap((scope) => this.tuples(index.set).map(([label]) => new Map(scope).set(index, label))),
      [outer],
    );
    return all.filter((scope) => guards.every((guard) => this.value(guard, scope)));
  }

  value(expr: Expr, scope: Scope): number {
    const arg = (at: number) => this.value(expr.args[at], scope);
    const args = () => expr.args.map((each) => this.value(each, scope));
    const labels = () => expr.args.map((each) => this.label(each, scope));
    switch (expr.kind) {
      case "number":
        return expr.value;
      case "label":
      case "index":
        return this.label(expr, scope) as number;
      case "ord":
        return this.tuples(expr.set).findIndex(([label]) => label === labels()[0]) + 1;
      case "card":
        return this.tuples(expr.set).length;
      case "ref": {
        const { target } = expr;
        if (!this.has(target, labels())) return target.kind === "parameter" ? Number.NaN : 0;
        if (target.kind !== "definition") return this.draw(`${target.kind} ${target.name} ${labels()}`);
        return this.value(target.body, this.bound(target, labels()));
      }
      case "add":
        return args().reduce((a, b) => a + b, 0);
      case "multiply":
        return args().reduce((a, b) => a * b, 1);
      case "power":
        return arg(0) ** arg(1);
      case "if":
        return arg(arg(0) ? 1 : 2);
      case "given":
        return arg(0);
      case "call":
        return FUNCTIONS[expr.name].value(args()[0], args()[1]);
      case "sum":
      case "prod": {
        const scopes = this.scopes({ indices: expr.indices, guards: expr.args.slice(1) }, scope);
        const terms = scopes.map((inner) => this.value(expr.args[0], inner));
        if (expr.kind === "prod" && expr.extreme) return Math[expr.extreme](...terms);
        return expr.kind === "sum" ? terms.reduce((a, b) => a + b, 0) : terms.reduce((a, b) => a * b, 1);
      }
      case "compare": {
        const [a, b] = labels();
        return +{ "==": a === b, "!=": a !== b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[expr.operator];
      }
      case "and":
        return +args().every(Boolean);
      case "or":
        return +args().some(Boolean);
      case "not":
        return +!arg(0);
      case "member":
        return +this.has(expr.table, labels());
      case "input":
        throw new Error("An input belongs in a block.");
    }
  }

  private label(expr: Expr, scope: Scope): Label {
    if (expr.kind === "index") return scope.get(expr.index) as Label;
    return expr.kind === "label" ? expr.label : this.value(expr, scope);
  }

  private tuples({ source }: ModelSet): Label[][] {
    if (source.kind !== "tuples") return [[1], [2], [3], [4]];
    return source.tuples.map(({ labels }) => labels.map(({ label }) => label));
  }

  private bound({ indices }: Family, labels: Label[]): Scope {
    return new Map(indices.map((index, at) => [index, labels[at]]));
  }

  private has(table: Table, labels: Label[]): boolean {
    if (isSet(table)) return this.tuples(table).some((tuple) => tuple.every((label, at) => label === labels[at]));
    const inSets = table.indices.every(({ set }, at) => this.has(set, [labels[at]]));
    return inSets && table.guards.every((guard) => this.value(guard, this.bound(table, labels)));
  }

  private draw(element: string): number {
    if (!this.drawn.has(element)) {
      this.seed = (this.seed * 48271 + 12345) % 2147483647;
      this.drawn.set(element, 0.5 + this.seed / 2147483647);
    }
    return this.drawn.get(element) as number;
  }
}
